import type { Value } from '../../../step/values';
import { listOf, quoted } from '../../wording';
import { and, atMost, every, less, or, type Logical } from '../logic';
import { isAmong } from '../reading';
import type { Condition, RuleTable } from '../rule';

function number(message: string, test: (value: number) => boolean): Condition<Value> {
  return {
    message,
    holds: (value) => (typeof value === 'number' ? test(value) : undefined),
    found: (value) => (typeof value === 'number' ? `It is ${value}.` : undefined),
  };
}

const POSITIVE = number('The value must be greater than zero.', (value) => value > 0);

function from(min: number, max: number): Condition<Value> {
  return number(`The value must be from ${min} to ${max}.`, (value) => value >= min && value <= max);
}

function word(words: string): Condition<Value> {
  const allowed = words.split(' ');
  return {
    message: `The value must be ${listOf(allowed.map(quoted))}.`,
    holds: (value) => (typeof value === 'string' ? isAmong(value, allowed) : undefined),
    found: (value) => (typeof value === 'string' ? `It is ${quoted(value)}.` : undefined),
  };
}

/** An angle as degrees, minutes, seconds and perhaps millionths of a second. */
function angle(message: string, test: (parts: number[]) => Logical): Condition<Value> {
  const partsOf = (value: Value): number[] => [value].flat().map((part) => (typeof part === 'number' ? part : NaN));
  return {
    message,
    holds: (value) => test(partsOf(value)),
    found: (value) => `It is (${partsOf(value).slice(0, 4).join(', ')}).`,
  };
}

const PARTS = ['degrees', 'minutes', 'seconds', 'millionths of a second'];

function partUnder(part: number, limit: number): Condition<Value> {
  const message = `The ${PARTS[part]} must be between -${limit} and ${limit}.`;
  return angle(message, (parts) => less(Math.abs(parts[part] ?? NaN), limit));
}

/** IFC2X3 admits the lower limit itself. */
function partFrom(part: number, limit: number): Condition<Value> {
  const message = `The ${PARTS[part]} must be from -${limit} to ${limit - 1}.`;
  return angle(message, (parts) => and(atMost(-limit, parts[part] ?? NaN), less(parts[part] ?? NaN, limit)));
}

function oneSign(count: number): Condition<Value> {
  return angle(`The ${listOf(PARTS.slice(0, count), 'and')} must all have the same sign.`, (parts) =>
    or(...[1, -1].map((sign) => every(parts.slice(0, count), (part) => atMost(0, sign * part)))),
  );
}

/** The rules of defined types. They hold wherever a value of the type, or of one built on it, occurs. */
export const VALUE_TYPE_RULES: RuleTable<Value> = {
  'IfcPositiveLengthMeasure IfcPositivePlaneAngleMeasure IfcPositiveRatioMeasure': { WR1: POSITIVE },
  'IfcHeatingValueMeasure IfcPositiveInteger': { WR1: POSITIVE },
  IfcCardinalPointReference: { GreaterThanZero: POSITIVE },
  IfcNonNegativeLengthMeasure: { NotNegative: number('The value must not be negative.', (value) => value >= 0) },
  'IfcNormalisedRatioMeasure IfcSpecularRoughness': { WR1: from(0, 1) },
  IfcPHMeasure: { WR21: from(0, 14) },
  IfcDimensionCount: { WR1: from(1, 3) },
  IfcMonthInYearNumber: { 'WR1/ValidRange': from(1, 12) },
  IfcDayInMonthNumber: { 'ValidRange@4+': from(1, 31) },
  IfcDayInWeekNumber: { ValidRange: from(1, 7) },
  IfcDaylightSavingHour: { WR1: from(0, 2) },
  IfcHourInDay: { WR1: from(0, 23) },
  IfcMinuteInHour: { WR1: from(0, 59) },
  IfcSecondInMinute: { WR1: number('The value must be from 0 to under 60.', (value) => value >= 0 && value < 60) },
  IfcCompoundPlaneAngleMeasure: {
    'WR1@2x3': partFrom(0, 360),
    'WR2@2x3': partFrom(1, 60),
    'WR3@2x3': partFrom(2, 60),
    'WR4@2x3': oneSign(3),
    'MinutesInRange@4+': partUnder(1, 60),
    'SecondsInRange@4+': partUnder(2, 60),
    'MicrosecondsInRange@4+': partUnder(3, 1_000_000),
    'ConsistentSign@4+': oneSign(4),
  },
  IfcBoxAlignment: {
    WR1: word('top-left top-middle top-right middle-left center middle-right bottom-left bottom-middle bottom-right'),
  },
  IfcFontStyle: { WR1: word('normal italic oblique') },
  IfcFontVariant: { WR1: word('normal small-caps') },
  IfcFontWeight: { WR1: word('normal small-caps 100 200 300 400 500 600 700 800 900') },
  IfcTextAlignment: { WR1: word('left right center justify') },
  IfcTextDecoration: { WR1: word('none underline overline line-through blink') },
  IfcTextTransformation: { WR1: word('capitalize uppercase lowercase none') },
};
