import type { Schema } from '../schema/schema';
import type { TypeReference } from '../schema/table';
import { LintelError } from '../base/errors';
import { Binary, DERIVED, Enum, Numeral, Ref, Typed, type Value } from './values';

const hex = (character: string, width: number): string =>
  character.codePointAt(0)!.toString(16).toUpperCase().padStart(width, '0');

/** A STEP string, in printable ASCII. */
export function writeText(text: string): string {
  const escaped = text.replace(
    /['\\]|([\u{10000}-\u{10ffff}]+)|([^ -~\u{10000}-\u{10ffff}]+)/gu,
    (run, astral, basic) => {
      if (!astral && !basic) return run + run;
      return `\\X${astral ? 4 : 2}\\${[...run].map((character) => hex(character, astral ? 8 : 4)).join('')}\\X0\\`;
    },
  );
  return `'${escaped}'`;
}

/** The shortest STEP real that reads back as the same number. */
export function writeReal(value: number): string {
  if (!Number.isFinite(value)) throw new LintelError('bad-value', `${value} cannot be written to an IFC file.`);
  const [digits, exponent] = String(value).split('e');
  return (digits.includes('.') ? digits : `${digits}.`) + (exponent ? `E${exponent}` : '');
}

/** A value as STEP text. Its declared `type` tells integers from reals. */
export function writeValue(value: Value, schema: Schema, type: TypeReference = 'REAL'): string {
  if (value === null) return '$';
  if (value === DERIVED) return '*';
  if (typeof value === 'string') return writeText(value);
  if (value instanceof Ref) return `#${value.id}`;
  if (value instanceof Enum) return `.${value.name}.`;
  if (value instanceof Numeral) return value.text;
  if (value instanceof Binary) return `"${value.hex}"`;
  if (value instanceof Typed) return `${value.type.toUpperCase()}(${writeValue(value.value, schema, value.type)})`;
  const underlying = schema.underlying(type);
  if (typeof value === 'number') {
    return underlying === 'INTEGER' && Number.isSafeInteger(value) ? String(value) : writeReal(value);
  }
  const itemType = typeof underlying === 'string' ? underlying : underlying.of;
  return `(${value.map((item) => writeValue(item, schema, itemType)).join(',')})`;
}

/** A whole record. Attributes past the given values are unset, and unset ones that the class derives become `*`. */
export function writeRecord(id: number, className: string, values: Value[], schema: Schema): string {
  const attributes = schema.entity(className)?.attributes ?? [];
  const parts = Array.from({ length: Math.max(values.length, attributes.length) }, (_, at) =>
    writeValue(values[at] ?? (attributes[at]?.derived ? DERIVED : null), schema, attributes[at]?.type),
  );
  return `#${id}=${className.toUpperCase()}(${parts.join(',')});`;
}
