import type { Vec2 } from '../../base/vector';
import { boxesNear, planeTree } from './plane-tree';
import { distanceBetween, leftOf, type Ring } from './rings';

const MOST_POINTS_WITHOUT_TREE = 128;

/** The positions of the points near the box of a segment, in order. */
type PointFinder = (from: Vec2, to: Vec2) => number[];

/**
 * Where a point of one ring lies on another, both get the very same point. Edges that are flush within the tolerance
 * then stay flush after rounding, and leave no sliver between them.
 */
export function sharePoints(rings: Ring[], tolerance: number): Ring[] {
  const points: Vec2[] = [];
  const ringOf: number[] = [];
  for (const [at, ring] of rings.entries()) {
    for (const point of ring) {
      points.push(point);
      ringOf.push(at);
    }
  }
  const near = pointFinder(points, tolerance);
  const shared: Vec2[] = [];
  points.forEach((point, at) => {
    const earlier = near(point, point).find((other) => ringOf[other] < ringOf[at]);
    shared.push(earlier === undefined ? point : shared[earlier]);
  });

  let first = 0;
  return rings.map(({ length }, ring) => {
    const result: Ring = [];
    for (let at = 0; at < length; at++) {
      const from = shared[first + at];
      const to = shared[first + ((at + 1) % length)];
      result.push(from);
      const onEdge: Vec2[] = [];
      for (const other of near(from, to)) {
        if (ringOf[other] !== ring && liesBetween(from, to, shared[other], tolerance)) onEdge.push(shared[other]);
      }
      onEdge.sort((a, b) => distanceBetween(from, a) - distanceBetween(from, b));
      for (const point of onEdge) if (point !== result.at(-1)) result.push(point);
    }
    first += length;
    return result;
  });
}

function liesBetween(from: Vec2, to: Vec2, point: Vec2, tolerance: number): boolean {
  const isBetween = (point[0] - from[0]) * (point[0] - to[0]) + (point[1] - from[1]) * (point[1] - to[1]) < 0;
  return isBetween && Math.abs(leftOf(from, to, point)) <= tolerance * distanceBetween(from, to);
}

function pointFinder(points: Vec2[], gap: number): PointFinder {
  const tree = points.length > MOST_POINTS_WITHOUT_TREE ? planeTree(points.map(([x, y]) => [x, y, x, y])) : undefined;
  return (from, to) => {
    const left = Math.min(from[0], to[0]) - gap;
    const bottom = Math.min(from[1], to[1]) - gap;
    const right = Math.max(from[0], to[0]) + gap;
    const top = Math.max(from[1], to[1]) + gap;
    if (tree) return boxesNear(tree, [left, bottom, right, top]).sort((a, b) => a - b);
    const found: number[] = [];
    for (let at = 0; at < points.length; at++) {
      const point = points[at];
      if (point[0] >= left && point[0] <= right && point[1] >= bottom && point[1] <= top) found.push(at);
    }
    return found;
  };
}
