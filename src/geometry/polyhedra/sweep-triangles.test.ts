import fc from 'fast-check';
import { expect, test } from 'vitest';
import { leftOf } from '../booleans/rings';
import { signedArea } from '../profiles/polygon';
import { sweepTriangles } from './sweep-triangles';

const star = (radii, x, y) =>
  radii.map((radius, at) => {
    const angle = (2 * Math.PI * at) / radii.length;
    return [x + radius * Math.cos(angle), y + radius * Math.sin(angle)];
  });
const radii = (least, most) =>
  fc.array(
    fc.integer({ min: least, max: most }).map((value) => value / 10),
    { minLength: 8, maxLength: 30 },
  );
const box = (x, y, width, height) => [
  [x, y],
  [x + width, y],
  [x + width, y + height],
  [x, y + height],
];

const starWithHoles = fc
  .tuple(radii(100, 200), fc.array(radii(1, 9), { maxLength: 16 }))
  .map(([outline, holes]) => [
    star(outline, 3, 3),
    ...holes.map((hole, at) => star(hole, 2 * (at % 4), 2 * (at >> 2)).reverse()),
  ]);
const wallWithWindows = fc
  .integer({ min: 1, max: 40 })
  .map((count) => [
    box(-1, -1, 11, 6),
    ...Array.from({ length: count }, (_, at) => box(at % 10, Math.floor(at / 10), 0.5, 0.5).reverse()),
  ]);

test('the triangles cover an outline less its holes once, however it is turned', () => {
  const heading = fc.oneof(fc.constantFrom(0, Math.PI / 2, Math.PI), fc.double({ min: 0, max: 7, noNaN: true }));
  const property = fc.property(fc.oneof(starWithHoles, wallWithWindows), heading, (upright, angle) => {
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    const rings = upright.map((ring) => ring.map(([x, y]) => [x * cos - y * sin, x * sin + y * cos]));
    const corners = sweepTriangles(rings).map((corner) => rings.flat()[corner]);
    const areas = corners.flatMap((corner, at) =>
      at % 3 === 0 ? [leftOf(corner, corners[at + 1], corners[at + 2]) / 2] : [],
    );
    expect(-Math.min(...areas)).toBeLessThan(1e-9);
    expect(areas.reduce((sum, area) => sum + area)).toBeCloseTo(rings.reduce((sum, ring) => sum + signedArea(ring), 0));
  });
  fc.assert(property, { numRuns: 200 });
});

test('rings that cross give no triangles', () => {
  expect(sweepTriangles([box(0, 0, 4, 4), box(3, 1, 3, 1).reverse()])).toBe(undefined);
});
