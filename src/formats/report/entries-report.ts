import { countOfGroup, rowsOfEntry, type EntryGroup, type EntryList } from '../../base/entries';
import { escapeXml } from '../../base/escape-xml';
import { cell, folded, paragraph, table } from '../../base/html-report';
import type { Sheet, SheetCell, SheetFormat } from '../../base/sheet';
import { formatNumber } from '../../model/format-value';
import { writeSheets, type WrittenSheets } from '../write-sheets';
import { encodePage } from './encode-page';

export type EntriesReportFormat = 'html' | SheetFormat;

const textOf = (value: SheetCell): string => (typeof value === 'number' ? formatNumber(value) : String(value ?? ''));

const htmlRow = (cells: SheetCell[]): string => cells.map((value) => cell(textOf(value))).join('');

function overviewSection({ name, headings, rows }: Sheet): string {
  const body = table(
    headings,
    rows.map(({ cells }) => htmlRow(cells)),
  );
  return `<section><h2>${escapeXml(name)}</h2>${body}</section>`;
}

function section(group: EntryGroup, headings: string[]): string {
  const { title, description, entries, unlisted } = group;
  const rows = entries.flatMap(rowsOfEntry).map(htmlRow);
  const count = `${countOfGroup(group)} found${unlisted ? `, ${entries.length} listed` : ''}`;
  const list = folded(count, rows.length, table(headings, rows));
  return `<section><h2>${escapeXml(title)}</h2>${paragraph(description)}${list}</section>`;
}

function sheetsOf({ source, headings, groups, overview }: EntryList): Sheet[] {
  const rows = groups.flatMap(({ entries }) => entries.flatMap(rowsOfEntry).map((cells) => ({ cells })));
  const counts = groups.map((group) => ({ cells: [group.title, countOfGroup(group), group.entries.length] }));
  return [
    { name: source, headings, rows },
    overview ?? { name: 'Summary', headings: ['Group', 'Found', 'Listed'], rows: counts },
  ];
}

export async function writeEntriesReport(list: EntryList, format: EntriesReportFormat): Promise<WrittenSheets> {
  if (format !== 'html') return writeSheets(sheetsOf(list), format);
  return encodePage(list.title, [
    paragraph(list.summary),
    list.overview?.rows.length ? overviewSection(list.overview) : '',
    ...list.groups.map((group) => section(group, list.headings)),
  ]);
}
