/** Text is always written as text, never as a formula. */
export type SheetCell = string | number | boolean | null;

export interface SheetPicture {
  content: Blob;
  mediaType: string;
  width: number;
  height: number;
}

export interface SheetRow {
  cells: SheetCell[];
  /** As for a total. CSV has no styles. */
  bold?: boolean;
  /** Levels by which the first cell is set in. */
  indent?: number;
  /** Drawn small over the first cell. CSV has no pictures. */
  picture?: SheetPicture;
}

export interface Sheet {
  name: string;
  headings: string[];
  rows: SheetRow[];
}

export type SheetFormat = 'csv' | 'xlsx';

export const SHEET_MEDIA_TYPES: Record<SheetFormat, string> = {
  csv: 'text/csv',
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
};
