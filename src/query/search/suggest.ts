import { withUnit } from '../../model/format-value';
import type { StepFile } from '../../step/step-file';
import { keyParts } from '../key-labels';
import type { Pace } from '../../base/progress';
import { QueryError, quotedForQuery, tokenize, type TextSpan, type Token } from '../parse-query';
import { compareText } from '../source';
import { measuredFilter } from '../unit-suffix';
import { withoutAccents } from './spellings';
import { allKeys, classCounts, namedThings, valueCounts } from './vocabulary';

/** Text to put in place of a span of the query. */
export interface Suggestion extends TextSpan {
  kind: 'class' | 'key' | 'value';
  text: string;
  label: string;
  /** A property's set, or a value's key. */
  detail?: string;
  count?: number;
}

type Offer = Omit<Suggestion, keyof TextSpan>;

const MOST = { classes: 4, names: 4, keys: 5, values: 12 };
const STARTING_KEYS = ['storey', 'type', 'material', 'classification'];

/** A quote that is still open is no fault while it is being typed. */
function tokensOf(text: string): Token[] {
  try {
    return tokenize(text);
  } catch (error) {
    if (error instanceof QueryError) return tokenize(`${text}"`);
    throw error;
  }
}

/** The offers whose label holds the typed text; those that start with it come first. */
function best(offers: Offer[], typed: string, most: number, textOf = (offer: Offer): string => offer.label): Offer[] {
  const wanted = withoutAccents(typed);
  const matching = offers.filter((offer) => withoutAccents(textOf(offer)).includes(wanted));
  const starts = ({ label }: Offer): number => Number(label.replace(/^Ifc/, '').toLowerCase().startsWith(wanted));
  const unique = [...new Map(matching.map((offer) => [offer.text, offer])).values()];
  return unique.sort((a, b) => starts(b) - starts(a) || (b.count ?? 0) - (a.count ?? 0)).slice(0, most);
}

const classOffers = (counts: Map<string, number>): Offer[] =>
  [...counts].map(([name, count]) => ({ kind: 'class', text: `${name} `, label: name, count }));

function keyOffer(key: string): Offer {
  const { set, name } = keyParts(key);
  return { kind: 'key', text: `${quotedForQuery(key)}=`, label: set ? name : key, detail: set };
}

function startingOffers(files: readonly StepFile[]): Offer[] {
  const inUse = classCounts(files, true);
  const classes = classOffers(classCounts(files)).filter(({ label }) => inUse.has(label));
  return [...best(classes, '', MOST.classes), ...STARTING_KEYS.map(keyOffer)];
}

async function wordOffers(files: readonly StepFile[], typed: string, pace?: Pace): Promise<Offer[]> {
  const names = namedThings(files).map(({ key, name }): Offer => ({
    kind: 'value',
    text: `${key}=${quotedForQuery(name)} `,
    label: name,
    detail: key,
  }));
  const keys = (await allKeys(files, pace)).map(keyOffer);
  // A set's name would match for all its properties, so it counts only once it is clearly meant.
  const meansSet = /[._]/.test(typed);
  return [
    ...best(classOffers(classCounts(files)), typed, MOST.classes),
    ...best(names, typed, MOST.names),
    ...best(keys, typed, meansSet ? MOST.values : MOST.keys, ({ label, text }) => (meansSet ? text : label)),
  ];
}

async function valueOffers(files: readonly StepFile[], key: string, typed: string, pace?: Pace): Promise<Offer[]> {
  const counts = await valueCounts(files, key, pace);
  const unitsDiffer = new Set(counts.flatMap(({ unit }) => unit ?? [])).size > 1;
  const offers = counts.map(({ text, unit, count }): Offer => {
    const value = unitsDiffer && unit && measuredFilter(text + unit) ? text + unit : text;
    return { kind: 'value', text: `${quotedForQuery(value)} `, label: withUnit(text, unit), count };
  });
  const inOrder = ({ label: a }: Offer, { label: b }: Offer): number =>
    parseFloat(a) - parseFloat(b) || compareText(a, b);
  return best(offers, typed, MOST.values).sort(inOrder);
}

/** What the models offer to complete the word or value that ends at the caret. */
export async function suggest(
  files: readonly StepFile[],
  query: string,
  caret: number,
  pace?: Pace,
): Promise<Suggestion[]> {
  if (!query.trim()) return startingOffers(files).map((offer) => ({ ...offer, start: 0, end: query.length }));
  const tokens = tokensOf(query).filter(({ start }) => start < caret);
  const word = tokens.at(-1)?.kind === 'word' && tokens.at(-1)!.end >= caret ? tokens.pop() : undefined;
  const span = { start: word?.start ?? caret, end: Math.min(word?.end ?? caret, query.length) };
  const key = tokens.at(-1)?.kind === 'operator' ? tokens.at(-2) : undefined;
  const offers = key
    ? await valueOffers(files, key.text, word?.text ?? '', pace)
    : word
      ? await wordOffers(files, word.text, pace)
      : [];
  return offers.map((offer) => ({ ...offer, ...span }));
}
