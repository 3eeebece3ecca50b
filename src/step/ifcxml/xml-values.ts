/** Turns the text and the items of ifcXML elements into values of their declared types. */
import type { EntityDefinition } from '../../schema/entity-definition';
import type { Schema } from '../../schema/schema';
import type { TypeReference } from '../../schema/table';
import { Binary, Enum, type Value } from '../values';

const LOGICALS = new Map(
  Object.entries({ true: 'T', 1: 'T', t: 'T', false: 'F', 0: 'F', f: 'F', unknown: 'U', u: 'U' }),
);

export interface XmlValueContext {
  schema: Schema;
  warn(message: string): void;
}

/** The type of the innermost items, and how many lists are around them. */
export function leafOf(schema: Schema, type: TypeReference): { leaf: string; depth: number } {
  const underlying = schema.underlying(type);
  if (typeof underlying === 'string') return { leaf: underlying, depth: 0 };
  const { leaf, depth } = leafOf(schema, underlying.of);
  return { leaf, depth: depth + 1 };
}

function numberOf(word: string, context: XmlValueContext): number | undefined {
  const hasComma = /^[+-]?\d+,\d+$/.test(word);
  const value = /^[\d.,E+-]+$/i.test(word) ? Number(hasComma ? word.replace(',', '.') : word) : NaN;
  if (hasComma) context.warn('A number has a comma, which was read as a decimal point');
  return Number.isFinite(value) ? value : undefined;
}

function simpleValue(text: string, leaf: string, context: XmlValueContext): Value {
  if (leaf === 'STRING') return text;
  const word = text.trim();
  if (word === '') return null;
  let value: Value | undefined;
  if (leaf === 'REAL' || leaf === 'INTEGER' || leaf === 'NUMBER') value = numberOf(word, context);
  else if (leaf === 'BINARY')
    value = /^[\dA-F\s]+$/i.test(word) ? new Binary(`0${word.replace(/\s/g, '').toUpperCase()}`) : undefined;
  else if (leaf === 'BOOLEAN' || leaf === 'LOGICAL') {
    const name = LOGICALS.get(word.toLowerCase());
    value = name === undefined ? undefined : new Enum(name);
  } else if (/^[A-Z]\w*$/i.test(word) && context.schema.type(leaf)?.kind !== 'select' && !context.schema.entity(leaf)) {
    value = new Enum(word.toUpperCase());
  }
  if (value === undefined) context.warn(`"${word.slice(0, 40)}" is not a value of the type ${leaf}, and was left out`);
  return value ?? null;
}

/** A value from an XML attribute or an element's text. Lists are separated by spaces, and nested ones come flat. */
export function valueOfText(text: string, type: TypeReference, context: XmlValueContext): Value {
  const { leaf, depth } = leafOf(context.schema, type);
  if (depth === 0) return simpleValue(text, leaf, context);
  const items = (text.match(/\S+/g) ?? []).map((word) => simpleValue(word, leaf, context));
  return items.length === 0 || items.includes(null) ? null : items;
}

export function inRows(items: Value[], width: number): Value[] {
  return Array.from({ length: Math.ceil(items.length / width) }, (_, row) =>
    items.slice(row * width, (row + 1) * width),
  );
}

/** A B-spline surface's knots tell how many control points a row has. */
function controlPointsInRow(definition: EntityDefinition, values: Value[]): number {
  const multiplicities = values[definition.positionOf('VMultiplicities')];
  if (!Array.isArray(multiplicities)) return 0;
  const knots = multiplicities.reduce<number>((sum, count) => sum + Number(count), 0);
  return knots - Number(values[definition.positionOf('VDegree')]) - 1;
}

/** Restores the rows of the lists of lists that were written flat. */
export function restoreRows(definition: EntityDefinition, values: Value[], context: XmlValueContext): void {
  values.forEach((value, position) => {
    if (!Array.isArray(value) || value.length === 0 || Array.isArray(value[0])) return;
    const outer = context.schema.underlying(definition.attributes[position].type);
    const inner = typeof outer === 'string' ? outer : context.schema.underlying(outer.of);
    if (typeof inner === 'string') return;
    const width = inner.min === inner.max ? inner.min : controlPointsInRow(definition, values);
    values[position] = inRows(value, width >= 1 ? Math.floor(width) : value.length);
  });
}
