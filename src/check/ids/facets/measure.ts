import { formatValue, withUnit } from '../../../model/format-value';
import type { PlainValue } from '../../../model/plain-value';
import { toSi, type Unit } from '../../../model/units';
import type { Schema } from '../../../schema/schema';
import type { Comparable, ValueTest } from '../match-value';
import { kindOfType } from '../value-kinds';
import { quotedValue } from '../wording';

/** One value of an attribute or a property, as stored. */
export interface IdsMeasure {
  value: PlainValue;
  dataType?: string;
  unit?: Unit;
}

/** IDS counts an empty text, an empty list and an unknown logical as no value. */
export function isFilled({ value, dataType }: IdsMeasure, schema: Schema): boolean {
  if (value === null || value === '') return false;
  if (Array.isArray(value)) return value.length > 0;
  return value !== 'UNKNOWN' || dataType === undefined || kindOfType(schema, dataType) !== 'boolean';
}

/** The value as an IDS states it. Bounds have no tolerance, so 700 mm must be 0.7 and not 0.7000000000000001. */
export function comparableOf({ value, unit }: IdsMeasure): Comparable | undefined {
  if (value === null || Array.isArray(value)) return undefined;
  if (typeof value !== 'number') return value;
  const converted = toSi(value, unit);
  return converted === value ? value : Number(converted.toPrecision(15));
}

export function passes(measure: IdsMeasure, test: ValueTest, schema: Schema): boolean {
  const value = comparableOf(measure);
  const isInteger = typeof value === 'number' && kindOfType(schema, measure.dataType ?? 'REAL') === 'integer';
  return value !== undefined && test(value, isInteger);
}

export function describeMeasure(measure: IdsMeasure): string {
  const { value, unit } = measure;
  if (value === null) return 'no value';
  if (typeof value === 'string') return value === '' ? 'an empty text' : quotedValue(value);
  if (typeof value === 'boolean') return String(value);
  if (Array.isArray(value)) return value.length === 0 ? 'an empty list' : 'a list';
  const converted = comparableOf(measure)!;
  return withUnit(formatValue(value), unit?.symbol) + (converted === value ? '' : ` (${formatValue(converted)} in SI)`);
}
