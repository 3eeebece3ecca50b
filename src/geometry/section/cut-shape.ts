import type { Matrix } from '../../base/matrix';
import type { Vec2 } from '../../base/vector';
import type { Mesh } from '../spatial/shape-tree';
import type { Segment } from './segment-graph';
import { IN_PLANE_METRES } from '../tolerances';

let heights = new Float64Array(1024);

/** Where the triangles of a shape cross z = 0, once `m` has moved them. */
export function cutSegments({ kind, positions, indices }: Mesh, m: Matrix): Segment[] {
  const segments: Segment[] = [];
  if (kind !== 'triangles') return segments;
  if (heights.length * 3 < positions.length) heights = new Float64Array(positions.length);
  for (let vertex = 0; vertex * 3 < positions.length; vertex++) heights[vertex] = placed(positions, vertex, m, 2);
  for (let at = 0; at < indices.length; at += 3) {
    const a = indices[at];
    const b = indices[at + 1];
    const c = indices[at + 2];
    const isAAbove = heights[a] > IN_PLANE_METRES;
    const isBWithA = heights[b] > IN_PLANE_METRES === isAAbove;
    const isCWithA = heights[c] > IN_PLANE_METRES === isAAbove;
    if (isBWithA && isCWithA) continue;
    const lone = isBWithA ? c : isCWithA ? b : a;
    segments.push([crossing(positions, lone, lone === a ? b : a, m), crossing(positions, lone, lone === c ? b : c, m)]);
  }
  return segments;
}

function placed(positions: Float32Array, vertex: number, m: Matrix, axis: number): number {
  const at = vertex * 3;
  return m[axis] * positions[at] + m[axis + 4] * positions[at + 1] + m[axis + 8] * positions[at + 2] + m[axis + 12];
}

/** Always taken from below, so that the two triangles at an edge get the very same point. */
function crossing(positions: Float32Array, one: number, other: number, m: Matrix): Vec2 {
  const below = heights[one] > IN_PLANE_METRES ? other : one;
  const above = below === one ? other : one;
  const share = Math.max(0, -heights[below] / (heights[above] - heights[below]));
  return [
    placed(positions, below, m, 0) * (1 - share) + placed(positions, above, m, 0) * share,
    placed(positions, below, m, 1) * (1 - share) + placed(positions, above, m, 1) * share,
  ];
}
