import type { Entry, EntryGroup, EntryList } from '../base/entries';
import type { Sheet, SheetCell } from '../base/sheet';
import { classInWords, inWords, plural } from '../model/class-words';
import { compareText } from '../query/source';
import {
  CHANGE_STATUSES,
  type ChangeStatus,
  type ComparedElement,
  type Comparison,
  type VersionChange,
} from './comparison';
import { changeText, elementText, sideText, summaryText } from './wording';

/** Cyan, vermilion and yellow, from the colour-blind schemes of Tol and of Okabe and Ito. Blue is the selection's. */
export const STATUS_COLORS: Record<ChangeStatus, string> = { added: '#33bbee', removed: '#d55e00', changed: '#f0e442' };

export interface ChangeEntry extends Entry {
  status: ChangeStatus;
  element: ComparedElement;
  /** Its class in words, such as "Wall". */
  noun: string;
  /** Set if it was matched although its GlobalId differs. */
  oldGuid?: string | null;
  /** Its id in each version that has it. */
  oldId?: number;
  newId?: number;
  changes: VersionChange[];
}

/** Entries name a model by its `number`. By default, the new one is the first and the old one the second. */
interface NamedModel {
  number?: number;
  name?: string;
}

const ELEMENT_HEADINGS = ['Status', 'Class', 'Name', 'Storey', 'GlobalId', 'Old GlobalId'];
const CHANGE_HEADINGS = ['Kind', 'Change', 'Old', 'New', 'Distance (m)', 'Volume change (m³)'];

function changeCells(change: VersionChange | undefined): SheetCell[] {
  if (!change) return CHANGE_HEADINGS.map(() => null);
  const { kind, name, distance = null, volumeChange = null } = change;
  return [kind, name, sideText(change, 'old'), sideText(change, 'new'), distance, volumeChange];
}

function entryOf(
  status: ChangeStatus,
  element: ComparedElement & { oldId?: number; changes?: VersionChange[] },
  model: number,
  oldGuid?: string | null,
): ChangeEntry {
  const { id, guid, name, storey, changes = [] } = element;
  const [cells, ...furtherRows] = (changes.length > 0 ? changes : [undefined]).map((change) => [
    ...[status, element.class, name, storey, guid, oldGuid ?? null],
    ...changeCells(change),
  ]);
  return {
    key: `${status} ${id}`,
    title: elementText(element),
    detail: changes.map(changeText).join('; ') || [inWords(status), storey].filter(Boolean).join(', '),
    elements: [{ model, id, color: STATUS_COLORS[status] }],
    cells,
    furtherRows,
    status,
    element,
    noun: classInWords(element.class),
    oldGuid,
    oldId: status === 'removed' ? id : element.oldId,
    newId: status === 'removed' ? undefined : id,
    changes,
  };
}

/** Such as "Added walls". */
function groupsOf(status: ChangeStatus, entries: ChangeEntry[]): EntryGroup<ChangeEntry>[] {
  const groups = new Map<string, EntryGroup<ChangeEntry>>();
  for (const entry of entries) {
    const { noun } = entry;
    const title = `${inWords(status)} ${(noun === 'Project' ? noun : plural(noun)).toLowerCase()}`;
    if (!groups.has(title)) groups.set(title, { key: title, title, entries: [] });
    groups.get(title)!.entries.push(entry);
  }
  return [...groups.values()].sort((a, b) => compareText(a.title, b.title));
}

function totalsSheet({ totals }: Comparison): Sheet {
  return {
    name: 'Totals',
    headings: ['Class', 'Added', 'Removed', 'Changed', 'Count change', 'Area change (m²)', 'Volume change (m³)'],
    rows: totals.map(({ class: className, added, removed, changed, countChange, areaChange, volumeChange }) => ({
      cells: [className, added, removed, changed, countChange, areaChange, volumeChange],
    })),
  };
}

/** An entry for each element, with a row of the report for each of its changes. */
export function changeEntries(comparison: Comparison, old: NamedModel, now: NamedModel): EntryList<ChangeEntry> {
  const oldGuids = new Map(comparison.rematched.map(({ id, oldGuid }) => [id, oldGuid]));
  const entriesOf = (status: ChangeStatus): ChangeEntry[] =>
    comparison[status].map((element) =>
      status === 'removed'
        ? entryOf(status, element, old.number ?? 1)
        : entryOf(status, element, now.number ?? 0, oldGuids.get(element.id)),
    );
  return {
    title: `Changes from ${old.name ?? 'the old version'} to ${now.name ?? 'the new version'}`,
    summary: summaryText(comparison),
    source: 'Changes',
    topicType: 'Remark',
    topicPer: 'group',
    headings: [...ELEMENT_HEADINGS, ...CHANGE_HEADINGS],
    groups: CHANGE_STATUSES.flatMap((status) => groupsOf(status, entriesOf(status))),
    overview: totalsSheet(comparison),
    shareWorldFrame: true,
  };
}
