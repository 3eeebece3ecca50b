import type { Vec2 } from '../../base/vector';
import type { Polyhedron } from '../polyhedra/polyhedron';
import type { Segments } from './chain-rings';
import type { CuttingPlane } from './plane';

/** 1 is the side that a plane's normal points to. */
export type PlaneSide = 1 | -1;

/**
 * The segments in which some faces cross the level a hair to one side of a plane, with the material to their left.
 * `heights` has that of each of their points. Points within `tolerance` of the plane count as on it.
 */
export function crossingSegments(
  { points, corners, loops, faces }: Polyhedron,
  chosen: number[],
  heights: ArrayLike<number>,
  plane: CuttingPlane,
  side: PlaneSide,
  tolerance: number,
): Segments {
  const level = side * tolerance;
  // Always from the upper point, so that the two faces of an edge get the very same crossing.
  const crossing = (upper: number, lower: number): Vec2 => {
    if (heights[upper] <= tolerance) return plane.project(points, upper * 3);
    const point = plane.project(points, lower * 3);
    if (heights[lower] >= -tolerance) return point;
    const other = plane.project(points, upper * 3);
    const share = heights[lower] / (heights[lower] - heights[upper]);
    return [point[0] + (other[0] - point[0]) * share, point[1] + (other[1] - point[1]) * share];
  };

  const starts: Vec2[] = [];
  const ends: Vec2[] = [];
  for (const face of chosen) {
    const first = starts.length;
    for (let loop = faces[face]; loop < faces[face + 1]; loop++) {
      let from = corners[loops[loop + 1] - 1];
      for (let corner = loops[loop]; corner < loops[loop + 1]; corner++) {
        const to = corners[corner];
        if (heights[from] > level) {
          if (heights[to] <= level) starts.push(crossing(from, to));
        } else if (heights[to] > level) ends.push(crossing(to, from));
        from = to;
      }
    }
    if (starts.length - first > 1) pairAlongLine(starts, ends, first);
  }
  return { starts, ends };
}

/** A face that the plane crosses more than once gives several segments on one line. */
function pairAlongLine(starts: Vec2[], ends: Vec2[], first: number): void {
  const spread = (axis: number): number =>
    starts.slice(first).reduce((sum, start, at) => sum + Math.abs(start[axis] - ends[first + at][axis]), 0);
  const axis = spread(0) > spread(1) ? 0 : 1;
  for (const list of [starts, ends]) {
    for (const point of list.splice(first).sort((a, b) => a[axis] - b[axis])) list.push(point);
  }
}
