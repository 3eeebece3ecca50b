import { useMemo, type ReactElement, type ReactNode } from 'react';
import { VirtualTree } from '../../ui/virtual-tree';
import { useIds } from './ids-store';

interface SpecificationListProps {
  count: number;
  /** `null` is the row of the whole document. */
  renderRow(position: number | null): ReactNode;
  /** Controls under the list. */
  children?: ReactNode;
}

const WHOLE = -1;
const keyOf = (row: number): number => row;
const positionOf = (row: number): number | null => (row === WHOLE ? null : row);

export function SpecificationList({ count, renderRow, children }: SpecificationListProps): ReactElement {
  const current = useIds((state) => state.current);
  const rows = useMemo(() => Array.from({ length: count + 1 }, (_, at) => WHOLE + at), [count]);
  const reveal = useMemo(() => [current ?? WHOLE], [current]);
  return (
    <div className="ids-list">
      <VirtualTree
        label="Specifications"
        roots={rows}
        keyOf={keyOf}
        reveal={reveal}
        renderRow={(row) => renderRow(positionOf(row))}
        isSelected={(row) => positionOf(row) === current}
        onSelect={([row]) => useIds.setState({ current: positionOf(row) })}
      />
      {children}
    </div>
  );
}
