import { withUnit } from '../../../model/format-value';
import type { InspectorRow, InspectorSection } from '../../../panels/inspector/sheet';

export function rowText({ text, unit, varies }: InspectorRow): string {
  return varies ? `${text}: ${varies}` : withUnit(text, unit);
}

/** A cell for pasting into a spreadsheet, which must neither split it nor run it as a formula. */
function cell(text: string): string {
  const line = text.replace(/\s+/g, ' ').trim();
  return /^[=+\-@"]/.test(line) && Number.isNaN(Number(line)) ? `'${line}` : line;
}

/** Tab-separated lines of name, value and unit, under the section's title. */
export function sectionText({ title, rows }: InspectorSection): string {
  const lines = rows.map((row) =>
    [row.name, row.varies ? rowText(row) : row.text, (row.text && row.unit) ?? ''].map(cell).join('\t').trimEnd(),
  );
  return [cell(title), ...lines].join('\n');
}

/** The rows in which every word of the filter is found, in the name, the value or the section's title. */
export function filterSections(sections: InspectorSection[], filter: string): InspectorSection[] {
  const words = filter.toLowerCase().match(/\S+/g);
  if (!words) return sections;
  return sections.flatMap((section) => {
    const rows = section.rows.filter((row) => {
      const text = `${section.title} ${row.name} ${rowText(row)}`.toLowerCase();
      return words.every((word) => text.includes(word));
    });
    return rows.length > 0 ? { ...section, rows } : [];
  });
}
