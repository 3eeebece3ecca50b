import type { Warning } from '../../base/errors';
import type { Sheet, SheetCell } from '../../base/sheet';

/** Excel's limit for a cell. */
const MAX_LENGTH = 32_767;
/** What XML cannot carry or the writer would drop, and an underscore that a reader would take for an escape. */
const NEEDS_ESCAPE = /[^\P{Cc}\t\n]|[\p{Cs}\p{Noncharacter_Code_Point}\uFFFD]|_(?=x[\dA-Fa-f]{4})/gu;

const isTooLong = (cell: SheetCell): cell is string => typeof cell === 'string' && cell.length > MAX_LENGTH;
const escapeUnit = (unit: string): string => `_x${unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`;

/** Text as SpreadsheetML's ST_Xstring, in which `_xHHHH_` stands for a UTF-16 code unit. */
export function xlsxCellText(text: string): string {
  const fitting = isTooLong(text) ? `${text.slice(0, MAX_LENGTH - 1).replace(/[\ud800-\udbff]$/, '')}…` : text;
  return fitting.replace(NEEDS_ESCAPE, (character) => character.split('').map(escapeUnit).join(''));
}

/** One for each sheet that has text which `cellText` cuts. */
export function cutTextWarnings(sheets: Sheet[]): Warning[] {
  return sheets.flatMap(({ name, headings, rows }) => {
    const cut = [headings, ...rows.map(({ cells }) => cells)].flatMap((cells: SheetCell[], row) =>
      cells.flatMap((cell, column) => (isTooLong(cell) ? [{ row: row + 1, column: column + 1 }] : [])),
    );
    if (cut.length === 0) return [];
    const place = `row ${cut[0].row}, column ${cut[0].column} of "${name}"${cut.length > 1 ? ` and in ${cut.length - 1} more` : ''}`;
    return {
      code: 'text-cut',
      message: `An xlsx cell holds ${MAX_LENGTH.toLocaleString('en')} characters, so the text in ${place} was cut. CSV keeps it whole.`,
    };
  });
}
