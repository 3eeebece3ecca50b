import fc from 'fast-check';
import { expect, test } from 'vitest';
import { prism } from '../items/extrusion';
import { faceAreas } from '../polyhedra/face-areas';
import { triangulate } from '../polyhedra/triangulate';
import { ellipseRing, region } from '../profiles/polygon';
import { shapeWindingNumber } from './winding-number';

function tube(chords, keeps = () => true) {
  const polyhedron = prism([region(ellipseRing(2, 2, chords), [ellipseRing(1, 1, chords)])], -1, [0, 0, 2]);
  const indices = triangulate(polyhedron, faceAreas(polyhedron))
    .map((corner) => polyhedron.corners[corner])
    .filter((_, at) => keeps(Math.floor(at / 3)));
  return { kind: 'triangles', positions: new Float32Array(polyhedron.points), indices: new Uint32Array(indices) };
}

const coordinate = fc.integer({ min: -300, max: 300 }).map((value) => value / 100);

test.each([
  ['few triangles', tube(24), 1e-6],
  ['many triangles', tube(2000), 0.05],
  ['small holes', tube(2000, (triangle) => triangle % 97 > 0), 0.2],
])('a tube of %s wraps the points of its wall once, and no others', (_, shape, within) => {
  const property = fc.property(coordinate, coordinate, coordinate, (x, y, z) => {
    const depth = Math.min(2 - Math.hypot(x, y), Math.hypot(x, y) - 1, 1 - Math.abs(z));
    fc.pre(Math.abs(depth) > 0.03);
    expect(Math.abs(shapeWindingNumber(shape, [x, y, z]) - Number(depth > 0))).toBeLessThan(within);
  });
  fc.assert(property, { numRuns: 200 });
});
