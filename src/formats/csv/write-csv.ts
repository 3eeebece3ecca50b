import { formatNumber } from '../../model/format-value';
import { parseNumber } from '../../query/value-filter';
import type { Sheet, SheetCell } from '../../base/sheet';

/** Without it, Excel reads the file in the system's code page. */
const BYTE_ORDER_MARK = '\uFEFF';
const FORMULA_START = /^(?:[\t\r]|\s*[=+\-@＝＋－＠])/;

function field(cell: SheetCell): string {
  if (cell === null) return '';
  if (typeof cell === 'number') return formatNumber(cell);
  if (typeof cell === 'boolean') return cell ? 'TRUE' : 'FALSE';
  const text = FORMULA_START.test(cell) && parseNumber(cell) === undefined ? `'${cell}` : cell;
  // In many countries a spreadsheet splits at semicolons, and would find the start of a cell after one.
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** RFC 4180 in UTF-8. Text that a spreadsheet would take for a formula gets an apostrophe before it. */
export function writeCsv({ headings, rows }: Sheet): Uint8Array<ArrayBuffer> {
  const lines = [headings, ...rows.map(({ cells }) => cells)].map((cells) => `${cells.map(field).join()}\r\n`);
  return new TextEncoder().encode(BYTE_ORDER_MARK + lines.join(''));
}
