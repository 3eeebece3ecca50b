import type { Entity } from '../../step/entity';
import { Typed, type Value } from '../../step/values';
import { spellingHint } from '../templates/departures';
import { listOf, mention, quoted, shortened } from '../wording';
import type { Breach } from './normative-rule';

export const isOfAnyClass = (entity: Entity, classes: readonly string[]): boolean =>
  classes.some((name) => entity.is(name));

/** Unset, or a text or a list with nothing in it. */
export function isEmptyValue(value: Value): boolean {
  return value === null || value === '' || (Array.isArray(value) && value.length === 0);
}

export const textOrUnset = (text: string | undefined): string => (text === undefined ? 'unset' : quoted(text));

/** A measured number, with no more digits than a message needs. */
export const roundedText = (value: number, digits = 3): number => Number(value.toPrecision(digits));

export const shownPoint = (point: readonly number[]): string =>
  `(${point.map((part) => roundedText(part, 9)).join(', ')})`;

/** The attribute must be one of these words, as they are spelt. */
export function* expectText(at: Entity, attribute: string, allowed: readonly string[]): Iterable<Breach> {
  const text = at.text(attribute);
  if (text !== undefined && allowed.includes(text)) return;
  yield {
    at,
    attribute,
    problem: `${attribute} is ${textOrUnset(text)}, not ${listOf(allowed.map(quoted), 'or', 6)}.`,
  };
}

/** The attribute, if it is set, must be in one of the standard's lists. */
export function* expectListed(at: Entity, attribute: string, listed: string[]): Iterable<Breach> {
  const text = at.text(attribute);
  if (text === undefined || listed.includes(text)) return;
  const problem = `${attribute} is ${quoted(text)}, which ${at.file.schema.name} does not list.`;
  yield { at, attribute, problem: problem + spellingHint(text, listed) };
}

/** What the attribute refers to must be of these very classes, not of their subclasses. */
export function* expectClass(at: Entity, attribute: string, allowed: readonly string[]): Iterable<Breach> {
  for (const item of at.refs(attribute)) {
    if (allowed.includes(item.className)) continue;
    yield { at, attribute, problem: `${attribute} holds ${mention(item)}, not an ${listOf(allowed)}.` };
  }
}

/** The attribute's value must be written as one of these very types. */
export function* expectType(at: Entity, attribute: string, allowed: string[]): Iterable<Breach> {
  const value = at.get(attribute);
  const type = value instanceof Typed ? (at.file.schema.type(value.type)?.name ?? shortened(value.type)) : undefined;
  if (type && allowed.includes(type)) return;
  yield {
    at,
    attribute,
    problem: `${attribute} ${type ? `is an ${type}` : 'has no type'}, where an ${listOf(allowed)} is needed.`,
  };
}
