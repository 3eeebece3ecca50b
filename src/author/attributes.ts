import type { EntityDefinition } from '../schema/entity-definition';
import type { Schema } from '../schema/schema';
import type { TypeReference } from '../schema/table';
import { LintelError } from '../base/errors';
import { Binary, Enum, Numeral, Ref, Typed, type Value } from '../step/values';

/** A value as a program gives it. Text stands for an enumeration value where the schema asks for one. */
export type Input = Value | boolean | undefined | readonly Input[];

/** Values by the schema's attribute names, which all start with a capital. */
export type Attributes = { [name: Capitalize<string>]: Input };

/** Something that takes new records: a model being built, or an edit. */
export interface RecordSink {
  readonly schema: Schema;
  add(className: string, attributes?: Attributes): Ref;
}

/** A value with its IFC type, as properties and other selects need it: `typed('IfcLengthMeasure', 2.5)`. */
export function typed(type: string, value: string | number | boolean | number[]): Typed {
  return new Typed(type, typeof value === 'boolean' ? new Enum(value ? 'T' : 'F') : value);
}

const LABEL_LENGTH = 255;

/** The IFC type that a value gets when none is named. */
export function defaultType(value: string | number | boolean): string {
  if (typeof value === 'string') return value.length > LABEL_LENGTH ? 'IfcText' : 'IfcLabel';
  return typeof value === 'number' ? 'IfcReal' : 'IfcBoolean';
}

export function concreteClass(schema: Schema, className: string): EntityDefinition {
  const definition = schema.entity(className);
  if (!definition) throw new LintelError('unknown-class', `${schema.name} has no class ${className}.`);
  if (definition.abstract) {
    throw new LintelError('unknown-class', `${definition.name} is abstract. Choose one of its subclasses.`);
  }
  return definition;
}

/** The values that an enumeration, a boolean or a logical allows, as a file spells them. */
export function enumerationOf(schema: Schema, type: TypeReference): string[] | undefined {
  const base = schema.underlying(type);
  if (base === 'BOOLEAN') return ['T', 'F'];
  if (base === 'LOGICAL') return ['T', 'F', 'U'];
  const row = typeof base === 'string' ? schema.type(base) : undefined;
  return row?.kind === 'enumeration' ? row.values : undefined;
}

/** The input as a value of `type`. Throws if it is of another kind; `subject` names it in the message. */
export function toValue(input: Input, type: TypeReference, schema: Schema, subject: string): Value {
  if (input === undefined || input === null) return null;
  const refuse = (expected: string): never => {
    throw new LintelError('bad-value', `${subject} must be ${expected}.`);
  };
  const base = schema.underlying(type);
  if (typeof base !== 'string') {
    if (!Array.isArray(input)) return refuse('a list');
    if (base.kind !== 'ARRAY' && (input.length < base.min || input.length > (base.max ?? Infinity))) {
      return refuse(`a list of ${base.min} ${base.max ? `to ${base.max}` : 'or more'} values`);
    }
    return input.map((item: Input) => toValue(item, base.of, schema, subject));
  }
  const allowed = enumerationOf(schema, base);
  if (allowed) {
    const name = typeof input === 'boolean' ? (input ? 'T' : 'F') : input instanceof Enum ? input.name : input;
    if (typeof name === 'string' && allowed.includes(name.toUpperCase())) return new Enum(name.toUpperCase());
    return refuse(allowed[0] === 'T' ? 'true or false' : `one of ${allowed.join(', ')}`);
  }
  const number = input instanceof Numeral ? input.value : input;
  switch (base) {
    case 'STRING':
      return typeof input === 'string' ? input : refuse('text');
    case 'INTEGER':
      return Number.isSafeInteger(number) ? (input as Value) : refuse('a whole number');
    case 'REAL':
    case 'NUMBER':
      return Number.isFinite(number) ? (input as Value) : refuse('a number');
    case 'BINARY':
      return input instanceof Binary ? input : refuse('a binary value');
  }
  if (input instanceof Ref) return input;
  if (!(input instanceof Typed)) return refuse(`a reference or a typed value that ${base} allows`);
  const named = schema.type(input.type)?.name ?? input.type;
  if (!schema.selectLeaves(base).has(named)) return refuse(`of a type that ${base} allows, not ${named}`);
  return new Typed(named, toValue(input.value, named, schema, subject));
}

/** The values of a new record in the schema's order. Unknown attributes and missing required ones are refused. */
export function recordValues(definition: EntityDefinition, attributes: Attributes, schema: Schema): Value[] {
  const given = attributes as Record<string, Input>;
  for (const name in given) {
    if (given[name] === undefined || definition.attribute(name)) continue;
    throw new LintelError('unknown-attribute', `${definition.name} has no attribute ${name} in ${schema.name}.`);
  }
  return definition.attributes.map(({ name, type, optional, derived }) => {
    const value = toValue(given[name], type, schema, `${definition.name}.${name}`);
    if (value === null && !optional && !derived) {
      throw new LintelError('bad-value', `${definition.name} needs a value for ${name}.`);
    }
    return value;
  });
}

/** The names of a relationship's two ends, such as `RelatingType` and `RelatedObjects`. */
export function endsOf(definition: EntityDefinition): { relating: string; related: string } {
  const [relating, related] = ['Relating', 'Related'].map(
    (prefix) => definition.attributes.find(({ name }) => name.startsWith(prefix))?.name,
  );
  if (!relating || !related) throw new LintelError('unknown-class', `${definition.name} is not a relationship.`);
  return { relating, related };
}
