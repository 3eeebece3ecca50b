import type { Pace } from '../../base/progress';
import { withUnit } from '../../model/format-value';
import type { StepFile } from '../../step/step-file';
import { isGuidKey } from '../guid-filter';
import { countIds, findInAll } from './find-in-all';
import type { Remark } from './query-warnings';
import { spanOfTerms, type ComparisonTerm, type Term } from './terms';
import { valueCounts } from './vocabulary';

/** Each costs a pass over the models. */
const MOST_TRIED_TERMS = 12;
const NAMED_VALUES = 5;

async function valuesOf(files: readonly StepFile[], { key }: ComparisonTerm, pace?: Pace): Promise<string> {
  const counts = isGuidKey(key) ? [] : (await valueCounts(files, key, pace)).sort((a, b) => b.count - a.count);
  const named = counts.slice(0, NAMED_VALUES).map(({ text, unit }) => withUnit(text, unit));
  if (named.length === 0) return '';
  return `. The ${counts.length > NAMED_VALUES ? 'commonest values' : 'values'} of ${key}: ${named.join(', ')}`;
}

async function whyNone(files: readonly StepFile[], term: Term, typed: string, pace?: Pace): Promise<string> {
  if (term.kind === 'comparison') return `No element has ${typed}${await valuesOf(files, term, pace)}`;
  if (term.kind === 'kind' || files.some(({ schema }) => schema.entity(typed)))
    return `The open models have no ${typed}`;
  if (term.kind === 'meaning') return `No element has ${term.query}`;
  return `“${typed.replace(/["“”]/g, '')}” was not understood: no name holds it, and it is no kind of element, storey or material here`;
}

/** Points at the first term that finds nothing by itself, or else says how much each finds. */
export async function explainMiss(
  files: readonly StepFile[],
  text: string,
  terms: readonly Term[],
  pace?: Pace,
): Promise<Remark | undefined> {
  const wanted = terms.filter(({ kind }, at) => kind !== 'sign' && !/^not$/i.test(terms[at - 1]?.query));
  const counts: string[] = [];
  for (const term of wanted.slice(0, MOST_TRIED_TERMS)) {
    const typed = text.slice(term.start, term.end);
    const count = countIds(await findInAll(files, term.query, pace));
    if (count === 0) return { ...spanOfTerms([term]), message: await whyNone(files, term, typed, pace) };
    counts.push(`${count.toLocaleString('en')} for ${typed}`);
  }
  return counts.length > 1
    ? { start: 0, end: 0, message: `Nothing matches all at once. There are ${counts.join(', ')}` }
    : undefined;
}
