import type { Scalar } from '../../model/plain-value';
import { parseBoolean, parseTypedNumber, separatorAdvice } from '../../query/value-filter';
import type { Schema } from '../../schema/schema';
import type { TypeReference } from '../../schema/table';
import type { Value } from '../../step/values';
import { enumerationOf, toValue } from '../attributes';
import { isNumeric } from './editable';
import { refuse } from './refuse';

/** What a person typed, or a program gave, as a value of `type`. Text may spell a number or a boolean. */
export function convert(given: Scalar, type: TypeReference, schema: Schema, subject: string): Value {
  const base = schema.underlying(type);
  if (given === null) return null;
  if (base === 'STRING') return String(given);
  if (typeof given !== 'string') return toValue(given, type, schema, subject);
  if (isNumeric(schema, type)) {
    const advice = separatorAdvice(given);
    const number =
      parseTypedNumber(given) ??
      refuse(`${subject} must be a number such as 2.5, not "${given}".${advice ? ` ${advice}.` : ''}`);
    return toValue(number, type, schema, subject);
  }
  const isTruth = enumerationOf(schema, type)?.[0] === 'T';
  return toValue(
    isTruth ? (parseBoolean(given) ?? given.replace(/^unknown$/i, 'U')) : given.trim(),
    type,
    schema,
    subject,
  );
}

export function valueTypeNamed(schema: Schema, name: string): string {
  const type = schema.type(name)?.name;
  const isValue = type && schema.selectLeaves('IfcValue').has(type);
  return isValue ? type : refuse(`${name} is not a data type of ${schema.name}, such as IfcLabel or IfcLengthMeasure.`);
}
