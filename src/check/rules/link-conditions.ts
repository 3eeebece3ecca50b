/** Families of conditions on the objects that an object refers to, or that refer to it. */
import type { Entity } from '../../step/entity';
import { Ref } from '../../step/values';
import { boundsText, listOf, mention, quoted } from '../wording';
import { dimensionOf } from './dimension';
import { equal, every, type Logical } from './logic';
import { hasValue, isAny, linked, itemsOfAttribute } from './reading';
import type { Condition } from './rule';

/** The objects that a condition is about: an explicit or inverse attribute, or a dotted path of them. */
function follow(path: string): { attribute: string; name: string; from: (entity: Entity) => Entity[] } {
  const [attribute, ...rest] = path.split('.');
  const from = (entity: Entity): Entity[] =>
    rest.reduce((reached, step) => reached.flatMap((next) => linked(next, step)), linked(entity, attribute));
  return { attribute, name: rest.at(-1) ?? attribute, from };
}

/** Every object on the path passes the test. */
export function each(path: string, message: string, test: (member: Entity, owner: Entity) => Logical): Condition {
  const { attribute, from } = follow(path);
  return {
    message,
    attribute,
    holds: (entity) => every(from(entity), (member) => test(member, entity)),
    found: (entity) => {
      const culprits = from(entity).filter((member) => test(member, entity) === false);
      return `At fault: ${listOf(culprits.map(mention), 'and', 3)}.`;
    },
  };
}

export function only(path: string, classes: string[], message?: string): Condition {
  message ??= `${follow(path).name} may hold only ${listOf(classes)}.`;
  return each(path, message, (member) => isAny(member, classes));
}

export function never(path: string, classes: string[], message?: string): Condition {
  message ??= `${follow(path).name} must not hold an ${listOf(classes)}.`;
  return each(path, message, (member) => !isAny(member, classes));
}

/** Unlike `only`, this is broken when the path leads nowhere. */
export function isA(path: string, classes: string[], message?: string): Condition {
  const { attribute, name, from } = follow(path);
  return {
    message: message ?? `${name} must be an ${listOf(classes)}.`,
    attribute,
    holds: (entity) => isAny(from(entity)[0], classes),
    found: (entity) => from(entity).map((target) => `Found ${mention(target)}.`)[0] ?? 'There is none.',
  };
}

export function countWithin(
  path: string,
  [min, max]: [number, number],
  message: string,
  className?: string,
): Condition {
  const { attribute, from } = follow(path);
  const count = (entity: Entity): number => from(entity).filter((member) => !className || member.is(className)).length;
  return {
    message,
    attribute,
    holds: (entity) => count(entity) >= min && count(entity) <= max,
    found: (entity) => `Found ${count(entity)}.`,
  };
}

export function holdsSome(attribute: string, className: string, min: number, max: number): Condition {
  return countWithin(attribute, [min, max], `${attribute} must hold ${boundsText(min, max)} ${className}.`, className);
}

export function none(path: string, message: string): Condition {
  return each(path, message, () => false);
}

export function inDimension(attribute: string, dimension: 2 | 3): Condition {
  return each(attribute, `${attribute} must be ${dimension}D.`, (item) => equal(dimensionOf(item), dimension));
}

export function sameDimension(...attributes: string[]): Condition {
  return {
    message: `${listOf(attributes, 'and')} must not mix 2D and 3D.`,
    attribute: attributes.at(-1),
    holds: (entity) => {
      const items = attributes.length === 1 ? entity.refs(attributes[0]) : attributes.map((name) => entity.ref(name));
      const first = dimensionOf(items[0]);
      return every(items, (item) => equal(dimensionOf(item), first));
    },
  };
}

/** `attribute` does not refer to the object in `other`, or without `other`, to its own object. */
export function notItself(attribute: string, other?: string): Condition {
  return {
    message: other
      ? `An object cannot be related to itself: the ${other} must not also be in ${attribute}.`
      : `It must not be among its own ${attribute}.`,
    attribute,
    holds: (entity) => {
      const own = other ? entity.ref(other)?.id : entity.id;
      return !itemsOfAttribute(entity, attribute).some((value) => value instanceof Ref && value.id === own);
    },
  };
}

/** No two of the objects have the same name. One without a name leaves that open. */
export function namedApart(subject: string, attribute: string, members = follow(attribute).from): Condition {
  const repeated = (entity: Entity): string[] => {
    const seen = new Set<string>();
    const names = members(entity).flatMap((member) => member.text('Name') ?? []);
    return [...new Set(names.filter((name) => seen.size === seen.add(name).size))];
  };
  return {
    message: `Its ${subject} must have different names.`,
    attribute,
    holds: (entity) =>
      repeated(entity).length === 0 || (members(entity).every((one) => hasValue(one, 'Name')) ? false : undefined),
    found: (entity) => `Repeated: ${listOf(repeated(entity).map(quoted), 'and', 5)}.`,
  };
}

export function unitOfKind(attribute: string, unitType: string): Condition {
  return each(attribute, `${attribute} must be a ${unitType}.`, (unit) => equal(unit.enum('UnitType'), unitType));
}
