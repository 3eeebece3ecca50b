import type { Warning } from '../base/errors';
import type { Sheet, SheetFormat } from '../base/sheet';
import { writeCsv } from './csv/write-csv';
import { cutTextWarnings } from './xlsx/cell-text';

export interface WrittenSheets {
  bytes: Uint8Array<ArrayBuffer>;
  /** What the format could not hold. */
  warnings: Warning[];
}

/** A CSV file holds the first sheet only. */
export async function writeSheets(sheets: Sheet[], format: SheetFormat): Promise<WrittenSheets> {
  if (format === 'csv') return { bytes: writeCsv(sheets[0]), warnings: [] };
  const { writeXlsx } = await import('./xlsx/write-xlsx');
  return { bytes: await writeXlsx(sheets), warnings: cutTextWarnings(sheets) };
}
