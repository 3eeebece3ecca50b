import { elementIds } from '../../model/elements';
import type { StepFile } from '../../step/step-file';
import { keyReader } from '../keys';
import type { Pace } from '../../base/progress';
import { eachElement } from '../pace';
import type { Query, TextSpan } from '../parse-query';
import { measuredFilter } from '../unit-suffix';
import { allKeys } from './vocabulary';

export interface Remark extends TextSpan {
  message: string;
  /** A record to offer instead, and the position of its file. */
  record?: { file: number; id: number };
}

export type ComparisonQuery = Query & { kind: 'comparison' };

export function comparisonsOf(query: Query): ComparisonQuery[] {
  if (query.kind === 'not') return comparisonsOf(query.term);
  if ('terms' in query) return query.terms.flatMap(comparisonsOf);
  return query.kind === 'comparison' ? [query] : [];
}

/** Those of the keys that name none of the `known` ones, whole or without its set. */
export function keysMissingFrom(known: readonly string[], keys: readonly string[]): string[] {
  const endings = [...known, 'GlobalId'].map((key) => `.${key.toLowerCase()}`);
  return keys.filter((key) => !endings.some((other) => other.endsWith(`.${key.toLowerCase()}`)));
}

export const unknownKeyMessage = (key: string): string => `No property or attribute is named "${key}"`;

/** A misspelt key finds nothing, or with `!=` everything, and neither looks like a mistake. */
export async function misspeltKey(files: readonly StepFile[], query: Query, pace?: Pace): Promise<Remark | undefined> {
  const comparisons = comparisonsOf(query);
  const keys = comparisons.map(({ key }) => key);
  const [unknown] = keys.length > 0 ? keysMissingFrom(await allKeys(files, pace), keys) : [];
  const term = comparisons.find(({ key }) => key === unknown);
  return term && { message: unknownKeyMessage(term.key), start: term.start, end: term.end };
}

/** `Width>200` means one thing in a model in metres and another in one in millimetres. */
export async function mixedUnits(files: readonly StepFile[], query: Query, pace?: Pace): Promise<Remark | undefined> {
  if (files.length < 2) return undefined;
  const sources = files.map((file) => ({ file, ids: elementIds(file) }));
  for (const { key, filter, start, end } of comparisonsOf(query)) {
    if (!/^[\d.~;+-]+$/.test(filter) || !/[1-9]/.test(filter)) continue;
    const read = keyReader(key);
    const symbols = new Set<string>();
    await eachElement(sources, pace, (element) =>
      read(element).forEach(({ unit }) => unit && symbols.add(unit.symbol)),
    );
    if (symbols.size < 2) continue;
    const message = `The models give ${key} in ${[...symbols].join(' and ')}, and each is compared in its own unit`;
    const suffix = [...symbols].find((symbol) => measuredFilter(filter + symbol));
    return { message: suffix ? `${message}. Add a unit to convert, as in ${filter}${suffix}` : message, start, end };
  }
  return undefined;
}
