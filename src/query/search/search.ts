import type { Pace } from '../../base/progress';
import type { StepFile } from '../../step/step-file';
import { parseQuery, QueryError, quotedForQuery, type Query } from '../parse-query';
import { explainMiss } from './explain-miss';
import { countIds, findInAll } from './find-in-all';
import { identifierQuery, identifiersIn, unknownIdentifiers } from './identifiers';
import { mendComparisons } from './loose-comparisons';
import { Glossary, readWords } from './plain-words';
import { misspeltKey, mixedUnits, type Remark } from './query-warnings';
import { queryOf, termsOf, type Term } from './terms';
import { withoutUnseen, type LeftOut } from './unseen';
import { readWithAndWithout } from './with-and-without';

export interface SearchResult {
  /** For each file. */
  ids: number[][];
  /** The query that was run, where it is not the text as typed. */
  readAs?: string;
  /** Another reading of plain words, which finds other elements. */
  alternative?: { query: string; count: number };
  /** The openings and ports that match too. */
  leftOut?: LeftOut;
  /** Why the text is no query. Nothing is found then. */
  fault?: Remark;
  /** Why a sound query finds nothing, or may not do what was meant. */
  doubt?: Remark;
}

/** With these, a term that matches nothing still leaves a result. */
const HIDES_A_MISS = /!=|\b(not|or)\b/i;

const isInterpreted = (term: Term): boolean => term.kind === 'kind' || term.kind === 'meaning';
const isMended = (term: Term): boolean => term.kind === 'comparison' && term.isMended === true;

function isSound(query: string): boolean {
  try {
    parseQuery(query);
    return query !== '';
  } catch (error) {
    if (error instanceof QueryError) return false;
    throw error;
  }
}

/** The terms with their everyday words read, if that makes another query of them. */
async function readTerms(files: readonly StepFile[], typed: Term[], pace?: Pace): Promise<Term[] | undefined> {
  const glossary = new Glossary(files);
  const compared = await readWithAndWithout(files, await mendComparisons(files, typed, pace), glossary, pace);
  const terms = readWords(compared, glossary);
  const query = queryOf(terms);
  return query !== queryOf(typed) && isSound(query) ? terms : undefined;
}

async function findSeen(files: readonly StepFile[], query: string, pace?: Pace): Promise<SearchResult> {
  return withoutUnseen(files, await findInAll(files, query, pace), query);
}

function holdsMore(found: SearchResult, other: SearchResult): boolean {
  const known = other.ids.map((some) => new Set(some));
  return found.ids.some((some, file) => some.some((id) => !known[file].has(id)));
}

/** Chooses between the text as a query and as everyday words, and offers the other where that differs. */
async function bestReading(
  files: readonly StepFile[],
  text: string,
  terms: Term[],
  pace?: Pace,
): Promise<SearchResult> {
  const literal = await findSeen(files, text, pace);
  const readAs = queryOf(terms);
  const read = { ...(await findSeen(files, readAs, pace)), readAs };
  const interpreted = terms.filter(isInterpreted);
  const phrases = interpreted.map(({ start, end }) => quotedForQuery(text.slice(start, end)));
  const wordsMiss = async (): Promise<boolean> => countIds(await findInAll(files, phrases.join(' or '), pace)) === 0;
  if (countIds(literal.ids) === 0 || terms.some(isMended) || (HIDES_A_MISS.test(text) && (await wordsMiss())))
    return read;

  const findsMore = holdsMore(read, literal);
  // Whoever types "roof" wants all roofs, and not only those that have the word in their name.
  if (findsMore && terms.length === 1 && terms[0].kind === 'kind') {
    const query = termsOf(text)
      .map((term) => `"${term.query}"`)
      .join(' ');
    return { ...read, alternative: holdsMore(literal, read) ? { query, count: countIds(literal.ids) } : undefined };
  }
  const count = countIds(read.ids);
  const differs = findsMore || (count > 0 && count < countIds(literal.ids));
  return { ...literal, alternative: differs ? { query: readAs, count } : undefined };
}

async function searchAsQuery(files: readonly StepFile[], text: string, pace?: Pace): Promise<SearchResult> {
  parseQuery(text);
  const typed = termsOf(text);
  const read = await readTerms(files, typed, pace);
  const result = await (read ? bestReading(files, text, read, pace) : findSeen(files, text, pace));
  const terms = read && result.readAs ? read : typed;
  const comparisons: Query = { kind: 'and', terms: terms.filter((term) => term.kind === 'comparison') };
  const isEmpty = countIds(result.ids) === 0;
  // The list of all keys takes a while to make, so it is consulted only where a slip could go unseen.
  const isSuspect = isEmpty || HIDES_A_MISS.test(result.readAs ?? text);
  const doubt =
    (isSuspect ? await misspeltKey(files, comparisons, pace) : undefined) ??
    (await mixedUnits(files, comparisons, pace)) ??
    (isEmpty ? await explainMiss(files, text, terms, pace) : undefined);
  return { ...result, doubt };
}

async function searchText(files: readonly StepFile[], text: string, pace?: Pace): Promise<SearchResult> {
  const result = await searchAsQuery(files, text, pace).catch((error: unknown): SearchResult => {
    if (!(error instanceof QueryError)) throw error;
    return {
      ids: files.map(() => []),
      fault: { message: error.problem, start: error.span.start, end: error.span.end },
    };
  });
  if (countIds(result.ids) > 0 || !/["“”()<>=]|\b(and|or|not)\b/i.test(text)) return result;
  const readAs = quotedForQuery(text.trim().replace(/[“”]/g, '"'));
  const named = await findSeen(files, readAs, pace);
  return countIds(named.ids) > 0 ? { ...named, readAs } : result;
}

/**
 * Runs what a person typed: a query as `--where` takes it, everyday words, a list of GlobalIds or record numbers, or a
 * name with signs in it, such as `Door 36" (left)`.
 */
export async function search(files: readonly StepFile[], text: string, pace?: Pace): Promise<SearchResult> {
  const identifiers = identifiersIn(text);
  if (identifiers.length === 0) return searchText(files, text, pace);
  const ids = await findInAll(files, identifierQuery(identifiers), pace);
  const result = { ids, doubt: unknownIdentifiers(files, identifiers) };
  if (countIds(ids) > 0 || identifiers.length > 1) return result;
  const inNames = await findSeen(files, identifiers[0].text, pace);
  return countIds(inNames.ids) > 0 ? { ...inNames, doubt: result.doubt?.record && result.doubt } : result;
}
