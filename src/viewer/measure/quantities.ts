import {
  add,
  angleBetween,
  cross,
  distance,
  dot,
  length,
  normalize,
  perpendicular,
  subtract,
  type Vec2,
  type Vec3,
} from '../../base/vector';
import { leftOf } from '../../geometry/booleans/rings';

export interface PolygonSize {
  /** As seen square to the plane that fits the outline best. */
  area: number;
  perimeter: number;
  /** How far the corners spread across that plane: zero for a flat outline. */
  warp: number;
  /** An outline that crosses itself has no one area. */
  crossesItself: boolean;
}

/** In degrees, at the second of three points. */
export function angleAt([first, corner, last]: readonly Vec3[]): number {
  return (angleBetween(subtract(first, corner), subtract(last, corner)) * 180) / Math.PI;
}

export function polygonSize(corners: readonly Vec3[]): PolygonSize {
  const points = corners.map((corner) => subtract(corner, corners[0]));
  const next = (at: number): Vec3 => points[(at + 1) % points.length];
  const fan = points.map((point, at) => cross(point, next(at)));
  const twiceArea = fan.reduce(add);
  // The two halves of an even bow tie cancel, and leave only a single triangle to tell the plane by.
  const widest = fan.reduce((a, b) => (length(b) > length(a) ? b : a));
  const normal = normalize(length(twiceArea) > length(widest) * 1e-6 ? twiceArea : widest) ?? [0, 0, 1];
  const heights = points.map((point) => dot(point, normal));
  const x = perpendicular(normal);
  const y = cross(normal, x);
  return {
    area: length(twiceArea) / 2,
    perimeter: points.reduce((sum, point, at) => sum + distance(point, next(at)), 0),
    warp: Math.max(...heights) - Math.min(...heights),
    crossesItself: hasCrossing(points.map((point): Vec2 => [dot(point, x), dot(point, y)])),
  };
}

function hasCrossing(ring: Vec2[]): boolean {
  const sides = ring.map((point, at) => [point, ring[(at + 1) % ring.length]]);
  const parts = ([a, b]: Vec2[], [c, d]: Vec2[]): boolean => leftOf(a, b, c) * leftOf(a, b, d) < -1e-16;
  return sides.some((side, at) => sides.slice(at + 2).some((other) => parts(side, other) && parts(other, side)));
}
