import type { Entry, EntryGroup } from '../../../base/entries';

export type ListRow<Item extends Entry> = EntryGroup<Item> | Item;

export const isGroup = <Item extends Entry>(row: ListRow<Item>): row is EntryGroup<Item> => 'entries' in row;

/** A group and an entry may have the same key. */
export const keyOfRow = (row: ListRow<Entry>): string => (isGroup(row) ? `group ${row.key}` : row.key);

export const entriesUnder = <Item extends Entry>(row: ListRow<Item>): Item[] => (isGroup(row) ? row.entries : []);

/** A group stands for its entries. */
export function entriesOfRows<Item extends Entry>(rows: ListRow<Item>[]): Item[] {
  return [...new Set(rows.flatMap((row) => (isGroup(row) ? row.entries : [row])))];
}

export function rowsWithKeys<Item extends Entry>(
  groups: EntryGroup<Item>[],
  keys: ReadonlySet<string>,
): ListRow<Item>[] {
  if (keys.size === 0) return [];
  return groups.flatMap((group) => [group, ...group.entries].filter((row) => keys.has(keyOfRow(row))));
}

/** The keys that are picked after a click on rows. */
export function pickedAfter(picked: ReadonlySet<string>, keys: string[], mode: 'replace' | 'toggle'): Set<string> {
  if (mode === 'replace') return new Set(keys);
  const removes = keys.every((key) => picked.has(key));
  return new Set(removes ? [...picked].filter((key) => !keys.includes(key)) : [...picked, ...keys]);
}
