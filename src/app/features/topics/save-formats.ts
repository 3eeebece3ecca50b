import type { ResultFormat } from '../../../api/result-formats';
import { SHEET_MEDIA_TYPES } from '../../../base/sheet';
import type { BcfVersion } from '../../../formats/bcf/bcf';

export interface SaveFormat {
  label: string;
  format: ResultFormat;
  version?: BcfVersion;
  mediaType?: string;
}

export const SAVE_FORMATS: SaveFormat[] = [
  { label: 'BCF 2.1', format: 'bcf', version: '2.1' },
  { label: 'BCF 3.0', format: 'bcf', version: '3.0' },
  { label: 'HTML page', format: 'html', mediaType: 'text/html' },
  { label: 'Excel workbook', format: 'xlsx', mediaType: SHEET_MEDIA_TYPES.xlsx },
  { label: 'CSV', format: 'csv', mediaType: SHEET_MEDIA_TYPES.csv },
];
