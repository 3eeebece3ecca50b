import type { Sheet, SheetFormat } from '../base/sheet';
import { writeCsv } from './csv/write-csv';

/** A CSV file holds the first sheet only. */
export async function writeSheets(sheets: Sheet[], format: SheetFormat): Promise<Uint8Array<ArrayBuffer>> {
  if (format === 'csv') return writeCsv(sheets[0]);
  const { writeXlsx } = await import('./xlsx/write-xlsx');
  return writeXlsx(sheets);
}
