/** Families of conditions on an object's own values. */
import type { Entity } from '../../step/entity';
import { listOf, quoted } from '../wording';
import { atMost, equal, every, less, not, type Logical } from './logic';
import { hasValue, isAmong, numberOf, itemCountOf, typeNameOfValue } from './reading';
import type { Condition } from './rule';

export function given(...attributes: string[]): Condition {
  const subject = attributes.length > 1 ? `At least one of ${listOf(attributes, 'and')}` : attributes[0];
  return {
    message: `${subject} must be given.`,
    attribute: attributes[0],
    holds: (entity) => attributes.some((attribute) => hasValue(entity, attribute)),
  };
}

export function givenWith(attribute: string, ...needed: string[]): Condition {
  return {
    message: `If ${attribute} is given, ${listOf(needed)} must be given too.`,
    attribute: needed[0],
    holds: (entity) => !hasValue(entity, attribute) || needed.some((other) => hasValue(entity, other)),
  };
}

export function bothOrNeither(first: string, second: string): Condition {
  return {
    message: `${first} and ${second} must both be given, or both be left out.`,
    attribute: second,
    holds: (entity) => hasValue(entity, first) === hasValue(entity, second),
  };
}

/** A kind that is USERDEFINED needs its name in another attribute. */
export function userDefinedIn(attribute: string, ...enumerations: string[]): Condition {
  return {
    message: `When ${listOf(enumerations)} is USERDEFINED, ${attribute} must say what it is.`,
    attribute,
    holds: (entity) => enumerations.every((kind) => entity.enum(kind) !== 'USERDEFINED') || hasValue(entity, attribute),
  };
}

export function enumIs(attribute: string, value: string): Condition {
  return {
    message: `${attribute} must be ${value}.`,
    attribute,
    holds: (entity) => equal(entity.enum(attribute), value),
  };
}

export function enumIsNot(attribute: string, ...values: string[]): Condition {
  return {
    message: `${attribute} must not be ${listOf(values)}.`,
    attribute,
    holds: (entity) => every(values, (value) => not(equal(entity.enum(attribute), value))),
  };
}

export function textAmong(attribute: string, allowed: string[]): Condition {
  return {
    message: `${attribute} must be ${listOf(allowed.map(quoted))}.`,
    attribute,
    holds: (entity) => {
      const text = entity.text(attribute);
      return text === undefined ? undefined : isAmong(text, allowed);
    },
    found: (entity) => `It is ${quoted(entity.text(attribute) ?? '')}.`,
  };
}

/** A condition on some numbers of an object, which `test` gets in the same order. The first is the one at fault. */
export function numbers(attributes: string[], message: string, test: (...values: number[]) => Logical): Condition {
  const shown = (entity: Entity): string[] =>
    attributes.filter((name) => hasValue(entity, name)).map((name) => `${name} is ${numberOf(entity, name)}`);
  return {
    message,
    attribute: attributes[0],
    holds: (entity) => test(...attributes.map((attribute) => numberOf(entity, attribute))),
    found: (entity) => `Here ${listOf(shown(entity), 'and')}.`,
  };
}

export function positive(attribute: string): Condition {
  return numbers([attribute], `${attribute} must be greater than zero.`, (value) => less(0, value));
}

export function notNegative(attribute: string): Condition {
  return numbers([attribute], `${attribute} must not be negative.`, (value) => atMost(0, value));
}

export function within(attribute: string, min: number, max: number): Condition {
  const message = `${attribute} must be from ${min} to ${max}.`;
  return numbers([attribute], message, (value) => atMost(min, value) && atMost(value, max));
}

export function lessThan(attribute: string, ...limits: string[]): Condition {
  const message = `${attribute} must be less than ${listOf(limits, 'and')}.`;
  return numbers([attribute, ...limits], message, (value, ...sizes) => every(sizes, (size) => less(value, size)));
}

export function differs(attribute: string, other: string): Condition {
  return numbers([attribute, other], `${attribute} and ${other} must differ.`, (a, b) => not(equal(a, b)));
}

export function itemCount(attribute: string, count: number): Condition {
  return {
    message: `${attribute} must hold exactly ${count}.`,
    attribute,
    holds: (entity) => equal(itemCountOf(entity, attribute), count),
    found: (entity) => `It holds ${itemCountOf(entity, attribute)}.`,
  };
}

export function sameLength(attribute: string, other: string): Condition {
  return {
    message: `${attribute} must have one item for each of ${other}.`,
    attribute,
    holds: (entity) => equal(itemCountOf(entity, attribute), itemCountOf(entity, other)),
    found: (entity) => `It has ${itemCountOf(entity, attribute)} for ${itemCountOf(entity, other)}.`,
  };
}

/** All the values of the attributes, be they lists or single, are of one type or class. */
export function ofOneType(...attributes: string[]): Condition {
  const typesIn = (entity: Entity): string[] => {
    const values = attributes.flatMap((attribute) => entity.get(attribute));
    return [...new Set(values.flatMap((value) => typeNameOfValue(entity, value) ?? []))];
  };
  return {
    message: `${attributes.length > 1 ? listOf(attributes, 'and') : `All ${attributes[0]}`} must be of the same type.`,
    attribute: attributes[0],
    holds: (entity) => typesIn(entity).length <= 1,
    found: (entity) => `There are ${listOf(typesIn(entity), 'and')}.`,
  };
}
