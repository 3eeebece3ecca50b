import { expect, test } from 'vitest';
import { parseValueFilter } from './value-filter';

test.each([
  ['25.0', [25, 25.02, '25.0'], [25.03, '25 mm', null]],
  ['25 ~ 60', [25, 60, '30', [1, 40]], [24.9, 61, 'x', true]],
  ['~60', [-1e9, 60], [61]],
  ['25~', [25, 1e9], [24]],
  ['Window …', ['Window 3', 'window 4'], ['A Window 3', 'Window']],
  ['...sewer...', ['sewer', 'Main sewerage'], ['sew er']],
  ['a...a', ['aa', 'aba'], ['a']],
  ['Du; Dn; 5~6', ['du', 'Dn', 5.5], ['D', 7]],
  ['0,24', [0.24, '0,24'], [24, 0]],
  ['0,2~1,5; 7', [0.2, '1,25', 7], [2, 15]],
  ['1,200', ['1,200'], [1.2, 1200]],
  ['yes', [true, 'Yes'], [false]],
  ['F', [false], [true, null]],
  ['a;b~c', ['a;b~c', 'b~c'], ['c']],
  ['', [0, '', false], [null, undefined, []]],
])('filter "%s"', (text, passing, failing) => {
  const filter = parseValueFilter(text);
  expect([...passing, ...failing].filter(filter)).toEqual(passing);
});

test('integers and letter case can be held exact', () => {
  expect(parseValueFilter('2000')(2001)).toBe(true);
  expect(parseValueFilter('2000', { integers: true })(2001)).toBe(false);
  expect(parseValueFilter('roof', { matchCase: true })('Roof')).toBe(false);
});
