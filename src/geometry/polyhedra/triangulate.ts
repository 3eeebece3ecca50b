import type { Vec2 } from '../../base/vector';
import { fillRings } from './fill-rings';
import type { Polyhedron } from './polyhedron';

/** Three corners (not points) for each triangle. Faces with no area give none. */
export function triangulate(polyhedron: Polyhedron, areas: number[]): number[] {
  const triangles: number[] = [];
  for (let face = 0; face < polyhedron.faceCount; face++) triangulateFace(polyhedron, face, areas, triangles);
  return triangles;
}

/** Adds the corners of one face's triangles to a list. */
export function triangulateFace(polyhedron: Polyhedron, face: number, areas: number[], triangles: number[]): void {
  const { loops, faces } = polyhedron;
  const x = Math.abs(areas[face * 3]);
  const y = Math.abs(areas[face * 3 + 1]);
  const z = Math.abs(areas[face * 3 + 2]);
  if (!(x + y + z > 0)) return;
  // The face is seen along its normal's main axis, with the other two in the order that keeps its sense.
  const main = x > y && x > z ? 0 : y > z ? 1 : 2;
  const forward = areas[face * 3 + main] > 0;
  const u = (main + (forward ? 1 : 2)) % 3;
  const v = (main + (forward ? 2 : 1)) % 3;
  const start = loops[faces[face]];
  const end = loops[faces[face + 1]];
  if (faces[face + 1] - faces[face] === 1 && (end - start === 3 || isConvex(polyhedron, start, end, u, v))) {
    for (let corner = start + 2; corner < end; corner++) triangles.push(start, corner - 1, corner);
  } else {
    for (const corner of fillRings(flattened(polyhedron, face, u, v))) triangles.push(start + corner);
  }
}

function turn(
  { points, corners }: Polyhedron,
  first: number,
  second: number,
  third: number,
  u: number,
  v: number,
): number {
  const a = corners[first] * 3;
  const b = corners[second] * 3;
  const c = corners[third] * 3;
  return (
    (points[b + u] - points[a + u]) * (points[c + v] - points[a + v]) -
    (points[b + v] - points[a + v]) * (points[c + u] - points[a + u])
  );
}

function isConvex(polyhedron: Polyhedron, start: number, end: number, u: number, v: number): boolean {
  for (let corner = start, before = end - 1, earlier = end - 2; corner < end; earlier = before, before = corner++) {
    if (turn(polyhedron, earlier, before, corner, u, v) <= 0) return false;
  }
  return true;
}

function flattened({ points, corners, loops, faces }: Polyhedron, face: number, u: number, v: number): Vec2[][] {
  const rings: Vec2[][] = [];
  for (let loop = faces[face]; loop < faces[face + 1]; loop++) {
    const ring: Vec2[] = [];
    for (let corner = loops[loop]; corner < loops[loop + 1]; corner++) {
      ring.push([points[corners[corner] * 3 + u], points[corners[corner] * 3 + v]]);
    }
    rings.push(ring);
  }
  return rings;
}
