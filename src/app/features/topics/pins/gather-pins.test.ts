import { expect, test } from 'vitest';
import { gatherPins } from './gather-pins';

test('pins that would overlap become one, and those out of view get none', () => {
  const places = {
    a: { x: 35, y: 50 },
    b: { x: 45, y: 55 },
    c: { x: 90, y: 50 },
    beside: { x: 120, y: 5 },
    behind: null,
  };
  const pins = gatherPins(Object.keys(places), (name) => places[name], { width: 100, height: 100 });
  expect(pins.map(({ items }) => items)).toEqual([['a', 'b'], ['c']]);
});
