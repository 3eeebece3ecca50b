import type { OpenModel } from '../api/model';
import type { ResultFormat, Written } from '../api/result-formats';
import type { EntryList } from '../base/entries';
import { LintelError } from '../base/errors';
import type { BcfVersion } from '../formats/bcf/bcf';
import { taskOf, type WorkOptions } from './call-options';

export interface ExportResultsOptions extends WorkOptions {
  format: ResultFormat;
  /** Of BCF; 2.1 by default. */
  version?: BcfVersion;
  /** Of the topics. */
  author?: string;
}

/** A result is plain data that names no model, so its models are kept beside it. */
const origins = new WeakMap<object, { models: readonly OpenModel[]; entries(): EntryList }>();

/** Lets `exportResults` take this result. */
export function exportable<Result extends object>(
  result: Result,
  models: readonly OpenModel[],
  entries: () => EntryList,
): Result {
  origins.set(result, { models, entries });
  return result;
}

/** Writes what a check or a comparison returned as BCF topics, each with a camera on its elements, or as a report. */
export async function exportResults(result: object, options: ExportResultsOptions): Promise<Written> {
  const origin = origins.get(result);
  if (!origin) throw new LintelError('usage', 'Give the very object that a check or a comparison returned.');
  const { format, version, author } = options;
  const { exportEntries } = await import('../api/entries');
  return exportEntries(origin.entries(), origin.models, { format, version, author }, taskOf(options));
}
