import type { PlainValue, Scalar } from '../model/plain-value';
import type { PropertyValue } from '../model/read-property';

/** Whether a value passes. For a list, a range or a table, one passing member is enough. */
export type ValueFilter = (value: PropertyValue | undefined) => boolean;

type ScalarTest = (value: Scalar) => boolean;

const REAL_TOLERANCE = 0.001;
const ELLIPSIS = /\.{3}|…/;
const BOOLEANS = new Map([
  ...['true', 't', 'yes', 'y'].map((word) => [word, true] as const),
  ...['false', 'f', 'no', 'n'].map((word) => [word, false] as const),
]);

/** The number that a text spells, or `undefined`. */
export function parseNumber(text: string): number | undefined {
  return /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(text.trim()) ? Number(text) : undefined;
}

/** As people type it, with a decimal point or a decimal comma. `1,200` could be either of two numbers, and is none. */
export function parseTypedNumber(text: string): number | undefined {
  return isAmbiguousNumber(text) ? undefined : parseNumber(text.replace(',', '.'));
}

const isAmbiguousNumber = (text: string): boolean => /^[+-]?[1-9]\d{0,2},\d{3}$/.test(text.trim());

/** What to write instead, if a text looks like a number with separators in it and is not read as one. */
export function separatorAdvice(text: string): string | undefined {
  const given = text.trim();
  if (isAmbiguousNumber(given)) return `Write ${given.replace(',', '')} or ${given.replace(',', '.')} for "${given}"`;
  const isGrouped = /^[+-]?[1-9]\d{0,2}([,.'\s])\d{3}(\1\d{3})*([,.]\d+)?$/.test(given);
  return isGrouped && parseNumber(given) === undefined ? `Write "${given}" with no thousands separator` : undefined;
}

/** The same for the first such number in a filter. */
export function filterAdvice(filter: string): string | undefined {
  return filter.split(/[;~]/).map(separatorAdvice).find(Boolean);
}

export function parseBoolean(text: string): boolean | undefined {
  return BOOLEANS.get(text.trim().toLowerCase());
}

/** Exporters often store numbers as text, so text that spells one counts as that number. */
export function numberInFilter(value: Scalar): number | undefined {
  return typeof value === 'number' ? value : typeof value === 'string' ? parseTypedNumber(value) : undefined;
}

/** The set values inside a value. */
export function scalarsOf(value: PropertyValue | undefined): Exclude<Scalar, null>[] {
  if (value === null || value === undefined) return [];
  if (typeof value !== 'object') return [value];
  return (Object.values(value) as PlainValue[]).flatMap(scalarsOf);
}

function rangeTest(text: string): ScalarTest | undefined {
  const ends = text.split('~').map((end) => end.trim());
  if (ends.length !== 2 || !ends.some(Boolean)) return undefined;
  const lower = ends[0] ? parseTypedNumber(ends[0]) : -Infinity;
  const upper = ends[1] ? parseTypedNumber(ends[1]) : Infinity;
  if (lower === undefined || upper === undefined) return undefined;
  return (value) => {
    const number = numberInFilter(value);
    return number !== undefined && number >= lower && number <= upper;
  };
}

/** Matches piece by piece and never backtracks, so no template can run away. */
function matchesTemplate(text: string, pieces: string[]): boolean {
  if (!text.startsWith(pieces[0])) return false;
  let from = pieces[0].length;
  for (const piece of pieces.slice(1, -1)) {
    const at = text.indexOf(piece, from);
    if (at < 0) return false;
    from = at + piece.length;
  }
  const last = pieces.at(-1)!;
  return text.length - last.length >= from && text.endsWith(last);
}

/** For an item that can match more than the very text that it is. */
function itemTest(item: string, fold: (text: string) => string, isInteger: boolean): ScalarTest | undefined {
  const range = rangeTest(item);
  if (range) return range;
  const pieces = fold(item).split(ELLIPSIS);
  if (pieces.length > 1) return (value) => matchesTemplate(fold(String(value)), pieces);
  const boolean = parseBoolean(item);
  if (boolean !== undefined) return (value) => value === boolean;
  const number = parseTypedNumber(item);
  if (number === undefined) return undefined;
  const tolerance = isInteger ? 0 : REAL_TOLERANCE;
  return (value) => typeof value === 'number' && Math.abs(value - number) <= Math.abs(value) * tolerance;
}

export interface FilterOptions {
  matchCase?: boolean;
  /** The values are integers, so they must be equal, not merely within 0.1%. */
  integers?: boolean;
}

/**
 * A value (reals within 0.1%), a range `25~60` with either end open, a template with `...` or `…`, or a list `a;b`
 * of these. An empty filter passes every set value.
 */
export function parseValueFilter(filter: string, { matchCase, integers = false }: FilterOptions = {}): ValueFilter {
  const fold = (text: string): string => (matchCase ? text : text.toLowerCase()).normalize();
  const items = filter.split(';').flatMap((item) => item.trim() || []);
  // The whole text is tried too, so that a name with a semicolon or a tilde in it can be found.
  const texts = new Set([filter.trim(), ...items].map(fold));
  const tests = items.flatMap((item) => itemTest(item, fold, integers) ?? []);
  const passes: ScalarTest = (scalar) =>
    (typeof scalar === 'string' && texts.has(fold(scalar.trim()))) || tests.some((test) => test(scalar));
  return (value) => scalarsOf(value).some((scalar) => items.length === 0 || passes(scalar));
}

/** Whether a data type holds whole numbers, which `FilterOptions.integers` wants to know. */
export function isIntegerType(dataType: string | undefined): boolean {
  return /^Ifc(Integer|PositiveInteger|CountMeasure|TimeStamp)$/.test(dataType ?? '');
}
