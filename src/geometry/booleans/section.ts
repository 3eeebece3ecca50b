import type { Vec2 } from '../../base/vector';
import type { Polyhedron } from '../polyhedra/polyhedron';
import type { CuttingPlane } from './plane';
import { tidyRing, type Ring } from './rings';

/** An operand turned out to have a gap, so it has no inside. */
export class OpenSolidError extends Error {}

/** 1 is the side that a plane's normal points to. */
export type PlaneSide = 1 | -1;

/**
 * The area of a closed polyhedron a hair to one side of a plane. Points within `tolerance` of the plane count as on
 * it, so a face in the plane is solid on one side and empty on the other.
 */
export function sectionOfSolid(
  polyhedron: Polyhedron,
  plane: CuttingPlane,
  side: PlaneSide,
  tolerance: number,
): Ring[] {
  const { points, corners, loops, faces } = polyhedron;
  const level = side * tolerance;
  const heights: number[] = [];
  let above = 0;
  for (let at = 0; at < points.length; at += 3) {
    const height = plane.heightOf(points, at);
    heights.push(height);
    if (height > level) above++;
  }
  if (above === 0 || above === heights.length) return [];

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
  for (let face = 0; face < faces.length - 1; face++) {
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
  return chain(starts, ends, tolerance);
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

const gapBetween = (a: Vec2, b: Vec2): number => Math.abs(a[0] - b[0]) + Math.abs(a[1] - b[1]);

/** Joins segments by place and not by index, so that T-junctions and repeated points do no harm. */
function chain(starts: Vec2[], ends: Vec2[], tolerance: number): Ring[] {
  const rings: Ring[] = [];
  let ring: Ring = [];
  let next = starts.length - 1;
  while (starts.length > 0) {
    const end = ends[next];
    ring.push(starts[next]);
    for (const list of [starts, ends]) {
      list[next] = list[list.length - 1];
      list.pop();
    }
    let gap = gapBetween(end, ring[0]);
    next = -1;
    for (let other = starts.length - 1; other >= 0 && gap > 0; other--) {
      const otherGap = gapBetween(end, starts[other]);
      if (otherGap < gap) {
        gap = otherGap;
        next = other;
      }
    }
    if (gap > tolerance * 20) throw new OpenSolidError();
    if (next >= 0) continue;
    const tidy = tidyRing(ring, tolerance);
    if (tidy.length >= 3) rings.push(tidy);
    ring = [];
    next = starts.length - 1;
  }
  return rings;
}
