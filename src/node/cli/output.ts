import type { Warning } from '../../base/errors';
import { printableLines } from '../../base/printable';

/** Prints the result as one JSON document, or as the lines that `describe` makes of it for people. */
export function report<T>(options: { json?: boolean }, result: T, describe: (result: T) => string[]): void {
  console.log(options.json ? JSON.stringify(result) : printableLines(describe(result)));
}

/** Lines with their cells padded into columns. */
export function columns(rows: string[][]): string[] {
  const widths: number[] = [];
  for (const row of rows) row.forEach((cell, at) => (widths[at] = Math.max(widths[at] ?? 0, cell.length)));
  return rows.map((row) =>
    row
      .map((cell, at) => cell.padEnd(widths[at]))
      .join('  ')
      .trimEnd(),
  );
}

export function warningLines(warnings: Warning[]): string[] {
  return warnings.map(({ message }) => `Warning: ${message}`);
}

export const printable = (text: string): string => printableLines(text.split('\n'));
