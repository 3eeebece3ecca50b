import { LintelError, type Warning } from '../base/errors';
import type { Pace } from '../base/progress';
import { LABELLED_KEYS } from '../query/key-labels';
import { keyReader } from '../query/keys';
import { parseQuery } from '../query/parse-query';
import { findElements, findIds } from '../query/run-query';
import {
  comparisonsOf,
  keysMissingFrom,
  unknownKeyMessage,
  type ComparisonQuery,
} from '../query/search/query-warnings';
import { allKeysAtOnce } from '../query/search/vocabulary';
import { filterAdvice } from '../query/value-filter';
import type { Entity } from '../step/entity';
import type { OpenModel } from './model';

/** The elements of one model that a query chose. */
export interface Match {
  model: OpenModel;
  elements: Entity[];
}

export interface Matches {
  /** One for each model, in the order given. */
  matches: Match[];
  count: number;
  warnings: Warning[];
}

/** A key that one of so many matches has is spelt right, which spares reading every property set. */
const SAMPLED_MATCHES = 50;

export const idsOf = ({ elements }: Match): number[] => elements.map(({ id }) => id);

/** An empty query means everything. */
export const isEverything = (where = ''): boolean => where.trim() === '';

function amongAllowed(model: OpenModel, found: Entity[]): Match {
  if (!model.ids) return { model, elements: found };
  const allowed = new Set(model.ids);
  return { model, elements: found.filter(({ id }) => allowed.has(id)) };
}

function matchIn(model: OpenModel, where: string): Match {
  if (model.ids && isEverything(where)) return { model, elements: model.file.entities(model.ids) };
  return amongAllowed(model, findElements(model.file, where));
}

async function matchInSteps(model: OpenModel, where: string, pace?: Pace): Promise<Match> {
  if (!pace || isEverything(where)) return matchIn(model, where);
  // The progress is that of the work that follows, so this part only pauses.
  const ids = await findIds(model.file, where, { pause: () => pace.pause() });
  return amongAllowed(model, model.file.entities(ids));
}

/** A misspelt key finds nothing, or after `!=` everything, and neither looks like a mistake. */
export function keyWarnings(matches: readonly Match[], keys: readonly string[]): Warning[] {
  const sample = matches.flatMap(({ elements }) => elements.slice(0, SAMPLED_MATCHES));
  const unproven = [...new Set(keys)].filter((key) => {
    const read = keyReader(key);
    return !LABELLED_KEYS.includes(key.toLowerCase()) && !sample.some((element) => read(element).length > 0);
  });
  if (unproven.length === 0) return [];
  const known = allKeysAtOnce(matches.map(({ model }) => model.file));
  return keysMissingFrom(known, unproven).map((key) => ({
    code: 'unknown-key',
    message: `${unknownKeyMessage(key)}.`,
  }));
}

function numberWarnings({ filter }: ComparisonQuery): Warning[] {
  const advice = filterAdvice(filter);
  return advice
    ? [{ code: 'unclear-number', message: `The filter matches only text. To match a number: ${advice}.` }]
    : [];
}

function withWarnings(matches: Match[], where: string): Matches {
  const comparisons = comparisonsOf(parseQuery(where));
  const keys = comparisons.map(({ key }) => key);
  const count = matches.reduce((sum, { elements }) => sum + elements.length, 0);
  return { matches, count, warnings: [...keyWarnings(matches, keys), ...comparisons.flatMap(numberWarnings)] };
}

/** The elements that match a query, with a warning for each key of it that no model has. */
export function selectElements(models: readonly OpenModel[], where = ''): Matches {
  const matches = models.map((model) => matchIn(model, where));
  return withWarnings(matches, where);
}

/** As `selectElements`, in steps that let other work run and can be cancelled. */
export async function selectInSteps(models: readonly OpenModel[], where = '', pace?: Pace): Promise<Matches> {
  const matches: Match[] = [];
  for (const model of models) matches.push(await matchInSteps(model, where, pace));
  return withWarnings(matches, where);
}

/** As `selectInSteps`, for an operation that writes: an empty file in place of the model would be a loss. */
export async function selectForWriting(models: readonly OpenModel[], where = '', pace?: Pace): Promise<Matches> {
  const selected = await selectInSteps(models, where, pace);
  const isWhole = isEverything(where) && models.every(({ ids }) => !ids);
  if (selected.count > 0 || isWhole) return selected;
  const reasons = selected.warnings.map(({ message }) => message);
  throw new LintelError(
    'nothing-to-export',
    ['No element matches the query, so nothing was written.', ...reasons].join(' '),
  );
}
