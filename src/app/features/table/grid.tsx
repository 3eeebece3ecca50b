import { defaultRangeExtractor, useVirtualizer } from '@tanstack/react-virtual';
import {
  useEffect,
  useId,
  useRef,
  type CSSProperties,
  type KeyboardEvent,
  type MouseEvent,
  type ReactElement,
} from 'react';
import { keyParts } from '../../../query/key-labels';
import type { Column } from '../../../query/table/table';
import type { PackedTable } from '../../../worker/services/table';
import { openContextMenu } from '../../core/layout';
import { runAction } from '../../core/registry';
import { hover, select } from '../../core/selection';
import { useApp } from '../../core/store';
import type { EditedRows } from './edit-rows';
import { RowCells, TotalCells } from './grid-cells';
import { GridHead } from './grid-head';
import { elementAt, elementsOn, isLineSelected } from './lines';
import { useTable } from './table-store';
import { useLines } from './use-lines';

const ROW_HEIGHT = matchMedia('(pointer: coarse)').matches ? 36 : 26;
const STEPS: Record<string, number> = {
  ArrowDown: 1,
  ArrowUp: -1,
  PageDown: 10,
  PageUp: -10,
  End: Infinity,
  Home: -Infinity,
};

function widthOf({ key, numeric }: Column): number {
  return Math.min(260, Math.max(key === 'name' ? 200 : numeric ? 110 : 130, keyParts(key).name.length * 7 + 70));
}

export function Grid({ table, edited }: { table: PackedTable; edited: EditedRows }): ReactElement {
  const id = useId();
  const scroller = useRef<HTMLDivElement>(null);
  const anchor = useRef(0);
  const selection = useApp((state) => state.selection);
  const widths = useTable((state) => state.widths);
  const { lines, active, setActive, isOpen, toggle } = useLines(table);
  const virtualizer = useVirtualizer({
    count: lines.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 6,
    // The heading lies over the first row's place, and the total over the last's.
    scrollPaddingEnd: ROW_HEIGHT * 2,
    rangeExtractor: (range) => [...new Set([...defaultRangeExtractor(range), active])].sort((a, b) => a - b),
  });
  useEffect(() => virtualizer.scrollToIndex(active), [virtualizer, active]);

  function choose(index: number, event: MouseEvent | KeyboardEvent): void {
    if (!event.shiftKey) anchor.current = index;
    const range = lines.slice(Math.min(anchor.current, index), Math.max(anchor.current, index) + 1);
    setActive(lines[index]);
    select(elementsOn(table, range), event.ctrlKey || event.metaKey ? 'toggle' : 'replace');
  }

  function onKeyDown(event: KeyboardEvent): void {
    const line = lines[active];
    if (event.target !== event.currentTarget || event.altKey) return;
    const target = Math.max(0, Math.min(lines.length - 1, active + STEPS[event.key]));
    if (event.key in STEPS && (event.ctrlKey || event.metaKey)) setActive(lines[target]);
    else if (event.key in STEPS) choose(target, event);
    else if (typeof line !== 'number' && event.key === (isOpen(line) ? 'ArrowLeft' : 'ArrowRight')) toggle(line);
    else if (event.key === 'a' && (event.ctrlKey || event.metaKey)) select(elementsOn(table, lines));
    else if (event.key === ' ' || event.key === 'Enter') {
      choose(active, event);
      if (event.key === 'Enter') void runAction('view.zoom');
    } else if (event.key === 'ContextMenu' || (event.key === 'F10' && event.shiftKey)) {
      if (!isLineSelected(table, line, selection)) select(elementsOn(table, [line]));
      const { left, bottom } = document.getElementById(`${id}-${active}`)!.getBoundingClientRect();
      openContextMenu(Math.max(0, left) + ROW_HEIGHT, bottom);
    } else return;
    event.preventDefault();
  }

  function renderLine(index: number, top: number): ReactElement {
    const line = lines[index];
    const isRow = typeof line === 'number';
    const depth = isRow ? (table.groups.at(-1)?.depth ?? -1) + 1 : line.depth;
    const selected = isLineSelected(table, line, selection);
    return (
      <div
        key={isRow ? `${table.models[line]}:${table.ids[line]}` : line.key}
        id={`${id}-${index}`}
        role="row"
        className={isRow ? 'grid-row' : 'grid-row grid-group'}
        aria-rowindex={index + 2}
        aria-level={depth + 1}
        aria-expanded={isRow ? undefined : isOpen(line)}
        aria-selected={selected}
        data-active={index === active || undefined}
        style={{ top, '--depth': depth } as CSSProperties}
        onClick={(event) => choose(index, event)}
        onDoubleClick={() => (isRow ? runAction('view.zoom') : toggle(line))}
        onPointerEnter={() => hover(isRow ? elementAt(table, line) : null)}
        onContextMenu={(event) => {
          event.preventDefault();
          if (!selected) choose(index, event);
          openContextMenu(event.clientX, event.clientY);
        }}
      >
        {isRow ? (
          <RowCells table={table} row={line} edited={selected ? edited : undefined} />
        ) : (
          <TotalCells
            table={table}
            totals={line.totals}
            label={line.label}
            count={line.end - line.start}
            onToggle={() => toggle(line)}
          />
        )}
      </div>
    );
  }

  const tracks = table.columns.map((column) => {
    const width = widths.get(column.key);
    return width || column.numeric
      ? `${width ?? widthOf(column)}px`
      : `minmax(${widthOf(column)}px, ${widthOf(column)}fr)`;
  });
  const leastWidth = table.columns.reduce((sum, column) => sum + (widths.get(column.key) ?? widthOf(column)), 0);
  return (
    <div
      ref={scroller}
      role="treegrid"
      className="grid"
      tabIndex={0}
      aria-label="Elements"
      aria-multiselectable
      aria-rowcount={lines.length + 2}
      aria-activedescendant={`${id}-${active}`}
      style={
        {
          '--tracks': tracks.join(' '),
          '--least-width': `${leastWidth}px`,
          '--row': `${ROW_HEIGHT}px`,
        } as CSSProperties
      }
      onKeyDown={onKeyDown}
      onPointerLeave={() => hover(null)}
    >
      <GridHead columns={table.columns} edited={edited} />
      <div role="rowgroup" style={{ height: virtualizer.getTotalSize() }}>
        {virtualizer.getVirtualItems().map(({ index, start }) => renderLine(index, start))}
      </div>
      <div role="row" aria-rowindex={lines.length + 2} className="grid-row grid-foot">
        <TotalCells table={table} totals={table.totals} label="Total" count={table.ids.length} />
      </div>
    </div>
  );
}
