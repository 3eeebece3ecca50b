import { LintelError, type Warning } from '../base/errors';

/** What topics, findings, changes and clashes can be written as. */
export const RESULT_FORMATS = ['bcf', 'html', 'xlsx', 'csv'] as const;
export type ResultFormat = (typeof RESULT_FORMATS)[number];

export interface Written {
  bytes: Uint8Array<ArrayBuffer>;
  warnings: Warning[];
}

/** The format that a path's ending asks for. */
export function resultFormatOf(path: string): ResultFormat | undefined {
  return RESULT_FORMATS.find((format) =>
    path
      .toLowerCase()
      .replace(/\.bcfzip$/, '.bcf')
      .endsWith(`.${format}`),
  );
}

export function checkResultFormat(format: ResultFormat): void {
  if (RESULT_FORMATS.includes(format)) return;
  throw new LintelError('usage', `The format must be bcf, html, xlsx or csv, and not ${format}.`);
}
