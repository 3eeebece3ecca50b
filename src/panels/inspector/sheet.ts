import { classInWords } from '../../model/class-words';
import type { Link } from '../../model/elements';
import type { KeyValue } from '../../query/keys';
import type { Field } from '../edit/field';

/** What the inspector shows, ready to draw: sections of rows. */
export interface InspectorSheet {
  sections: InspectorSection[];
}

export interface InspectorSection {
  /** The same for the same section of another element. */
  key: string;
  kind:
    | 'pinned'
    | 'summary'
    | 'sizes'
    | 'attributes'
    | 'properties'
    | 'quantities'
    | 'predefined'
    | 'warnings'
    | 'counts'
    | 'other';
  title: string;
  rows: InspectorRow[];
  fromType?: boolean;
  /** Closed until the user opens it. */
  minor?: boolean;
  /** What editing the section changes. */
  field?: Field;
}

/** One layer of a wall, a slab or a roof. */
export interface LayerBand {
  name: string;
  material?: Link;
  /** Of the whole thickness. */
  share: number;
  thickness: string;
  stored?: string;
}

export interface InspectorRow {
  name: string;
  /** The value in one line, without its unit. Empty if it is unset. */
  text: string;
  unit?: string;
  /** The value and unit in the file, where the text is converted or rounded. */
  stored?: string;
  /** For a size: whether the file states it, or it is measured on the shape. */
  origin?: 'stated' | 'measured';
  /** A small line under the value. */
  note?: string;
  /** The query key that reads this row on any element, and the value that it has here. */
  key?: string;
  value?: KeyValue;
  /** For a pinned row, the key that was pinned. */
  pinnedAs?: string;
  /** The name of the relation that the links come from. */
  relation?: string;
  /** Shown in place of the text. */
  layers?: LayerBand[];
  /** The row only names those that follow. */
  isHeading?: boolean;
  /** Shown in place of the text. */
  links?: Link[];
  /** The number of list items or links in all, where the row holds only the first. */
  total?: number;
  /** A table's heading and rows, shown in place of the text. */
  table?: string[][];
  /** The parts of a code, shown in place of the text. */
  facets?: string[];
  /** The id of a texture to preview. */
  texture?: number;
  /** The entity that the row is about. */
  subject?: number;
  /** The row adds to the one above it. */
  isDetail?: boolean;
  fromType?: boolean;
  /** The type's value, which this one hides. */
  overrides?: string;
  /** How the selected elements differ here. */
  varies?: string;
  dataType?: string;
  /** For an attribute, the class that declares it. */
  declaredBy?: string;
  description?: string;
  /** What editing the row changes. */
  field?: Field;
}

/** Rows for those of the named facts that are set. */
export function factRows(
  facts: Record<string, string | null | undefined>,
  extra: Partial<InspectorRow> = {},
): InspectorRow[] {
  return Object.entries(facts).flatMap(([name, text]) => (text ? { name, text, ...extra } : []));
}

/** Lets a row be pinned and coloured by, and with a text also selected by. */
export function keyed(key: string, text: string | null | undefined): Pick<InspectorRow, 'key' | 'value'> {
  return { key, value: text ? { value: text } : undefined };
}

export function linkText({ id, name, class: className, guid }: Link): string {
  return name || `${guid ? classInWords(className) : className} #${id}`;
}

export function linkRow(name: string, links: Link[], total = links.length): InspectorRow {
  return { name, text: links.map(linkText).join(', '), links, total: total > links.length ? total : undefined };
}

export function section(title: string, rows: InspectorRow[], extra: Partial<InspectorSection> = {}): InspectorSection {
  return { key: title, kind: 'other', title, rows, ...extra };
}

export function sheetOf(sections: InspectorSection[]): InspectorSheet {
  const counts = new Map<string, number>();
  const filled = sections.filter(({ rows, kind }) => rows.length > 0 || kind === 'properties' || kind === 'quantities');
  return {
    sections: filled.map((each) => {
      const count = counts.get(each.key) ?? 0;
      counts.set(each.key, count + 1);
      return count === 0 ? each : { ...each, key: `${each.key} ${count}` };
    }),
  };
}
