import type { Entry, EntryGroup, EntryList } from '../../base/entries';
import type { Clash, ClashGrouping, ClashResult, KeptClash, NamedClashResult } from './clash';
import { groupNames } from './group-clashes';
import { clashElementText, clashSummary, clashText, statusOf, type ClashStatus } from './wording';

/** Vermilion and green, which colour-blind people can tell apart (Okabe and Ito). */
export const SIDE_COLORS = { a: '#d55e00', b: '#009e73' };

export interface ClashEntry extends Entry {
  clash: KeptClash;
  status: ClashStatus;
}

const SIDE_HEADINGS = ['Class', 'Name', 'GlobalId', 'File'];
const HEADINGS = [
  ...['Status', 'Kind', 'Distance (m)', 'Storey'],
  ...['A', 'B'].flatMap((side) => SIDE_HEADINGS.map((heading) => `${heading} ${side}`)),
  ...['X', 'Y', 'Z', 'Note', 'Test'],
];

function entryOf(clash: KeptClash, status: ClashStatus, key: string, test: string): ClashEntry {
  const { a, b, kind, distance, point, note } = clash;
  const storey = a.storey ?? b.storey;
  return {
    key,
    title: `${clashElementText(a)} × ${clashElementText(b)}`,
    detail: [clashText(clash), storey, note].filter(Boolean).join(', '),
    elements: [],
    point,
    cells: [
      ...[status, kind, distance, storey],
      ...[a, b].flatMap((element) => [element.class, element.name, element.guid, element.file]),
      ...[...point, note ?? null, test],
    ],
    clash,
    status,
  };
}

export const keyOfClash = ({ a, b }: Clash): string => `${a.model} ${a.id} ${b.model} ${b.id}`;

/** An entry for each clash, and for each that is gone. */
export function entriesOfClashes({ clashes, gone }: Pick<ClashResult, 'clashes' | 'gone'>, test: string): ClashEntry[] {
  const present = clashes.map((clash) => ({
    ...entryOf(clash, statusOf(clash), `${test} ${keyOfClash(clash)}`, test),
    elements: (['a', 'b'] as const).map((side) => {
      const { model, id } = clash[side];
      return { model, id, color: SIDE_COLORS[side] };
    }),
  }));
  return [...present, ...gone.map((clash, at) => entryOf(clash, 'Gone', `${test} gone ${at}`, test))];
}

/** The largest group comes first. */
export function groupClashEntries(entries: ClashEntry[], grouping: ClashGrouping): EntryGroup<ClashEntry>[] {
  const clashes = entries.map(({ clash }) => clash);
  const groups = new Map<string, EntryGroup<ClashEntry>>();
  groupNames(clashes, grouping).forEach((name, at) => {
    if (!groups.has(name.key)) groups.set(name.key, { ...name, entries: [] });
    groups.get(name.key)!.entries.push(entries[at]);
  });
  return [...groups.values()].sort((a, b) => b.entries.length - a.entries.length);
}

export function clashList(title: string, summary: string, groups: EntryGroup<ClashEntry>[]): EntryList<ClashEntry> {
  return { title, summary, source: 'Clash', topicType: 'Clash', topicPer: 'group', headings: HEADINGS, groups };
}

/** The clashes that are there, of one test or several, for topics and reports. */
export function clashEntries(
  results: readonly NamedClashResult[],
  grouping: ClashGrouping = 'element',
): EntryList<ClashEntry> {
  const groups = results.flatMap(({ clashes, name = '' }) =>
    groupClashEntries(entriesOfClashes({ clashes, gone: [] }, name), grouping).map((group) => ({
      ...group,
      key: `${name} ${group.key}`,
      description: name || undefined,
    })),
  );
  const summary = results.map((result) => [result.name, clashSummary(result)].filter(Boolean).join(': ')).join(' ');
  return clashList('Clashes', summary, groups);
}
