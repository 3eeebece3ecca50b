import fc from 'fast-check';
import { expect, it } from 'vitest';
import { distance, rotate } from '../../../base/vector';
import { misusedEdges } from './edge-usage';
import { warpOf } from './flatness';
import { countPieces } from './pieces';
import { findRepeatedPoint } from './repeated-points';
import { findSelfIntersection } from './self-intersection';

const holds = (property) => fc.assert(property, { seed: 1, numRuns: 100 });
const radii = fc.array(fc.integer({ min: 5, max: 50 }), { minLength: 5, maxLength: 40 });
/** A star-shaped ring, which cannot meet itself. */
const starOf = (sizes) => sizes.map((size, at) => rotate([size, 0, 0], [0, 0, 1], (2 * Math.PI * at) / sizes.length));
const prismOf = (ring, shift = 0) => {
  const [bottom, top] = [0, 1].map((height) => ring.map(([x, y]) => [x + shift, y, height]));
  const sides = bottom.map((point, at) => [
    point,
    bottom[(at + 1) % ring.length],
    top[(at + 1) % ring.length],
    top[at],
  ]);
  return [bottom.toReversed(), top, ...sides];
};

it('finds a crossing in a convex ring with two corners swapped, and none in a star', () => {
  holds(
    fc.property(radii, (sizes) => {
      expect(findSelfIntersection(starOf(sizes), 1e-5)).toBeUndefined();
      const [first, second, ...rest] = starOf(sizes.map(() => 10));
      expect(findSelfIntersection([second, first, ...rest], 1e-5)).toBeDefined();
    }),
  );
});

it('finds the edges of a missing face, and the pieces of a shell', () => {
  holds(
    fc.property(radii, fc.nat(), (sizes, choice) => {
      const faces = prismOf(starOf(sizes));
      const missing = faces[choice % faces.length];
      expect(misusedEdges(faces)).toEqual([]);
      expect(misusedEdges(faces.filter((face) => face !== missing))).toHaveLength(missing.length);
      expect(countPieces(faces.map((loop) => [loop]))).toBe(1);
      expect(countPieces([...faces, ...prismOf(starOf(sizes), 500)].map((loop) => [loop]))).toBe(2);
    }),
  );
});

it('calls a face flat however it is turned, and far from the origin', () => {
  holds(
    fc.property(radii, fc.integer({ min: 0, max: 628 }), (sizes, turn) => {
      const placed = (ring) => [
        ring.map((point) => rotate(point, [0.6, 0, 0.8], turn / 100).map((part) => part + 5e6)),
      ];
      const [[x, y], ...rest] = starOf(sizes);
      expect(warpOf(placed([[x, y, 0], ...rest]), 1e-5)).toBeUndefined();
      expect(warpOf(placed([[x, y, 0.1], ...rest]), 1e-5)).toBeGreaterThan(1e-5);
    }),
  );
});

it('finds a repeated point exactly when a look at all pairs does', () => {
  const coordinate = fc.integer({ min: 0, max: 25 });
  holds(
    fc.property(fc.array(fc.tuple(coordinate, coordinate, coordinate), { maxLength: 60, size: 'max' }), (points) => {
      const hasRepeat = points.some((point, at) => points.slice(0, at).some((other) => distance(point, other) < 1.5));
      expect(findRepeatedPoint(points, 1.5) !== undefined).toBe(hasRepeat);
    }),
  );
});
