import { ArrowDown, ArrowLeft, ArrowRight, ArrowUp, ChevronDown, Palette, Pencil, Rows3, X } from 'lucide-react';
import type { PointerEvent, ReactElement } from 'react';
import { isEditable, keyParts } from '../../../query/key-labels';
import type { Column } from '../../../query/table/table';
import { colorBy } from '../color';
import { IconButton } from '../../ui/button';
import { Menu, MenuItem, MenuSeparator } from '../../ui/menu';
import { editColumn, type EditedRows } from './edit-rows';
import { cycleSort, moveColumn, resizeColumn, toggleColumn, toggleGrouping, useTable } from './table-store';

const LEAST_WIDTH = 64;

function ColumnMenu({ column: { key, label }, edited }: { column: Column; edited: EditedRows }): ReactElement {
  const { columns, groupBy } = useTable((table) => table.options);
  return (
    <Menu
      placement="bottom end"
      trigger={<IconButton icon={ChevronDown} label={`Options of ${label}`} className="column-menu" />}
    >
      <MenuItem
        icon={Rows3}
        label="Group by this"
        checked={groupBy.includes(key)}
        onAction={() => toggleGrouping(key)}
      />
      <MenuItem icon={Palette} label="Colour by this" onAction={() => colorBy(key)} />
      {isEditable(key) && (
        <MenuItem icon={Pencil} label={`Edit in ${edited.label}…`} onAction={() => editColumn(edited, key)} />
      )}
      <MenuSeparator />
      <MenuItem
        icon={ArrowLeft}
        label="Move left"
        isDisabled={columns[0] === key}
        onAction={() => moveColumn(key, -1)}
      />
      <MenuItem
        icon={ArrowRight}
        label="Move right"
        isDisabled={columns.at(-1) === key}
        onAction={() => moveColumn(key, 1)}
      />
      <MenuItem
        icon={X}
        label="Remove the column"
        isDisabled={columns.length === 1}
        onAction={() => toggleColumn(key)}
      />
    </Menu>
  );
}

function Resizer({ column }: { column: Column }): ReactElement {
  function onPointerMove({ currentTarget, pointerId, clientX }: PointerEvent): void {
    if (!currentTarget.hasPointerCapture(pointerId)) return;
    resizeColumn(
      column.key,
      Math.max(LEAST_WIDTH, clientX - currentTarget.parentElement!.getBoundingClientRect().left),
    );
  }
  return (
    <span
      className="column-resizer"
      onPointerDown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
      onPointerMove={onPointerMove}
    />
  );
}

function hintOf({ label, computed, convertedFrom, unit }: Column): string {
  const measured = computed && 'Measured on the drawn shape, not stated in the file.';
  const converted =
    convertedFrom.length > 0 && `Values in ${convertedFrom.join(', ')} are converted${unit ? ` to ${unit}` : ''}.`;
  return [label, measured, converted].filter(Boolean).join('\n');
}

export function GridHead({ columns, edited }: { columns: Column[]; edited: EditedRows }): ReactElement {
  const sort = useTable((table) => table.options.sort);
  return (
    <div role="row" aria-rowindex={1} className="grid-row grid-head">
      {columns.map((column) => {
        const order = sort?.key === column.key ? (sort.descending ? 'descending' : 'ascending') : undefined;
        const Arrow = order === 'descending' ? ArrowDown : ArrowUp;
        const { set, name } = keyParts(column.key);
        const hasNamesake = columns.some((other) => other !== column && keyParts(other.key).name === name);
        return (
          <div key={column.key} role="columnheader" aria-sort={order} data-numeric={column.numeric || undefined}>
            <button className="column-name" title={hintOf(column)} onClick={() => cycleSort(column.key)}>
              <span className="truncate">
                {name} {hasNamesake && <span className="muted">{set}</span>}
              </span>{' '}
              {column.unit && <span className="muted">{column.unit}</span>}
              {order && <Arrow aria-hidden />}
            </button>
            <ColumnMenu column={column} edited={edited} />
            <Resizer column={column} />
          </div>
        );
      })}
    </div>
  );
}
