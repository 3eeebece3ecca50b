import type { Pace } from '../../base/progress';
import type { StepFile } from '../../step/step-file';
import { isGuidKey } from '../guid-filter';
import { keyParts } from '../key-labels';
import { measuredFilter } from '../unit-suffix';
import { runTogether, singularsOf } from './spellings';
import { comparisonTerm, longestReading, spanOfTerms, wordsAt, type ComparisonTerm, type Term } from './terms';
import { allKeys, valueCounts } from './vocabulary';

const LONGEST_KEY = 4;
const LONGEST_VALUE = 8;
const KEY_ALIASES = new Map([['uvalue', 'thermaltransmittance']]);

export type KeysNamed = (words: string[]) => string[];

/** Finds the keys that words spell: as typed if there is such a key, or else whatever their spaces and accents. */
export async function keyFinder(files: readonly StepFile[], pace?: Pace): Promise<KeysNamed> {
  const spelled = new Map<string, Set<string>>();
  for (const full of await allKeys(files, pace)) {
    for (const key of [full, keyParts(full).set ? keyParts(full).name : full])
      spelled.set(runTogether(key), (spelled.get(runTogether(key)) ?? new Set<string>()).add(key));
  }
  return (words) => {
    const phrase = words.join(' ');
    const forms = singularsOf(runTogether(phrase)).flatMap((form) => [form, KEY_ALIASES.get(form) ?? form]);
    const keys = [...(forms.map((form) => spelled.get(form)).find(Boolean) ?? [])];
    const exact = keys.find((key) => key.toLowerCase() === phrase.toLowerCase());
    return exact && words.length === 1 ? [exact] : keys;
  };
}

const mended = (term: ComparisonTerm): ComparisonTerm => ({ ...term, isMended: true });

/** `Fire Rating=EI30`: takes the words before a key into it. */
function withWholeKey(term: ComparisonTerm, before: Term[], keysNamed: KeysNamed): ComparisonTerm {
  for (let length = Math.min(LONGEST_KEY - 1, before.length); length > 0; length--) {
    const words = [...wordsAt(before, before.length - length, length), term.key];
    const keys = words.length > length ? keysNamed(words) : [];
    const key = keys.find((each) => each.toLowerCase() === words.join(' ').toLowerCase()) ?? keys.at(0);
    if (key)
      return mended(comparisonTerm(spanOfTerms([...before.splice(-length), term]), key, term.operator, term.filter));
  }
  return term;
}

/** `FireRating=REI 60` and `Width>200 mm`: the whole value, and how many of the following words belong to it. */
async function wholeValue(
  files: readonly StepFile[],
  { key, operator, filter }: ComparisonTerm,
  following: string[],
  pace?: Pace,
): Promise<{ filter: string; taken: number }> {
  if (following.length > 0 && measuredFilter(filter + following[0])) return { filter: filter + following[0], taken: 1 };
  const isText = ['=', '!='].includes(operator) && !isGuidKey(key) && filter !== '';
  if (!isText || (following.length === 0 && !/\p{L}/u.test(filter))) return { filter, taken: 0 };
  const values = (await valueCounts(files, key, pace)).map(({ text }) => ({ text, plain: runTogether(text) }));
  const found = longestReading([filter, ...following], (words) => {
    const wanted = runTogether(words.join(''));
    const alike = values.flatMap(({ text, plain }) => (plain === wanted ? text : []));
    return alike.some((text) => text.toLowerCase() === words.join(' ').toLowerCase()) ? [words.join(' ')] : alike;
  });
  return found ? { filter: [...new Set(found.meanings)].join(';'), taken: found.length - 1 } : { filter, taken: 0 };
}

/** Mends comparisons whose key or value was typed with spaces and no quotes. */
export async function mendComparisons(
  files: readonly StepFile[],
  terms: readonly Term[],
  pace?: Pace,
): Promise<Term[]> {
  const read: Term[] = [];
  let keysNamed: KeysNamed | undefined;
  for (let at = 0; at < terms.length; at++) {
    const typed = terms[at];
    if (typed.kind !== 'comparison') {
      read.push(typed);
      continue;
    }
    const previous = read.at(-1);
    const mayStartEarlier = previous?.kind === 'word' && !/^ifc/i.test(previous.text);
    const term = mayStartEarlier ? withWholeKey(typed, read, (keysNamed ??= await keyFinder(files, pace))) : typed;
    const { filter, taken } = await wholeValue(files, term, wordsAt(terms, at + 1, LONGEST_VALUE), pace);
    at += taken;
    read.push(
      filter === term.filter
        ? term
        : mended(comparisonTerm(spanOfTerms([term, terms[at]]), term.key, term.operator, filter)),
    );
  }
  return read;
}
