import { rowsOfEntry, type Entry, type EntryGroup } from '../../../base/entries';

const comparable = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

/** A list is searched again at each key. */
const texts = new WeakMap<Entry, string>();

function textOf(entry: Entry): string {
  if (!texts.has(entry))
    texts.set(entry, comparable([entry.title, entry.detail, ...rowsOfEntry(entry).flat()].join('\n')));
  return texts.get(entry)!;
}

/** The entries that hold every word of the search, themselves or in their group's title, or that `alsoMatches` takes. */
export function filterGroups<Item extends Entry>(
  groups: EntryGroup<Item>[],
  search: string,
  alsoMatches?: (entry: Item) => boolean,
): EntryGroup<Item>[] {
  const words = comparable(search).split(/\s+/).filter(Boolean);
  if (words.length === 0) return groups;
  return groups.flatMap((group) => {
    const title = comparable(group.title);
    const wanted = words.filter((word) => !title.includes(word));
    if (wanted.length === 0) return [group];
    const entries = group.entries.filter(
      (entry) => alsoMatches?.(entry) || wanted.every((word) => textOf(entry).includes(word)),
    );
    // Nothing is known of the unlisted ones but their group.
    return entries.length > 0 ? [{ ...group, entries, unlisted: 0 }] : [];
  });
}
