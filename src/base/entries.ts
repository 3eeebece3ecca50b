import type { Sheet, SheetCell } from './sheet';
import type { Vec3 } from './vector';

export interface EntryElement {
  /** In the page, the model's number; elsewhere, its position among the models that were given. */
  model: number;
  /** Of the element, or of a record that belongs to one, such as its shape or a property. */
  id: number;
  /** `#rrggbb`, to tell the elements of one entry apart. */
  color?: string;
}

/** One thing to look at in the model: a finding, a failure, a change or a clash. */
export interface Entry {
  /** Unique in its list. */
  key: string;
  /** What it is about, such as an element's name. */
  title: string;
  /** What is the matter, in a line. */
  detail: string;
  elements: EntryElement[];
  /** The spot to look at, where that is smaller than the elements. Metres, in the frame that the models share. */
  point?: Vec3;
  /** Its row in a report, under the list's headings. */
  cells: SheetCell[];
  /** For an entry that takes several rows, as an element with several changes does. */
  furtherRows?: SheetCell[][];
}

/** Entries with one cause. */
export interface EntryGroup<Item extends Entry = Entry> {
  key: string;
  title: string;
  description?: string;
  severity?: 'error' | 'warning';
  entries: Item[];
  /** How many more were counted and not listed. */
  unlisted?: number;
}

/** What a check or a comparison gives to the page's list, to BCF and to reports. */
export interface EntryList<Item extends Entry = Entry> {
  /** Such as "Validation of house.ifc". */
  title: string;
  /** The outcome in a sentence. */
  summary: string;
  /** A word for where the entries come from, such as "IDS". It labels their topics. */
  source: string;
  /** The BCF type of its topics, such as "Clash". */
  topicType: string;
  /** Whether a topic is made of each group, or of each entry. */
  topicPer: 'group' | 'entry';
  headings: string[];
  groups: EntryGroup<Item>[];
  /** For a report: all that was checked, with what passed. By default, a row for each group. */
  overview?: Sheet;
  /** Its models lie on each other, as two versions do, whatever their map conversions say. */
  shareWorldFrame?: boolean;
}

export const rowsOfEntry = ({ cells, furtherRows = [] }: Entry): SheetCell[][] => [cells, ...furtherRows];

export const countOfGroup = ({ entries, unlisted = 0 }: EntryGroup): number => entries.length + unlisted;
