import fc from 'fast-check';
import { expect, test } from 'vitest';
import { IDENTITY, translation } from '../../base/matrix';
import { hasSameMeshes, moveBody } from './drawn-body';
import { isSameSurface } from './same-surface';

const SQUARE = [0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0];
const FAN = [0, 1, 4, 1, 2, 4, 2, 3, 4, 3, 0, 4];

const body = (positions, indices) => [
  {
    shape: { kind: 'triangles', positions: new Float32Array(positions), indices: new Uint32Array(indices) },
    part: { matrix: new Float64Array(IDENTITY) },
  },
];
const square = body(SQUARE, [0, 1, 2, 0, 2, 3]);

test('a triangle is the same whichever corner comes first', () => {
  expect(hasSameMeshes(square, body(SQUARE, [1, 2, 0, 3, 0, 2]), 0)).toBe(true);
  expect(hasSameMeshes(square, body(SQUARE, [0, 1, 3, 1, 2, 3]), 0)).toBe(false);
});

test('a square is the same in any fan of triangles, unless one is missing, its hub is raised or it has moved', () => {
  const inside = fc.integer({ min: 5, max: 95 }).map((percent) => percent / 100);
  const property = fc.property(inside, inside, (x, y) => {
    const fan = (height, indices = FAN) => body([...SQUARE, x, y, height], indices);
    expect(isSameSurface(square, fan(0.0005), 0.001)).toBe(true);
    expect(isSameSurface(square, fan(0.003), 0.001)).toBe(false);
    expect(isSameSurface(square, fan(0, FAN.slice(3)), 0.001)).toBe(false);
    expect(isSameSurface(square, moveBody(fan(0), translation([0.003, 0, 0])), 0.001)).toBe(false);
  });
  fc.assert(property, { numRuns: 30 });
});
