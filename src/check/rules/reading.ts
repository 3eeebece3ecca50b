import type { Schema } from '../../schema/schema';
import type { Entity } from '../../step/entity';
import { Ref, Typed, unwrap, type Value } from '../../step/values';

export function hasValue(entity: Entity | undefined, attribute: string): boolean {
  return entity !== undefined && entity.get(attribute) !== null;
}

/** `NaN` if it is missing. */
export function numberOf(entity: Entity | undefined, attribute: string): number {
  return entity?.number(attribute) ?? NaN;
}

/** The length of a list attribute, or `NaN` if it is missing. */
export function itemCountOf(entity: Entity | undefined, attribute: string): number {
  const value = entity && unwrap(entity.get(attribute));
  return Array.isArray(value) ? value.length : NaN;
}

/** The items of a list, or a single value as a list of one. */
export function itemsOfAttribute(entity: Entity, attribute: string): Value[] {
  const value = entity.get(attribute);
  return Array.isArray(value) ? value : [value];
}

/** False for a missing object, which is of no class. */
export function isAny(entity: Entity | undefined, classes: readonly string[]): boolean {
  return entity !== undefined && classes.some((className) => entity.is(className));
}

/** The objects of an attribute, be it explicit or inverse. */
export function linked(entity: Entity, attribute: string): Entity[] {
  return entity.definition?.attribute(attribute) ? entity.refs(attribute) : entity.inverse(attribute);
}

/** The first object of a list, without looking up the others. */
export function firstItemOf(entity: Entity, attribute: string): Entity | undefined {
  const [first] = entity.list(attribute);
  return first instanceof Ref ? entity.file.entity(first.id) : undefined;
}

/** The names of a defined type and of those that it is built on, its own first. */
export function typeLineage(schema: Schema, name: string): string[] {
  const type = schema.type(name);
  if (type?.kind !== 'defined') return [];
  return [type.name, ...(typeof type.of === 'string' ? typeLineage(schema, type.of) : [])];
}

export function holdsType(entity: Entity, attribute: string, type: string): boolean {
  const value = entity.get(attribute);
  return value instanceof Typed && typeLineage(entity.file.schema, value.type).includes(type);
}

/** The type or class of a value in a select. */
export function typeNameOfValue({ file }: Entity, value: Value): string | undefined {
  if (value instanceof Typed) return file.schema.type(value.type)?.name ?? value.type;
  return value instanceof Ref ? file.entity(value.id)?.className : undefined;
}

/** The same for values that are equal, whatever their types are called. */
export function valueKey(value: Value): string {
  return JSON.stringify(unwrap(value)) ?? '';
}

/** Letter case is not held against a file, as other validators do not hold it either. */
export function isAmong(text: string, allowed: readonly string[]): boolean {
  return allowed.some((word) => word.toLowerCase() === text.toLowerCase());
}

const DEEPEST_COMPARISON = 6;

/** Whether two objects are the same, or hold equal values all the way down. */
export function sameValues(a: Entity, b: Entity, depth = 0): boolean {
  if (a.id === b.id) return true;
  const same = (x: Value, y: Value): boolean => {
    if (Array.isArray(x) && Array.isArray(y)) return x.length === y.length && x.every((item, at) => same(item, y[at]));
    if (!(x instanceof Ref && y instanceof Ref)) return valueKey(x) === valueKey(y);
    const [left, right] = [a.file.entity(x.id), a.file.entity(y.id)];
    return left !== undefined && right !== undefined && sameValues(left, right, depth + 1);
  };
  return depth < DEEPEST_COMPARISON && a.className === b.className && same(a.values, b.values);
}
