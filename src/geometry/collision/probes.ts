import { transformPoint } from '../../base/matrix';
import { add, addScaled, distance, dot, normalize, scale, subtract, type Vec3 } from '../../base/vector';
import type { PolyhedronBounds } from '../polyhedra/bounds';
import { windingNumber } from '../spatial/point-queries';
import { readTriangle, triangleCount, type Mesh } from '../spatial/shape-tree';
import { areaVector, newTriangle } from '../spatial/triangle';
import { CONTACT_METRES } from '../tolerances';
import type { Collider } from './collider';
import { ABOUT_HALF, faceInWorld, sinkingOf, sinkTriangle, type Crossing, type Face } from './crossings';
import { solidExtent } from './extents';

export type ColliderPair = readonly [Collider, Collider];

/** A point that may lie in both of a pair. On a sheet or a wire, it lies on the face that is given for it. */
export interface OverlapProbe {
  point: Vec3;
  faces: readonly [Face | undefined, Face | undefined];
}

export const holds = ({ mesh, isSolid }: Collider, point: Vec3): boolean =>
  !isSolid || windingNumber(mesh, point) > 0.5;

/** Along one face, towards its corner that is furthest behind the other: to that corner, or halfway through the solid. */
function towardsDeepestCorner(from: Vec3, own: Face, other: Face, { mesh }: Collider): Vec3 | undefined {
  const deepest = own.corners.reduce((a, b) => (dot(subtract(a, b), other.normal) < 0 ? a : b));
  const direction = normalize(subtract(deepest, from));
  if (!direction) return undefined;
  const extent = solidExtent(mesh, from, direction);
  // The corner itself lies on several faces, and so in none.
  const almost = Math.max(0, distance(from, deepest) - 2 * CONTACT_METRES);
  return addScaled(from, direction, extent < almost ? extent * ABOUT_HALF : almost);
}

/** Between the two faces, halfway through the overlap. */
function acrossOverlap({ point, faces }: Crossing, pair: ColliderPair): Vec3 | undefined {
  const inwards = normalize(scale(add(faces[0].normal, faces[1].normal), -1));
  if (!inwards) return undefined;
  const extent = Math.min(...pair.map(({ mesh }) => solidExtent(mesh, point, inwards)));
  return addScaled(point, inwards, extent * ABOUT_HALF);
}

/** An overlap is thinnest where the surfaces cross, so these lead from there into it. */
export function* probesFrom(crossing: Crossing, pair: ColliderPair): Generator<OverlapProbe> {
  const { point: start, faces } = crossing;
  const [a, b] = pair;
  const ways = [
    () => a.isSolid && b.isSolid && acrossOverlap(crossing, pair),
    () => b.isSolid && towardsDeepestCorner(start, faces[0], faces[1], b),
    () => a.isSolid && towardsDeepestCorner(start, faces[1], faces[0], a),
    () => !a.isSolid && !b.isSolid && start,
  ];
  for (const way of ways) {
    const point = way();
    if (point) yield { point, faces };
  }
}

const triangle = newTriangle();
const shellsByShape = new WeakMap<Mesh, number[]>();

/** The largest triangle of each connected part of a shape. */
function findShells(shape: Mesh): number[] {
  const { indices, positions } = shape;
  const count = triangleCount(shape);
  const cornerCount = indices.length / count;
  const parents = Uint32Array.from({ length: positions.length / 3 }, (_, vertex) => vertex);
  const rootOf = (vertex: number): number => {
    while (parents[vertex] !== vertex) vertex = parents[vertex] = parents[parents[vertex]];
    return vertex;
  };
  for (let at = 0; at < indices.length; at++) parents[rootOf(indices[at])] = rootOf(indices[at - (at % cornerCount)]);
  const largest = new Map<number, { index: number; size: number }>();
  const normal: Vec3 = [0, 0, 0];
  for (let index = 0; index < count; index++) {
    const shell = rootOf(indices[index * cornerCount]);
    const size = dot(areaVector(readTriangle(shape, index, triangle), normal), normal);
    if (size > (largest.get(shell)?.size ?? -1)) largest.set(shell, { index, size });
  }
  return [...largest.values()].map(({ index }) => index);
}

const isWithin = (bounds: PolyhedronBounds, point: Vec3): boolean =>
  point.every((along, axis) => along >= bounds[axis] && along <= bounds[axis + 3]);

/** A point of each connected part of one that lies in the other. A part that is wholly inside crosses nothing. */
export function* enclosedProbes(pair: ColliderPair): Generator<OverlapProbe> {
  for (const [inner, outer] of [pair, pair.toReversed()]) {
    if (!outer.isSolid) continue;
    for (const index of inner.mesh.tree.near(outer.mesh.bounds)) {
      const { shape, matrix } = inner.mesh.instances[index];
      if (!shellsByShape.has(shape)) shellsByShape.set(shape, findShells(shape));
      for (const largest of shellsByShape.get(shape)!) {
        const normal: Vec3 = [0, 0, 0];
        sinkTriangle(readTriangle(shape, largest, triangle), sinkingOf(inner), normal);
        const middle = [0, 1, 2].map((axis) => (triangle[axis] + triangle[axis + 3] + triangle[axis + 6]) / 3);
        const point = transformPoint(matrix, middle);
        if (!isWithin(outer.mesh.bounds, point)) continue;
        const face = faceInWorld(triangle, normal, matrix);
        if (!face.corners.every((corner) => isWithin(outer.mesh.bounds, corner)) || !holds(outer, point)) continue;
        yield { point, faces: inner === pair[0] ? [face, undefined] : [undefined, face] };
      }
    }
  }
}
