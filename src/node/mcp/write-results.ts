import { z } from 'zod';
import type { OpenModel } from '../../api/model';
import { resultFormatOf, type ResultFormat } from '../../api/result-formats';
import type { EntryList } from '../../base/entries';
import { LintelError } from '../../base/errors';
import { BCF_VERSIONS, type BcfVersion } from '../../formats/bcf/bcf';
import { OVERWRITE, type Call } from './tool';

export const BCF_VERSION = z.enum(BCF_VERSIONS).optional().describe('Of the BCF that is written; 2.1 by default');

/** The arguments of a tool whose results can be written as topics or as a report. */
export const RESULT_FILE = {
  output_path: z.string().optional().describe('Also write all results to this .bcf, .html, .xlsx or .csv file'),
  overwrite: OVERWRITE,
  bcf_version: BCF_VERSION,
};

interface ResultFile {
  output_path?: string;
  overwrite?: boolean;
  bcf_version?: BcfVersion;
  /** By default, that of the path's ending. */
  format?: ResultFormat;
}

/** Gives the path that was written, if one was asked for. */
export async function writeResults(
  list: EntryList,
  models: readonly OpenModel[],
  { output_path: path, overwrite, bcf_version: version, format = resultFormatOf(path ?? '') }: ResultFile,
  call: Call,
): Promise<string | undefined> {
  if (path === undefined && !format) return undefined;
  if (path === undefined || !format) {
    throw new LintelError('usage', 'Give an output_path that ends in .bcf, .html, .xlsx or .csv.');
  }
  const { exportEntries } = await import('../../api/entries');
  const { bytes } = await exportEntries(list, models, { format, version }, call);
  return call.session.root.write(path, bytes, overwrite, call.signal);
}
