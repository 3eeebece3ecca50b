import { ChevronUp } from 'lucide-react';
import type { ReactElement } from 'react';
import { firstOf, sizeOf } from '../../core/element-set';
import { openPanel } from '../../core/layout';
import { labelOf } from '../../core/outline';
import { useApp } from '../../core/store';
import { Button } from '../../ui/button';
import './visibility.css';

const selected = (count: number): string => `${count.toLocaleString('en')} selected`;

/** Names what the pointer is over, also where the tree has it folded away. */
export function HoveredName(): ReactElement {
  return <span className="truncate">{useApp(({ hover }) => hover && labelOf(hover))}</span>;
}

export function SelectionCount(): ReactElement {
  const count = useApp(({ selection }) => sizeOf(selection));
  return <span role="status">{count > 0 && selected(count)}</span>;
}

/** A phone has neither the inspector nor the status line in sight, so this names what was tapped. */
export function SelectionChip(): ReactElement {
  const label = useApp(({ selection }) =>
    sizeOf(selection) === 1 ? labelOf(firstOf(selection)!) : selected(sizeOf(selection)),
  );
  return (
    <Button variant="quiet" className="selection-chip floating" onPress={() => openPanel('right')}>
      <span className="truncate">{label}</span>
      <ChevronUp aria-hidden />
    </Button>
  );
}
