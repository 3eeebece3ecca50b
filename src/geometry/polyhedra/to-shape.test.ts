import fc from 'fast-check';
import { expect, test } from 'vitest';
import { boxBody, prism } from '../items/extrusion';
import { ellipseRing } from '../profiles/polygon';
import { faceAreas, signedVolume } from './face-areas';
import { Polyhedron } from './polyhedron';
import { connect, toShape } from './to-shape';
import { weld } from './weld';

const shapeOf = (polyhedron) => toShape(connect(polyhedron, 1e-5));

function volumeOf({ positions, indices }) {
  const triangles = Polyhedron.ofTriangles(positions, indices);
  return signedVolume(triangles, faceAreas(triangles));
}

function joined(...parts) {
  const all = new Polyhedron();
  for (const [source, isReversed] of parts) {
    for (let face = 0; face < source.faceCount; face++) all.addFaceOf(source, face, isReversed(face));
  }
  return all;
}

test('a box of loose triangles has twelve edges and is shaded flat', () => {
  const { positions, indices } = shapeOf(boxBody([0, 0, 0, 1, 2, 3]));
  const shape = shapeOf(joined([Polyhedron.ofTriangles(positions, indices), () => false]));
  expect([shape.positions.length / 3, shape.edges.length / 2, shape.normals]).toEqual([8, 12, undefined]);
});

test('a cylinder has edges only around its ends, and normals that point away from its axis', () => {
  const { positions, normals, edges } = shapeOf(prism([{ outer: ellipseRing(0.1, 0.1, 16), holes: [] }], 0, [0, 0, 2]));
  expect(edges.length / 2).toBe(32);
  const onSide = normals.flatMap((value, at) => (at % 3 === 2 && Math.abs(value) < 0.5 ? [at - 2] : []));
  expect(onSide).toHaveLength(32);
  for (const at of onSide) expect(normals[at]).toBeCloseTo(positions[at] * 10);
});

test('a low roof keeps its ridge', () => {
  const shape = shapeOf(
    prism(
      [
        {
          outer: [
            [-5, 0],
            [5, 0],
            [0, 1],
          ],
          holes: [],
        },
      ],
      0,
      [0, 0, 8],
    ),
  );
  expect([shape.edges.length / 2, shape.normals]).toEqual([9, undefined]);
});

test('separate shells look outward, whichever way their faces were wound', () => {
  const property = fc.property(fc.array(fc.boolean(), { minLength: 12, maxLength: 12 }), (turned) => {
    const both = joined(
      [boxBody([0, 0, 0, 1, 1, 1]), (face) => turned[face]],
      [boxBody([3, 0, 0, 5, 1, 1]), (face) => turned[face + 6]],
    );
    expect(volumeOf(shapeOf(both))).toBeCloseTo(3);
  });
  fc.assert(property);
});

test.each([false, true])('a cavity stays one (all inside out: %s)', (insideOut) => {
  const hollow = joined(
    [boxBody([0, 0, 0, 3, 3, 3]), () => insideOut],
    [boxBody([1, 1, 1, 2, 2, 2]), () => !insideOut],
  );
  expect(volumeOf(shapeOf(hollow))).toBeCloseTo(26);
});

test('points are welded exactly when they are within the tolerance', () => {
  const point = fc.array(fc.integer({ min: -2000, max: 2000 }), { minLength: 3, maxLength: 3 });
  const property = fc.property(fc.uniqueArray(point, { selector: String }), (points) => {
    const spaced = points.flat().map((value) => value * 4);
    const numbers = points.map((_, at) => at);
    expect(weld([...spaced, ...spaced.map((value) => value + 0.9)], 1)).toEqual([...numbers, ...numbers]);
  });
  fc.assert(property);
});
