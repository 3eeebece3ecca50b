import { ChevronUp, EyeOff, ScanEye } from 'lucide-react';
import type { ReactElement } from 'react';
import { firstOf, sizeOf } from '../../core/element-set';
import { openPanel } from '../../core/layout';
import { labelOf } from '../../core/outline';
import { useApp } from '../../core/store';
import { showAll } from '../../core/visibility';
import { Button } from '../../ui/button';
import './visibility.css';

const counted = (count: number): string => count.toLocaleString('en');

/** Says that part of the model is out of sight, so that nobody takes it for missing. */
export function HiddenNote(): ReactElement {
  const { hidden, isolated } = useApp((state) => state.visibility);
  const hiddenModels = useApp(({ models }) => models.filter((model) => !model.visible).length);
  const facts = [
    isolated && `${counted(sizeOf(isolated))} isolated`,
    !isolated && hidden.size > 0 && `${counted(sizeOf(hidden))} hidden`,
    hiddenModels > 0 && `${hiddenModels} ${hiddenModels === 1 ? 'model' : 'models'} hidden`,
  ];
  return (
    <div className="hidden-note floating row">
      {isolated ? <ScanEye aria-hidden /> : <EyeOff aria-hidden />}
      <span role="status">{facts.filter(Boolean).join(' · ')}</span>
      <Button variant="quiet" onPress={showAll}>
        Show all
      </Button>
    </div>
  );
}

/** Names what the pointer is over, also where the tree has it folded away. */
export function HoveredName(): ReactElement {
  return <span className="truncate">{useApp(({ hover }) => hover && labelOf(hover))}</span>;
}

export function SelectionCount(): ReactElement {
  const count = useApp(({ selection }) => sizeOf(selection));
  return <span role="status">{count > 0 && `${counted(count)} selected`}</span>;
}

/** A phone has neither the inspector nor the status line in sight, so this names what was tapped. */
export function SelectionChip(): ReactElement {
  const label = useApp(({ selection }) =>
    sizeOf(selection) === 1 ? labelOf(firstOf(selection)!) : `${counted(sizeOf(selection))} selected`,
  );
  return (
    <Button variant="quiet" className="selection-chip floating" onPress={() => openPanel('right')}>
      <span className="truncate">{label}</span>
      <ChevronUp aria-hidden />
    </Button>
  );
}
