import {
  add,
  cross,
  dot,
  length,
  lerp,
  normalize,
  perpendicular,
  scale,
  subtract,
  X_AXIS,
  type Vec3,
} from '../../base/vector';
import type { Triangle } from '../spatial/triangle';

/** Convex and flat. It may have collapsed to a line or a point. */
export type Polygon = Vec3[];

export const polygonOf = (t: Triangle): Polygon => [0, 3, 6].map((at) => [t[at], t[at + 1], t[at + 2]]);

export const middleOf = (polygon: Polygon): Vec3 => scale(polygon.reduce(add), 1 / polygon.length);

export function normalOf([a, b, c]: Polygon): Vec3 | undefined {
  return normalize(cross(subtract(b, a), subtract(c, a)));
}

/** Outward directions of planes that enclose a triangle closely, however thin it is. */
function enclosingDirections(triangle: Polygon): Vec3[] {
  const sides = triangle.map((corner, at) => subtract(triangle[(at + 1) % 3], corner));
  const along = normalize(sides.reduce((a, b) => (length(b) > length(a) ? b : a))) ?? X_AXIS;
  const normal = perpendicular(along, normalOf(triangle));
  const outward = sides.flatMap((side) => [normalize(cross(side, normal)) ?? along]);
  const box = [normal, along, cross(normal, along)].flatMap((axis) => [axis, scale(axis, -1)]);
  return [...outward, ...box];
}

function split(polygon: Polygon, heights: number[]): { below: Polygon; above: Polygon } {
  const below: Polygon = [];
  const above: Polygon = [];
  polygon.forEach((corner, at) => {
    const next = (at + 1) % polygon.length;
    (heights[at] > 0 ? above : below).push(corner);
    if (heights[at] > 0 === heights[next] > 0) return;
    const crossing = lerp(corner, polygon[next], heights[at] / (heights[at] - heights[next]));
    below.push(crossing);
    above.push(crossing);
  });
  return { below, above };
}

/** The pieces of a polygon that are left when all within `margin` of a triangle is cut away. */
export function cutAway(polygon: Polygon, triangle: Polygon, margin: number): Polygon[] {
  const pieces: Polygon[] = [];
  let rest = polygon;
  for (const direction of enclosingDirections(triangle)) {
    const heightOf = (point: Vec3): number => dot(subtract(point, triangle[0]), direction);
    const level = Math.max(...triangle.map(heightOf)) + margin;
    const heights = rest.map((corner) => heightOf(corner) - level);
    if (heights.every((height) => height <= 0)) continue;
    const { below, above } = split(rest, heights);
    pieces.push(above);
    rest = below;
  }
  return pieces;
}
