import fc from 'fast-check';
import { Euler, Matrix4, Triangle, Vector3 } from 'three';
import { expect, test } from 'vitest';
import { transformPoint } from '../../base/matrix';
import { distance, lerp, normalize, scale } from '../../base/vector';
import { boxes, sceneShapeOf } from '../../testing/scenes';
import { BoxTree } from './box-tree';
import { closestPoints } from './closest-points';
import { ElementMesh, elementTree } from './element-mesh';
import { closestPoint, rayDistances, windingNumber } from './point-queries';
import { shapeTree } from './shape-tree';

const number = (min, max) => fc.integer({ min: min * 64, max: max * 64 }).map((value) => value / 64);
const point = fc.tuple(number(-4, 4), number(-4, 4), number(-4, 4));
const placement = fc
  .tuple(point, point, fc.constantFrom([1, 1, 1], [-1, 1, 1], [2, 0.5, -1]))
  .map(([turn, at, stretch]) =>
    new Matrix4()
      .makeRotationFromEuler(new Euler(...turn))
      .scale(new Vector3(...stretch))
      .setPosition(...at),
  );
const CUBE = boxes([
  [-1, -1, -1],
  [1, 1, 1],
]);
const meshOf = (shape, matrix = new Matrix4()) => new ElementMesh([{ shape, matrix: matrix.elements }]);
const soupOf = (corners) => sceneShapeOf('triangles', corners, [...corners.keys()]);
const soup = fc.array(fc.tuple(point, point, point), { minLength: 1, maxLength: 12 }).map((all) => all.flat());

test('a box tree finds just the boxes that trying each would', () => {
  const box = fc.tuple(point, number(0, 2)).map(([at, size]) => [...at, ...at.map((value) => value + size)]);
  fc.assert(
    fc.property(fc.array(box, { maxLength: 60 }), box, number(-1, 1), (all, probe, gap) => {
      const meets = (one) => [0, 1, 2].every((i) => one[i] <= probe[i + 3] + gap && probe[i] <= one[i + 3] + gap);
      const found = elementTree(all.map((bounds) => ({ bounds }))).near(probe, gap);
      expect(found.sort((a, b) => a - b)).toEqual([...all.keys()].filter((index) => meets(all[index])));
    }),
  );
});

test('boxes at one place, or ever farther apart, do not make the tree a chain', () => {
  for (const placeOf of [() => 1, (index) => 1.01 ** index]) {
    const all = Float64Array.from({ length: 30_000 * 6 }, (_, at) => placeOf(Math.floor(at / 6)));
    expect(new BoxTree(all).near([0, 0, 0, Infinity, Infinity, Infinity])).toHaveLength(30_000);
  }
});

test('the closest point of a placed mesh is that of its closest triangle', () => {
  fc.assert(
    fc.property(soup, placement, point, (corners, matrix, probe) => {
      const placed = corners.map((corner) => new Vector3(...corner).applyMatrix4(matrix));
      const triangles = placed.flatMap((_, at) => (at % 3 === 0 ? new Triangle(...placed.slice(at, at + 3)) : []));
      fc.pre(triangles.every((triangle) => triangle.getArea() > 1e-3));
      const from = new Vector3(...probe);
      const gaps = triangles.map((triangle) => triangle.closestPointToPoint(from, new Vector3()).distanceTo(from));
      const found = closestPoint(meshOf(soupOf(corners), matrix), probe);
      expect(found.distance).toBeCloseTo(Math.min(...gaps), 4);
      expect(distance(found.point, probe)).toBeCloseTo(found.distance, 9);
    }),
  );
});

test('the closest points of two meshes lie on them, and no sampled point is closer', () => {
  fc.assert(
    fc.property(soup, placement, placement, (corners, first, second) => {
      const [a, b] = [meshOf(soupOf(corners), first), meshOf(CUBE, second)];
      const found = closestPoints(a, b);
      expect(closestPoint(a, found.onA).distance).toBeLessThan(1e-6);
      expect(closestPoint(b, found.onB).distance).toBeLessThan(1e-6);
      expect(distance(found.onA, found.onB)).toBeCloseTo(found.distance, 6);
      expect(closestPoints(b, a).distance).toBeCloseTo(found.distance, 6);
      for (let step = 0; step <= 20; step++) {
        const sample = transformPoint(first.elements, lerp(corners[0], corners[1], step / 20));
        expect(closestPoint(b, sample).distance).toBeGreaterThan(found.distance - 1e-5);
      }
    }),
  );
});

test('crossed edges are measured between their middles, far from the origin too', () => {
  const onEdge = (turn, z) => meshOf(CUBE, new Matrix4().makeRotationFromEuler(turn).setPosition(5e6, 5e6, z));
  const [a, b] = [onEdge(new Euler(Math.PI / 4, 0, 0), 0), onEdge(new Euler(0, Math.PI / 4, 0), 3)];
  expect(closestPoints(a, b).distance).toBeCloseTo(3 - 2 * Math.SQRT2, 7);
  expect(closestPoints(a, b, 0.1)).toBeUndefined();
});

test('lines and points have distances too', () => {
  const ends = [
    [-5, 0, 3],
    [5, 0, 3],
  ];
  expect(closestPoints(meshOf(sceneShapeOf('lines', ends, [0, 1])), meshOf(CUBE)).distance).toBeCloseTo(2);
  expect(closestPoints(meshOf(sceneShapeOf('points', ends, [0])), meshOf(CUBE)).distance).toBeCloseTo(Math.hypot(4, 2));
});

test('the winding number is 1 inside and 0 outside, however the solid is placed', () => {
  fc.assert(
    fc.property(placement, point, (matrix, local) => {
      const reach = Math.max(...local.map((value) => Math.abs(value / 3)));
      fc.pre(Math.abs(reach - 1) > 1e-3);
      const probe = transformPoint(matrix.elements, scale(local, 1 / 3));
      expect(windingNumber(meshOf(CUBE, matrix), probe)).toBeCloseTo(reach < 1 ? 1 : 0, 4);
    }),
  );
});

test('a ray meets the same triangles with a tree as without', () => {
  fc.assert(
    fc.property(soup, point, point, (corners, origin, towards) => {
      const direction = normalize(towards) ?? [0, 0, 1];
      const shape = soupOf(corners);
      const without = rayDistances(meshOf(shape), origin, direction);
      shapeTree(shape);
      expect(rayDistances(meshOf(shape), origin, direction)).toEqual(without);
    }),
  );
  expect(rayDistances(meshOf(CUBE), [0.5, 0, -3], [0, 0, 1])).toEqual([2, 4]);
});
