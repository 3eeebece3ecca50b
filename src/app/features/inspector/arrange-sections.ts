import { section, type InspectorRow, type InspectorSection } from '../../../panels/inspector/sheet';
import { keyParts } from '../../../query/key-labels';

/** A wall's FireRating and a door's are in different sets, but whoever pins one means both. */
const withoutCommonSet = (key: string): string => key.replace(/^Pset_\w+Common\./, 'Pset_Common.');

const isEmpty = ({ text, links, texture, isHeading }: InspectorRow): boolean =>
  text.trim() === '' && !links && !texture && !isHeading;

/** A row for each pinned key. One that the sheet lacks is empty, which is an answer too. */
export function pinnedSection(sections: InspectorSection[], keys: readonly string[]): InspectorSection[] {
  // The summary rounds its values, so the other sections come first.
  const isBrief = ({ kind }: InspectorSection): number => Number(kind === 'summary' || kind === 'sizes');
  const keyed = sections
    .toSorted((a, b) => isBrief(a) - isBrief(b))
    .flatMap(({ rows }) => rows.filter(({ key }) => key));
  const rows = keys.flatMap((key): InspectorRow[] => {
    const exact = keyed.filter((row) => row.key === key);
    const found =
      exact.length > 0 ? exact : keyed.filter((row) => withoutCommonSet(row.key!) === withoutCommonSet(key));
    const shown =
      found.find(({ layers }) => layers) ?? found.find(({ total, links = [] }) => total || links.length > 1);
    const row = shown ?? found.at(0) ?? { text: '', key };
    return [
      { ...row, name: keyParts(key).name, description: row.key, pinnedAs: key, isDetail: false, field: undefined },
    ];
  });
  return rows.length > 0 ? [section('Pinned', rows, { key: 'pinned', kind: 'pinned' })] : [];
}

export function withoutEmptyRows(sections: InspectorSection[]): InspectorSection[] {
  return sections.flatMap((each) => {
    const rows = each.rows.filter((row) => !isEmpty(row) || row.note);
    return rows.length > 0 ? { ...each, rows } : [];
  });
}
