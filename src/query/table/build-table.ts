import { LintelError } from '../../base/errors';
import type { Pace } from '../../base/progress';
import { cellText, ranksOf, totalOf } from './cells';
import { readColumn, type ColumnValues } from './read-column';
import {
  NO_VALUE,
  TABLE_LIMITS,
  type Group,
  type Table,
  type TableOptions,
  type TableSource,
  type Total,
} from './table';

/** Every key that a table reads. */
export function keysOf({ columns, groupBy = [], sort }: TableOptions): string[] {
  return [...new Set([...columns, ...groupBy, ...(sort ? [sort.key] : [])])];
}

function checkLimits({ columns, groupBy = [] }: TableOptions): void {
  // An export adds the GlobalId and the keys of the groups to those that were chosen.
  if (columns.filter((key) => key !== 'guid' && !groupBy.includes(key)).length > TABLE_LIMITS.columns)
    throw new LintelError('too-large', `A table may have up to ${TABLE_LIMITS.columns} columns.`);
  if (groupBy.length > TABLE_LIMITS.groupLevels)
    throw new LintelError('too-large', `A table may be grouped by up to ${TABLE_LIMITS.groupLevels} keys.`);
}

/** One row for each element of the sources, sorted and grouped, with the totals of the groups and of the whole. */
export async function buildTable(sources: readonly TableSource[], options: TableOptions, pace?: Pace): Promise<Table> {
  checkLimits(options);
  const { groupBy = [], sort } = options;
  const present = sources.map((source) => ({ ...source, ids: source.ids.filter((id) => source.file.classOf(id)) }));
  const read = new Map<string, ColumnValues>();
  for (const key of keysOf(options)) read.set(key, await readColumn(present, key, pace));
  const shown = options.columns.map((key) => read.get(key)!);

  const rankings = [...groupBy, ...(sort ? [sort.key] : [])].map((key) =>
    ranksOf(read.get(key)!.cells, key === sort?.key && sort.descending),
  );
  const compare = (a: number, b: number): number => {
    const deciding = rankings.find((ranks) => ranks[a] !== ranks[b]);
    return deciding ? deciding[a] - deciding[b] : 0;
  };
  const elements = present.flatMap(({ model = 0, ids }) => ids.map((id) => ({ model, id })));
  const order = elements.map((_, at) => at).sort(compare);
  await pace?.pause();

  const totalsOf = (start: number, end: number): (Total | null)[] =>
    shown.map(({ cells, additive }) => (additive ? totalOf(order.slice(start, end).map((at) => cells[at])) : null));
  const groups: Group[] = [];
  const addGroups = (depth: number, from: number, to: number): void => {
    if (depth === groupBy.length) return;
    for (let start = from, end = from; start < to; start = end) {
      while (end < to && rankings[depth][order[end]] === rankings[depth][order[start]]) end++;
      const label = cellText(read.get(groupBy[depth])!.cells[order[start]]) || NO_VALUE;
      groups.push({ label, depth, start, end, totals: totalsOf(start, end) });
      addGroups(depth + 1, start, end);
    }
  };
  addGroups(0, 0, order.length);

  return {
    columns: shown.map(({ column }) => column),
    rows: order.map((at) => ({ ...elements[at], cells: shown.map(({ cells }) => cells[at]) })),
    groups,
    totals: totalsOf(0, order.length),
  };
}
