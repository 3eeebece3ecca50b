import { transformPoint } from '../../base/matrix';
import { add, cross, length, normalize, scale, subtract, type Vec3 } from '../../base/vector';
import type { CutPart } from '../../geometry/section/cut-element';
import { readTriangle, triangleCount } from '../../geometry/spatial/shape-tree';
import { newTriangle } from '../../geometry/spatial/triangle';

export interface SurfaceSample {
  point: Vec3;
  /** None on a curve. */
  normal?: Vec3;
}

/** Enough triangles to stand for any shape. */
const MOST_TRIANGLES = 2000;
/** The steps of the R2 sequence, which spreads points evenly over a square. */
const R2 = [0.7548777, 0.5698403];

/** Points spread evenly over the area of the parts, the same ones each time. */
export function surfaceSamples(parts: readonly CutPart[], count: number): SurfaceSample[] {
  const triangles = someTriangles(parts);
  const sizes = triangles.map((corners) => length(areaOf(corners)) + Number.EPSILON);
  const step = sizes.reduce((sum, size) => sum + size, 0) / count;
  const samples: SurfaceSample[] = [];
  let passed = 0;
  triangles.forEach((corners, at) => {
    passed += sizes[at];
    while ((samples.length + 0.5) * step < passed) {
      samples.push({ point: pointIn(corners, samples.length), normal: normalize(areaOf(corners)) });
    }
  });
  return samples;
}

const areaOf = ([a, b, c]: Vec3[]): Vec3 => cross(subtract(b, a), subtract(c, a));

function someTriangles(parts: readonly CutPart[]): Vec3[][] {
  const stride = Math.ceil(parts.reduce((sum, { shape }) => sum + triangleCount(shape), 0) / MOST_TRIANGLES);
  const triangles: Vec3[][] = [];
  const read = newTriangle();
  let next = 0;
  for (const { shape, matrix } of parts) {
    for (; next < triangleCount(shape); next += stride) {
      readTriangle(shape, next, read);
      triangles.push([0, 3, 6].map((at) => transformPoint(matrix, [read[at], read[at + 1], read[at + 2]])));
    }
    next -= triangleCount(shape);
  }
  return triangles;
}

function pointIn([a, b, c]: Vec3[], index: number): Vec3 {
  const shares = R2.map((step) => (0.3 + step * index) % 1);
  const [u, v] = shares[0] + shares[1] > 1 ? shares.map((share) => 1 - share) : shares;
  return add(a, add(scale(subtract(b, a), u), scale(subtract(c, a), v)));
}
