import fc from 'fast-check';
import { expect, test } from 'vitest';
import { add, rotate } from '../../base/vector';
import { angleAt, polygonSize } from './quantities';

const L_SHAPE = [
  [0, 0],
  [4, 0],
  [4, 1],
  [1, 1],
  [1, 3],
  [0, 3],
];

test('an L keeps its area and its angles however it is turned, and however far out', () => {
  const angle = fc.double({ min: 0, max: 6.28, noNaN: true });
  fc.assert(
    fc.property(angle, angle, (tilt, turn) => {
      const corners = L_SHAPE.map(([x, y]) =>
        add(rotate(rotate([x, y, 0], [1, 0, 0], tilt), [0, 0, 1], turn), [5e6, 6e6, 0]),
      );
      const close = (value) => expect.closeTo(value, 6);
      expect(polygonSize(corners)).toEqual({
        area: close(6),
        perimeter: close(14),
        warp: close(0),
        crossesItself: false,
      });
      expect(angleAt(corners)).toBeCloseTo(90, 5);
    }),
  );
});

test('a bow tie and a warped outline are told from a plain one', () => {
  expect(
    polygonSize([
      [0, 0, 0],
      [2, 0, 2],
      [2, 0, 0],
      [0, 0, 2],
    ]).crossesItself,
  ).toBe(true);
  expect(
    polygonSize([
      [0, 0, 0],
      [9, 0, 0],
      [9, 9, 0.2],
      [0, 9, 0],
    ]).warp,
  ).toBeCloseTo(0.1, 3);
});
