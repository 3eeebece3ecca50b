import writeXlsxFile, { type Cell } from 'write-excel-file/universal';
import { formatNumber } from '../../model/format-value';
import { LintelError } from '../../base/errors';
import type { Sheet, SheetCell, SheetRow } from '../../base/sheet';
import { cellText } from './cell-text';

/** Excel's own. */
const LIMITS = { rows: 1_048_576, nameLength: 31, indent: 15 };
const WIDTHS = { least: 8, most: 60, rowsSampled: 500 };

function valueOf(cell: SheetCell): SheetCell {
  if (typeof cell === 'number') return Number.isFinite(cell) ? Number(formatNumber(cell)) : String(cell);
  return typeof cell === 'string' ? cellText(cell) : cell;
}

function cellsOf({ cells, bold, indent }: SheetRow): Cell[] {
  return cells.map(valueOf).map((value, column): Cell => {
    if (value === null) return null;
    const inset = column === 0 && indent ? { align: 'left' as const, indent: Math.min(indent, LIMITS.indent) } : {};
    return { value, ...inset, ...(bold && { fontWeight: 'bold' }) };
  });
}

function widthOf({ headings, rows }: Sheet, column: number): number {
  const lengths = rows.slice(0, WIDTHS.rowsSampled).map(({ cells }) => String(valueOf(cells[column] ?? '')).length);
  return Math.min(WIDTHS.most, Math.max(WIDTHS.least, headings[column].length, ...lengths) + 2);
}

function allowedName(name: string): string {
  return (
    name
      .replace(/[[\]/\\:*?'\p{Cc}]/gu, ' ')
      .slice(0, LIMITS.nameLength)
      .trim() || 'Sheet'
  );
}

/** A workbook with these sheets. Call it in the model worker: large parts are zipped by workers that the page may not start. */
export async function writeXlsx(sheets: Sheet[]): Promise<Uint8Array<ArrayBuffer>> {
  if (sheets.some(({ rows }) => rows.length >= LIMITS.rows))
    throw new LintelError('too-large', 'The table has more rows than an xlsx sheet can hold. Export it as CSV.');
  const blob = await writeXlsxFile(
    sheets.map((sheet) => ({
      sheet: allowedName(sheet.name),
      data: [{ cells: sheet.headings, bold: true }, ...sheet.rows].map(cellsOf),
      columns: sheet.headings.map((_, column) => ({ width: widthOf(sheet, column) })),
      stickyRowsCount: 1,
    })),
  ).toBlob();
  return new Uint8Array(await blob.arrayBuffer());
}
