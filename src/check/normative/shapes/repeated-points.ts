import { distance, dot, type Vec3 } from '../../../base/vector';

/** A unit vector that no building is square to, so that few points have the same distance along it. */
const SWEEP: Vec3 = [0.48, 0.6, 0.64];
const FEW_POINTS = 24;

const areNear = (a: Vec3, b: Vec3, precision: number): boolean =>
  Math.abs(a[0] - b[0]) < precision && Math.abs(a[1] - b[1]) < precision && distance(a, b) < precision;

/** The positions of two points that are less than `precision` apart, if there are such. */
export function findRepeatedPoint(points: Vec3[], precision: number): [number, number] | undefined {
  if (points.length > FEW_POINTS) return sweepForRepeat(points, precision);
  for (let second = 1; second < points.length; second++) {
    for (let first = 0; first < second; first++)
      if (areNear(points[first], points[second], precision)) return [first, second];
  }
  return undefined;
}

function sweepForRepeat(points: Vec3[], precision: number): [number, number] | undefined {
  const along = points.map((point) => dot(point, SWEEP));
  const order = [...points.keys()].sort((a, b) => along[a] - along[b]);
  for (const [rank, one] of order.entries()) {
    for (let next = rank + 1; next < order.length && along[order[next]] - along[one] <= precision; next++) {
      const other = order[next];
      if (areNear(points[one], points[other], precision)) return [Math.min(one, other), Math.max(one, other)];
    }
  }
  return undefined;
}
