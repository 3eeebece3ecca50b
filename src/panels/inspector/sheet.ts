import type { Link } from '../../model/elements';
import type { Field } from '../edit/field';

/** What the inspector shows, ready to draw: sections of rows. */
export interface InspectorSheet {
  sections: InspectorSection[];
}

export interface InspectorSection {
  /** The same for the same section of another element. */
  key: string;
  kind: 'attributes' | 'properties' | 'quantities' | 'predefined' | 'warnings' | 'counts' | 'other';
  title: string;
  rows: InspectorRow[];
  fromType?: boolean;
  /** Closed until the user opens it. */
  minor?: boolean;
  /** What editing the section changes. */
  field?: Field;
}

export interface InspectorRow {
  name: string;
  /** The value in one line, without its unit. Empty if it is unset. */
  text: string;
  unit?: string;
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

export function linkText({ id, name, class: className }: Link): string {
  return name || `${className} #${id}`;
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
