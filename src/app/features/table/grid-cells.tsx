import { ChevronRight, Pencil, TriangleAlert } from 'lucide-react';
import { memo, type ReactElement, type ReactNode } from 'react';
import { isEditable } from '../../../query/key-labels';
import { cellText } from '../../../query/table/cells';
import { LEFT_OUT_REASONS, type Cell, type Total } from '../../../query/table/table';
import type { PackedTable } from '../../../worker/services/table';
import { editColumn, type EditedRows } from './edit-rows';
import { shownText } from '../../core/shown-text';

interface RowCellsProps {
  table: PackedTable;
  row: number;
  /** Set if this row is among them. */
  edited?: EditedRows;
}

export const RowCells = memo(function RowCells({ table, row, edited }: RowCellsProps): ReactNode {
  return (JSON.parse(table.cells[row]) as Cell[]).map((cell, at) => {
    const { key, label, numeric, unit, computed } = table.columns[at];
    return (
      <div
        key={key}
        role="gridcell"
        title={cellText(cell)}
        data-numeric={numeric || undefined}
        data-computed={computed || undefined}
      >
        <span className={cell.gap ? 'truncate muted' : 'truncate'}>
          {cell.gap ?? shownText(cell, table.decimals[at], unit)}
        </span>
        {/* The keyboard has the same in the column's menu. */}
        {edited && isEditable(key) && (
          <button
            className="icon-button cell-edit"
            tabIndex={-1}
            title={`Edit ${label} in ${edited.label}`}
            onClick={(event) => {
              event.stopPropagation();
              editColumn(edited, key);
            }}
          >
            <Pencil aria-hidden />
          </button>
        )}
      </div>
    );
  });
});

function Sum({ total: { sums, leftOut }, decimals }: { total: Total; decimals: number }): ReactElement {
  const text = sums.map((sum) => shownText(sum, decimals)).join(' + ');
  const warning = `Leaves out ${leftOut.toLocaleString('en')} with ${LEFT_OUT_REASONS}`;
  return (
    <>
      {leftOut > 0 && (
        <span role="img" className="left-out" aria-label={warning} title={warning}>
          <TriangleAlert aria-hidden />
        </span>
      )}
      <span className="truncate" title={text}>
        {text}
      </span>
    </>
  );
}

interface TotalCellsProps {
  table: PackedTable;
  totals: (Total | null)[];
  label: string;
  count: number;
  onToggle?(): void;
}

/** A group's line, or the last one. Its label runs over the columns before the first that has a sum. */
export function TotalCells({
  table: { columns, decimals },
  totals,
  label,
  count,
  onToggle,
}: TotalCellsProps): ReactElement {
  const firstSum = totals.findIndex(Boolean);
  const span = firstSum < 0 ? columns.length : Math.max(1, firstSum);
  return (
    <>
      <div role="rowheader" aria-colspan={span} style={{ gridColumn: `span ${span}` }}>
        {onToggle && (
          <span
            className="twisty"
            aria-hidden
            onClick={(event) => {
              event.stopPropagation();
              onToggle();
            }}
            onDoubleClick={(event) => event.stopPropagation()}
          >
            <ChevronRight />
          </span>
        )}
        <span className="truncate" title={label}>
          {label}
        </span>{' '}
        <span className="badge">{count.toLocaleString('en')}</span>
        {totals[0] && <Sum total={totals[0]} decimals={decimals[0]} />}
      </div>
      {columns.slice(span).map(({ key, computed }, at) => (
        <div key={key} role="gridcell" data-numeric data-computed={computed || undefined}>
          {totals[span + at] && <Sum total={totals[span + at]!} decimals={decimals[span + at]} />}
        </div>
      ))}
    </>
  );
}
