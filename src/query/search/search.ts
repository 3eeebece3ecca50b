import type { StepFile } from '../../step/step-file';
import type { Pace } from '../../base/progress';
import { parseQuery, QueryError, quoted } from '../parse-query';
import { findIds } from '../run-query';
import { misspeltKey, mixedUnits, type Remark } from './query-warnings';
import { interpretWords } from './plain-words';

export interface SearchResult {
  /** For each file. */
  ids: number[][];
  /** The query that was run, where it is not the text as typed. */
  readAs?: string;
  /** Another reading of plain words, which finds other elements. */
  alternative?: { query: string; count: number };
  /** Why the text is no query. Nothing is found then. */
  fault?: Remark;
  /** Why a sound query may not do what was meant. */
  doubt?: Remark;
}

/** With these, a term that matches nothing still leaves a result. */
const HIDES_A_MISS = /!=|\b(not|or)\b/i;

const countOf = (ids: number[][]): number => ids.reduce((sum, some) => sum + some.length, 0);

async function findInAll(files: readonly StepFile[], query: string, pace?: Pace): Promise<number[][]> {
  const ids: number[][] = [];
  for (const file of files) ids.push(await findIds(file, query, pace));
  return ids;
}

async function bestReading(files: readonly StepFile[], text: string, pace?: Pace): Promise<SearchResult> {
  const ids = await findInAll(files, text, pace);
  const reading = interpretWords(files, text);
  if (!reading) return { ids };
  const others = await findInAll(files, reading.query, pace);
  const wordsMiss = async (): Promise<boolean> =>
    countOf(await findInAll(files, reading.words.map(quoted).join(' or '), pace)) === 0;
  if (countOf(ids) === 0 || (HIDES_A_MISS.test(text) && (await wordsMiss())))
    return { ids: others, readAs: reading.query };
  const found = ids.map((some) => new Set(some));
  const findsMore = others.some((some, file) => some.some((id) => !found[file].has(id)));
  const differs = findsMore || (countOf(others) > 0 && countOf(others) < countOf(ids));
  return { ids, alternative: differs ? { query: reading.query, count: countOf(others) } : undefined };
}

async function searchAsQuery(files: readonly StepFile[], text: string, pace?: Pace): Promise<SearchResult> {
  const query = parseQuery(text);
  const result = await bestReading(files, text, pace);
  // The list of all keys takes a while to make, so it is consulted only where a slip could go unseen.
  const isSuspect = countOf(result.ids) === 0 || HIDES_A_MISS.test(text);
  const misspelt = isSuspect ? await misspeltKey(files, query, pace) : undefined;
  return { ...result, doubt: misspelt ?? (await mixedUnits(files, query, pace)) };
}

/**
 * Runs what a person typed. It is first taken as a query, just as `--where` takes it. Only if its words match nothing
 * is it read as everyday words, or as a name with signs in it, such as `Door 36" (left)`.
 */
export async function search(files: readonly StepFile[], text: string, pace?: Pace): Promise<SearchResult> {
  const result = await searchAsQuery(files, text, pace).catch((error: unknown): SearchResult => {
    if (!(error instanceof QueryError)) throw error;
    return {
      ids: files.map(() => []),
      fault: { message: error.problem, start: error.span.start, end: error.span.end },
    };
  });
  if (countOf(result.ids) > 0 || !/["“”()<>=]|\b(and|or|not)\b/i.test(text)) return result;
  const readAs = quoted(text.trim().replace(/[“”]/g, '"'));
  const ids = await findInAll(files, readAs, pace);
  return countOf(ids) > 0 ? { ids, readAs } : result;
}
