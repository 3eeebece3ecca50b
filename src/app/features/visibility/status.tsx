import { ChevronUp } from 'lucide-react';
import type { ReactElement } from 'react';
import { firstOf, sizeOf } from '../../core/element-set';
import { openPanel } from '../../core/layout';
import { labelOf } from '../../core/outline';
import { useApp } from '../../core/store';
import { Button } from '../../ui/button';
import { thingCountText } from './view-parts';
import './visibility.css';

/** Names what the pointer is over, also where the tree has it folded away. */
export function HoveredName(): ReactElement {
  return <span className="truncate">{useApp(({ hover }) => hover && labelOf(hover))}</span>;
}

export function SelectionCount(): ReactElement {
  const selection = useApp((state) => state.selection);
  return <span role="status">{selection.size > 0 && `${thingCountText(selection)} selected`}</span>;
}

/** A phone has neither the inspector nor the status line in sight, so this names what was tapped. */
export function SelectionChip(): ReactElement {
  const label = useApp(({ selection }) =>
    sizeOf(selection) === 1 ? labelOf(firstOf(selection)!) : `${thingCountText(selection)} selected`,
  );
  return (
    <Button variant="quiet" className="selection-chip floating" onPress={() => openPanel('right')}>
      <span className="truncate">{label}</span>
      <ChevronUp aria-hidden />
    </Button>
  );
}
