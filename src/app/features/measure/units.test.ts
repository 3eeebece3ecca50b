import { expect, test } from 'vitest';
import { formatArea, formatLength, unitsOf } from './units';

const MILLIMETRE_FILE = { length: { symbol: 'mm', scale: 0.001 }, area: { symbol: 'm²', scale: 1 } };

test.each([
  ['file', 4.2504, '4250 mm'],
  ['metric', 4.2504, '4.250 m'],
  ['metric', -0.0001, '0.000 m'],
  ['imperial', 4, '13′ 1 1/2″'],
  ['imperial', 0.3047, '1′ 0″'],
  ['imperial', -0.0254 * (5 + 3 / 16), '−0′ 5 3/16″'],
])('in %s units, %f m reads %s', (system, metres, text) => {
  expect(formatLength(metres, unitsOf(system, MILLIMETRE_FILE))).toBe(text);
});

test('an area is in the file’s own unit of area, else in the square of its length', () => {
  expect(formatArea(10, unitsOf('file', MILLIMETRE_FILE))).toBe('10.000 m²');
  expect(formatArea(10, unitsOf('file', { length: MILLIMETRE_FILE.length }))).toBe('10000000 mm²');
  expect(formatArea(10, unitsOf('imperial'))).toBe('107.64 ft²');
});
