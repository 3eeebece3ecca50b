import writeXlsxFile, { type Cell, type Image } from 'write-excel-file/universal';
import { formatNumber } from '../../model/format-value';
import { LintelError } from '../../base/errors';
import type { Sheet, SheetCell, SheetRow } from '../../base/sheet';
import { xlsxCellText } from './cell-text';

/** Excel's own. */
const LIMITS = { rows: 1_048_576, nameLength: 31, indent: 15 };
const WIDTHS = { least: 8, most: 60, rowsSampled: 500 };
/** The box that a picture is fitted in, in pixels, and the row (in points) and column (in characters) that hold it. */
const PICTURE = { width: 240, height: 150, dpi: 96, rowHeight: 116, columnWidth: 36 };

function valueOf(cell: SheetCell): SheetCell {
  if (typeof cell === 'number') return Number.isFinite(cell) ? Number(formatNumber(cell)) : String(cell);
  return typeof cell === 'string' ? xlsxCellText(cell) : cell;
}

function cellsOf({ cells, bold, indent, picture }: SheetRow): Cell[] {
  return cells.map(valueOf).map((value, column): Cell => {
    if (value === null) return null;
    const inset = column === 0 && indent ? { align: 'left' as const, indent: Math.min(indent, LIMITS.indent) } : {};
    const beside = picture && { height: PICTURE.rowHeight, wrap: true, alignVertical: 'top' as const };
    return { value, ...inset, ...beside, ...(bold && { fontWeight: 'bold' }) };
  });
}

function widthOf({ headings, rows }: Sheet, column: number): number {
  if (column === 0 && rows.some(({ picture }) => picture)) return PICTURE.columnWidth;
  const lengths = rows.slice(0, WIDTHS.rowsSampled).map(({ cells }) => String(valueOf(cells[column] ?? '')).length);
  return Math.min(WIDTHS.most, Math.max(WIDTHS.least, headings[column].length, ...lengths) + 2);
}

function imagesOf({ rows }: Sheet): Image[] {
  return rows.flatMap(({ picture }, at) => {
    if (!picture) return [];
    const factor = Math.min(PICTURE.width / picture.width, PICTURE.height / picture.height);
    const [width, height] = [picture.width, picture.height].map((size) => Math.ceil(size * factor));
    const anchor = { row: at + 2, column: 1 };
    return { content: picture.content, contentType: picture.mediaType, width, height, dpi: PICTURE.dpi, anchor };
  });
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
      ...(sheet.rows.some(({ picture }) => picture) && { images: imagesOf(sheet) }),
    })),
  ).toBlob();
  return new Uint8Array(await blob.arrayBuffer());
}
