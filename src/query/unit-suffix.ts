import { toSi, unitTypeOf } from '../model/units';
import type { KeyValue } from './keys';
import { numberInFilter, scalarsOf } from './value-filter';

const FOOT = 0.3048;
const LENGTHS = { mm: 0.001, cm: 0.01, m: 1, km: 1000, in: FOOT / 12, ft: FOOT };

const powersOf = (power: number): [string, number][] =>
  Object.entries(LENGTHS).map(([symbol, size]) => [`${symbol}${power}`, size ** power]);

/** By symbol, what a unit measures and its size in SI. */
const UNITS = new Map(
  Object.entries({
    LENGTHUNIT: Object.entries(LENGTHS),
    AREAUNIT: powersOf(2),
    VOLUMEUNIT: [...powersOf(3), ...Object.entries({ l: 0.001 })],
    MASSUNIT: Object.entries({ g: 0.001, kg: 1, t: 1000, lb: 0.45359237 }),
  }).flatMap(([kind, units]) => units.map(([symbol, size]) => [symbol, { kind, size }] as const)),
);

export interface MeasuredFilter {
  /** The filter without its unit. */
  numbers: string;
  /** A value's numbers in the filter's unit. There are none if it measures something else, or has no unit. */
  convert(value: KeyValue): number[];
}

/** Reads a filter of numbers that ends in a unit, such as `200mm` or `10~20m²`. */
export function measuredFilter(filter: string): MeasuredFilter | undefined {
  const plain = filter.normalize('NFKC').toLowerCase().trim();
  const [, numbers, symbol] = /^([\d.,~;+\- ]+)([a-z]+[23]?)$/.exec(plain) ?? [];
  const wanted = UNITS.get(symbol);
  if (!wanted || !/\d/.test(numbers)) return undefined;
  return {
    numbers,
    convert({ value, unit, dataType = '' }) {
      if (!unit || unit.nominal || unitTypeOf(dataType) !== wanted.kind) return [];
      const stated = scalarsOf(value).flatMap((scalar) => numberInFilter(scalar) ?? []);
      // Without rounding, 0.7 m would be a hair under 700 mm.
      return stated.map((number) => Number((toSi(number, unit) / wanted.size).toPrecision(12)));
    },
  };
}
