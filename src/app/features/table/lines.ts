import type { Group } from '../../../query/table/table';
import type { PackedTable } from '../../../worker/services/table';
import { setOf, type ElementRef, type ElementSet } from '../../core/element-set';

/** A group with a name that stays the same when the table is built again. */
export type KeyedGroup = Group & { key: string };

/** What stands on one line of the grid: a group's heading, or the row of this number. */
export type Line = KeyedGroup | number;

export function keyedGroups(groups: Group[]): KeyedGroup[] {
  const path: string[] = [];
  return groups.map((group) => {
    path.splice(group.depth, Infinity, group.label);
    return { ...group, key: JSON.stringify(path) };
  });
}

export function linesOf(rowCount: number, groups: KeyedGroup[], isOpen: (group: KeyedGroup) => boolean): Line[] {
  if (groups.length === 0) return Array.from({ length: rowCount }, (_, row) => row);
  const lines: Line[] = [];
  let closedUntil = 0;
  groups.forEach((group, at) => {
    if (group.start < closedUntil) return;
    lines.push(group);
    if (!isOpen(group)) closedUntil = group.end;
    else if (groups[at + 1]?.start !== group.start) for (let row = group.start; row < group.end; row++) lines.push(row);
  });
  return lines;
}

export const elementAt = ({ models, ids }: PackedTable, row: number): ElementRef => ({
  model: models[row],
  id: ids[row],
});

type Span = Pick<Group, 'start' | 'end'>;

const spanOf = (line: Span | number): Span => (typeof line === 'number' ? { start: line, end: line + 1 } : line);

export function elementsOn(table: PackedTable, lines: (Span | number)[]): ElementSet {
  return setOf(
    lines
      .map(spanOf)
      .flatMap(({ start, end }) => Array.from({ length: end - start }, (_, at) => elementAt(table, start + at))),
  );
}

export function isLineSelected({ models, ids }: PackedTable, line: Line, selection: ElementSet): boolean {
  const { start, end } = spanOf(line);
  for (let row = start; row < end; row++) if (!selection.get(models[row])?.has(ids[row])) return false;
  return true;
}
