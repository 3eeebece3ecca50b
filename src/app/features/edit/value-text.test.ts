import { expect, test } from 'vitest';
import { parseValue, editableText } from './value-text';

test.each([
  ['single', 0.30000000000000004, '0.30000000000000004'],
  ['single', null, null],
  ['single', false, 'False'],
  ['list', ['a; b', 2], ['a; b', '2']],
  ['bounded', { lower: null, upper: 5 }, { lower: null, upper: '5' }],
  ['table', { defining: [1, 2], defined: ['a = b', 'c'] }, { defining: ['1', '2'], defined: ['a = b', 'c'] }],
])('a %s value comes back whole from its text', (kind, value, expected) => {
  expect(parseValue(editableText(value), kind)).toEqual(expected);
});
