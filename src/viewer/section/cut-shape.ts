import earcut from 'earcut';
import { Matrix4, Vector3 } from 'three';
import type { Shape } from '../../geometry/mesh-batch';
import { perpendicular, type Vec2 } from '../../base/vector';
import type { Region } from '../../geometry/profiles/polygon';
import type { CutPlane } from '../types';
import type { Segment } from '../../geometry/section/chain-segments';
import { heightAbove, IN_PLANE } from './planes';

/** A frame whose XY plane is the cut, with its origin beside a point so that numbers in it stay small. */
export function frameOfCut(plane: CutPlane, near: Vector3): Matrix4 {
  const z = new Vector3(...plane.normal);
  const x = new Vector3(...perpendicular(plane.normal));
  const origin = near.clone().addScaledVector(z, -heightAbove(plane, near));
  return new Matrix4().makeBasis(x, z.clone().cross(x), z).setPosition(origin);
}

/** Where the triangles of a shape cross z = 0, once `matrix` has moved them. */
export function cutSegments({ positions, indices }: Shape, matrix: Matrix4): Segment[] {
  const m = matrix.elements;
  const coordinate = (vertex: number, axis: number): number =>
    m[axis] * positions[vertex * 3] +
    m[axis + 4] * positions[vertex * 3 + 1] +
    m[axis + 8] * positions[vertex * 3 + 2] +
    m[axis + 12];
  const heights = new Float64Array(positions.length / 3).map((_, vertex) => coordinate(vertex, 2));
  const isAbove = (vertex: number): boolean => heights[vertex] > IN_PLANE;

  // Always taken from below, so that the two triangles at an edge get the very same point.
  const crossing = (one: number, other: number): Vec2 => {
    const [below, above] = isAbove(one) ? [other, one] : [one, other];
    const share = Math.max(0, -heights[below] / (heights[above] - heights[below]));
    const between = (axis: number): number => coordinate(below, axis) * (1 - share) + coordinate(above, axis) * share;
    return [between(0), between(1)];
  };

  const segments: Segment[] = [];
  for (let i = 0; i < indices.length; i += 3) {
    const a = indices[i];
    const b = indices[i + 1];
    const c = indices[i + 2];
    if (isAbove(a) === isAbove(b) && isAbove(b) === isAbove(c)) continue;
    const lone = isAbove(a) === isAbove(b) ? c : isAbove(a) === isAbove(c) ? b : a;
    segments.push([crossing(lone, lone === a ? b : a), crossing(lone, lone === c ? b : c)]);
  }
  return segments;
}

/** The regions as a flat shape at z = 0, with their outlines as its edges. */
export function capShape(regions: readonly Region[]): Shape {
  const positions: number[] = [];
  const indices: number[] = [];
  const edges: number[] = [];
  for (const { outer, holes } of regions) {
    const first = positions.length / 3;
    const starts = [outer, ...holes].map((ring) => {
      const start = positions.length / 3;
      ring.forEach(([x, y], at) => {
        positions.push(x, y, 0);
        edges.push(start + at, start + ((at + 1) % ring.length));
      });
      return start - first;
    });
    for (const index of earcut(positions.slice(first * 3), starts.slice(1), 3)) indices.push(first + index);
  }
  return {
    key: -1,
    kind: 'triangles',
    positions: new Float32Array(positions),
    indices: new Uint32Array(indices),
    edges: new Uint32Array(edges),
  };
}
