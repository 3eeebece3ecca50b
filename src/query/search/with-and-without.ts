import type { Pace } from '../../base/progress';
import type { StepFile } from '../../step/step-file';
import { quotedForQuery } from '../parse-query';
import { keyFinder, type KeysNamed } from './loose-comparisons';
import type { Glossary } from './plain-words';
import { anyOf, comparisonTerm, longestReading, spanOfTerms, wordsAt, type Term } from './terms';

const LONGEST_OPENING = 3;
const LONGEST_KEY = 4;
const LACKING = /^(without|(with|has|have|having) no|no|missing|lacking)( an?| any)?$/i;
const HAVING = /^(with|has|have|having)( an?| any)?$/i;

/** The words at a position that ask whether elements have something. */
function openingAt(terms: readonly Term[], at: number): { lacks: boolean; length: number } | undefined {
  const found = longestReading(wordsAt(terms, at, LONGEST_OPENING), (words) =>
    [LACKING, HAVING].filter((pattern) => pattern.test(words.join(' '))),
  );
  return found && { lacks: found.meanings[0] === LACKING, length: found.length };
}

/** One term for the words from a position on, and how many terms it replaces. */
function readAt(terms: readonly Term[], at: number, keysNamed: KeysNamed, glossary: Glossary): [Term, number] {
  const opening = openingAt(terms, at);
  const next = opening && terms.at(at + opening.length);
  if (!opening || !next) return [terms[at], 1];
  const { lacks, length } = opening;
  const words = next.kind === 'phrase' ? [next.text] : wordsAt(terms, at + length, LONGEST_KEY);
  const keys = longestReading(words, keysNamed);
  if (keys) {
    const span = spanOfTerms(terms.slice(at, at + length + keys.length));
    const isSet = anyOf(keys.meanings.map((key) => `${quotedForQuery(key)}=""`));
    const isUnset = keys.meanings.length > 1 ? `not ${isSet}` : `${quotedForQuery(keys.meanings[0])}!=""`;
    return [{ ...span, kind: 'meaning', query: lacks ? isUnset : isSet }, length + keys.length];
  }
  const [meaning] = longestReading(words, (some) => glossary.meaningsOf(some))?.meanings ?? [];
  // "Rooms without windows" is not "rooms that are not windows", so it is left as not understood.
  if (!lacks || meaning?.kind === 'kind') return [terms[at], 1];
  if (meaning || words.length === 0)
    return [{ ...spanOfTerms(terms.slice(at, at + length)), kind: 'sign', query: 'not' }, length];
  // Where nothing has the property, everything lacks it. A remark then says that no property has this name.
  const rest = terms.slice(at + length, at + length + words.length);
  return [comparisonTerm(spanOfTerms(rest), words.join(' '), '!=', ''), length + rest.length];
}

/** Reads "without FireRating", "with no material" and "with a fire rating". */
export async function readWithAndWithout(
  files: readonly StepFile[],
  terms: readonly Term[],
  glossary: Glossary,
  pace?: Pace,
): Promise<readonly Term[]> {
  if (!terms.some((_, at) => openingAt(terms, at))) return terms;
  const keysNamed = await keyFinder(files, pace);
  const read: Term[] = [];
  for (let at = 0; at < terms.length;) {
    const [term, length] = readAt(terms, at, keysNamed, glossary);
    read.push(term);
    at += length;
  }
  return read;
}
