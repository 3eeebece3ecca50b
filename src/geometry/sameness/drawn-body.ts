import { multiply, type Matrix } from '../../base/matrix';
import type { ElementMeshes } from '../element-meshes';
import type { PolyhedronBounds } from '../polyhedra/bounds';
import { ElementMesh } from '../spatial/element-mesh';

/** All that is drawn of one element. */
export type DrawnBody = ElementMeshes['parts'];
type PlacedShape = DrawnBody[number];

const meshes = new WeakMap<DrawnBody, ElementMesh>();

export function meshOf(body: DrawnBody): ElementMesh {
  if (!meshes.has(body))
    meshes.set(body, new ElementMesh(body.map(({ shape, part }) => ({ shape, matrix: part.matrix }))));
  return meshes.get(body)!;
}

export const boundsOfBody = (body: DrawnBody): PolyhedronBounds => meshOf(body).bounds;

export function moveBody(body: DrawnBody, motion: Matrix): DrawnBody {
  return body.map(({ shape, part }) => ({
    shape,
    part: { ...part, matrix: new Float64Array(multiply(motion, [...part.matrix])) },
  }));
}

/** The greatest distance between like sides of two boxes. */
export function boundsGap(a: PolyhedronBounds, b: PolyhedronBounds): number {
  return Math.max(...a.map((side, at) => Math.abs(side - b[at])));
}

/** Packing a model may start a triangle at another of its corners. */
function hasSameTriangles(a: ArrayLike<number>, b: ArrayLike<number>): boolean {
  for (let at = 0; at < a.length; at += 3) {
    const turn = a[at] === b[at] ? 0 : a[at] === b[at + 1] ? 1 : 2;
    for (let corner = 0; corner < 3; corner++) if (a[at + corner] !== b[at + ((corner + turn) % 3)]) return false;
  }
  return true;
}

/** Whether both have the same triangles, corner for corner. That settles most elements at little cost. */
export function isSameMesh(a: PlacedShape, b: PlacedShape | undefined, tolerance: number): boolean {
  if (!b || a.shape.kind !== b.shape.kind) return false;
  const { positions: p, indices } = a.shape;
  const { positions: q, indices: otherIndices } = b.shape;
  if (p.length !== q.length || indices.length !== otherIndices.length) return false;
  const m = a.part.matrix;
  const n = b.part.matrix;
  for (let at = 0; at < p.length; at += 3) {
    let squared = 0;
    for (let axis = 0; axis < 3; axis++) {
      const from = m[axis] * p[at] + m[axis + 4] * p[at + 1] + m[axis + 8] * p[at + 2] + m[axis + 12];
      const to = n[axis] * q[at] + n[axis + 4] * q[at + 1] + n[axis + 8] * q[at + 2] + n[axis + 12];
      squared += (to - from) ** 2;
    }
    if (squared > tolerance * tolerance) return false;
  }
  return a.shape.kind === 'triangles'
    ? hasSameTriangles(indices, otherIndices)
    : indices.every((index, at) => index === otherIndices[at]);
}

export function hasSameMeshes(a: DrawnBody, b: DrawnBody, tolerance: number): boolean {
  return a.length === b.length && a.every((part, at) => isSameMesh(part, b[at], tolerance));
}
