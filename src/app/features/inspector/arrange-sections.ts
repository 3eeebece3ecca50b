import { section, type InspectorRow, type InspectorSection } from '../../../panels/inspector/sheet';
import { keyParts } from '../../../query/key-labels';

/** A wall's FireRating and a door's are in different sets, but whoever pins one means both. */
const withoutCommonSet = (key: string): string => key.replace(/^Pset_\w+Common\./, 'Pset_Common.');

const isEmpty = ({ text, links, texture, isHeading }: InspectorRow): boolean =>
  text.trim() === '' && !links && !texture && !isHeading;

/** The rows that answer for a key. Several elements may have it in several common sets, and then each set has a row. */
function rowsFor(key: string, sections: InspectorSection[]): InspectorRow[] {
  const matching = (isBrief: boolean): InspectorRow[] =>
    sections
      .filter(({ kind }) => (kind === 'summary' || kind === 'sizes') === isBrief)
      .flatMap(({ rows }) => rows.filter((row) => row.key && withoutCommonSet(row.key) === withoutCommonSet(key)));
  // The summary rounds a property, but it alone has all materials, or the storey of any element, in one row.
  const [first, second] = keyParts(key).set ? [matching(false), matching(true)] : [matching(true), matching(false)];
  const found = first.length > 0 ? first : second;
  const sets = new Set(found.map((row) => row.key));
  return found.map((row) => (sets.size > 1 ? { ...row, note: keyParts(row.key!).set } : row));
}

/** A key that the sheet lacks gets an empty row, which is an answer too. */
export function pinnedSection(sections: InspectorSection[], keys: readonly string[]): InspectorSection[] {
  const rows = keys.flatMap((key) => {
    const found = rowsFor(key, sections);
    return (found.length > 0 ? found : [{ text: '', key }]).map((row): InspectorRow => ({
      ...row,
      name: keyParts(key).name,
      description: row.key,
      pinnedAs: key,
      isDetail: false,
      field: undefined,
    }));
  });
  return rows.length > 0 ? [section('Pinned', rows, { key: 'pinned', kind: 'pinned' })] : [];
}

export function withoutEmptyRows(sections: InspectorSection[]): InspectorSection[] {
  return sections.flatMap((each) => {
    const rows = each.rows.filter((row) => !isEmpty(row) || row.note);
    return rows.length > 0 ? { ...each, rows } : [];
  });
}
