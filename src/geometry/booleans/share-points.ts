import type { Vec2 } from '../../base/vector';
import type { BoxTree } from '../spatial/box-tree';
import { boxesNear, planeTree } from './plane-tree';
import { boxOf, distanceBetween, leftOf, type Ring } from './rings';

/** With up to this many points near a ring, trying each is quicker than asking a tree. */
const MOST_POINTS_WITHOUT_TREE = 200;

/**
 * Where a point of one ring lies on another, both get the very same point. Edges that are flush within the tolerance
 * then stay flush after rounding, and leave no sliver between them.
 */
export function sharePoints(rings: Ring[], tolerance: number): Ring[] {
  const all = new RingPoints(rings, tolerance);
  const neighbours = rings.map((ring, at) => all.around(ring, at));
  neighbours.forEach((near, at) => all.snapToEarlier(at, near));
  return neighbours.map((near, at) => all.withPointsOnEdges(at, near));
}

/** The points of all rings in one list, in which they are known by position. */
class RingPoints {
  private readonly points: Vec2[] = [];
  /** Where each ring starts, and where the last one ends. */
  private readonly starts = [0];
  private readonly tree?: BoxTree;

  constructor(
    rings: Ring[],
    private readonly tolerance: number,
  ) {
    for (const ring of rings) {
      for (const point of ring) this.points.push(point);
      this.starts.push(this.points.length);
    }
    if (this.points.length > MOST_POINTS_WITHOUT_TREE) this.tree = planeTree(this.points.map(([x, y]) => [x, y, x, y]));
  }

  /** The points of other rings that are near the box of some points of this one. */
  around(part: Vec2[], ring: number): number[] {
    const { points, starts, tree, tolerance } = this;
    const box = boxOf([part]);
    const isOther = (at: number): boolean => at < starts[ring] || at >= starts[ring + 1];
    if (tree) return boxesNear(tree, box, tolerance).filter(isOther);
    const near: number[] = [];
    for (let at = 0; at < points.length; at++) {
      const x = points[at][0];
      const y = points[at][1];
      const isInBox =
        x >= box[0] - tolerance && x <= box[2] + tolerance && y >= box[1] - tolerance && y <= box[3] + tolerance;
      if (isInBox && isOther(at)) near.push(at);
    }
    return near;
  }

  snapToEarlier(ring: number, near: number[]): void {
    const { points, starts, tolerance } = this;
    for (let at = starts[ring]; at < starts[ring + 1]; at++) {
      const point = points[at];
      for (const other of near.length > MOST_POINTS_WITHOUT_TREE ? this.around([point], ring) : near) {
        if (other > at || Math.abs(points[other][0] - point[0]) > tolerance) continue;
        if (Math.abs(points[other][1] - point[1]) <= tolerance) points[at] = points[other];
      }
    }
  }

  withPointsOnEdges(ring: number, near: number[]): Ring {
    const { points, starts, tolerance } = this;
    const result: Ring = [];
    for (let at = starts[ring]; at < starts[ring + 1]; at++) {
      const from = points[at];
      const to = points[at + 1 < starts[ring + 1] ? at + 1 : starts[ring]];
      const first = result.push(from);
      const slack = tolerance * distanceBetween(from, to);
      for (const other of near.length > MOST_POINTS_WITHOUT_TREE ? this.around([from, to], ring) : near) {
        const point = points[other];
        const isBetween = (point[0] - from[0]) * (point[0] - to[0]) + (point[1] - from[1]) * (point[1] - to[1]) < 0;
        if (isBetween && Math.abs(leftOf(from, to, point)) <= slack) result.push(point);
      }
      if (result.length - first < 2) continue;
      const onEdge = result.splice(first).sort((a, b) => distanceBetween(from, a) - distanceBetween(from, b));
      for (const point of onEdge) if (point !== result.at(-1)) result.push(point);
    }
    return result;
  }
}
