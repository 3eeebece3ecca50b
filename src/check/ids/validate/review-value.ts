import { LintelError } from '../../../base/errors';
import type { NoteIssue } from '../document/issues';
import {
  BOUNDS,
  IDS_BASES,
  IGNORED_CONSTRAINTS,
  isOneOf,
  LENGTHS,
  type Constraint,
  type IdsValue,
  type Restriction,
} from '../document/model';
import { compilePattern } from '../pattern/compile-pattern';
import { hasNeedlessEscape } from '../pattern/parse-pattern';
import { quotedValue } from '../wording';
import { isTemporal, magnitudeOf } from '../xsd-values';

function reviewPattern(pattern: string, note: NoteIssue): void {
  try {
    compilePattern(pattern);
  } catch (error) {
    if (!(error instanceof LintelError)) throw error;
    return note('bad-pattern', `The pattern ${quotedValue(pattern)} cannot be used: ${error.message}.`);
  }
  if (/^\^|[^\\]\$$/.test(pattern)) {
    note(
      'doubtful',
      `In the pattern ${quotedValue(pattern)}, ^ and $ are plain characters. A pattern always covers the whole value.`,
    );
  }
  if (pattern !== pattern.trim()) reviewLiteral(pattern, note);
  if (hasNeedlessEscape(pattern)) {
    note(
      'doubtful',
      `The pattern ${quotedValue(pattern)} escapes a character that XSD does not. Other tools may refuse it.`,
    );
  }
}

function reviewLiteral(text: string, note: NoteIssue): void {
  if (text === '') note('doubtful', 'An empty value matches nothing.');
  else if (text !== text.trim())
    note('doubtful', `${quotedValue(text)} starts or ends with white space, which counts.`);
}

function reviewConstraint({ kind, value }: Constraint, base: string | undefined, note: NoteIssue): void {
  if (kind === 'pattern') reviewPattern(value, note);
  else if (kind === 'enumeration') reviewLiteral(value, note);
  else if (isOneOf(BOUNDS, kind) && magnitudeOf(value, base) === undefined) {
    note(
      'contradiction',
      `The ${kind} ${quotedValue(value)} is not ${isTemporal(base) ? `an xs:${base}` : 'a number, such as 2.5'}.`,
    );
  } else if (isOneOf(IGNORED_CONSTRAINTS, kind))
    note('doubtful', `IDS gives ${kind} no meaning, so it is not checked.`);
  const isCount = isOneOf(LENGTHS, kind) || kind === 'totalDigits' || kind === 'fractionDigits';
  if (isCount && !/^\+?\d+$/.test(value.trim()))
    note('incomplete', `The ${kind} ${quotedValue(value)} is not a whole number.`);
}

function reviewRange({ base, constraints }: Restriction, note: NoteIssue): void {
  for (const kinds of [BOUNDS, LENGTHS]) {
    const limitAt = (end: string): number => {
      const constraint = constraints.find(({ kind }) => isOneOf(kinds, kind) && kind.startsWith(end));
      return (constraint && magnitudeOf(constraint.value, kinds === BOUNDS ? base : 'integer')) ?? NaN;
    };
    if (limitAt('min') > limitAt('max')) note('contradiction', 'The lower limit is above the upper one.');
  }
}

/** What can be said of a parameter without knowing what it is compared with. */
export function reviewValue(value: IdsValue, note: NoteIssue): void {
  if (typeof value === 'string') return reviewLiteral(value, note);
  const { base, constraints } = value;
  if (base === undefined) note('doubtful', 'The restriction has no base, such as xs:string.', value);
  else if (!/^[A-Za-z_][\w.-]*$/.test(base))
    note('bad-field', `The base ${quotedValue(base)} is not the name of a type.`, value);
  else if (!IDS_BASES.includes(base)) note('doubtful', `xs:${base} is not one of the base types of IDS.`, value);
  if (constraints.length === 0) note('doubtful', 'The restriction is empty, so it accepts any value.', value);
  for (const constraint of constraints)
    reviewConstraint(constraint, base, (code, message) => note(code, message, constraint));
  reviewRange(value, (code, message) => note(code, message, value));
}
