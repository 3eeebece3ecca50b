import {
  add,
  addScaled,
  angleBetween,
  cross,
  distance,
  dot,
  normalize,
  scale,
  subtract,
  type Vec3,
} from '../../base/vector';

export interface Circle {
  center: Vec3;
  radius: number;
  axis: Vec3;
}

/** None if the points are in line. */
function circleThrough(a: Vec3, b: Vec3, c: Vec3): Circle | undefined {
  const [u, v] = [subtract(b, a), subtract(c, a)];
  const normal = cross(u, v);
  const axis = normalize(normal);
  if (!axis) return undefined;
  const toCenter = add(scale(cross(normal, u), dot(v, v)), scale(cross(v, normal), dot(u, u)));
  const center = addScaled(a, toCenter, 1 / (2 * dot(normal, normal)));
  return { center, radius: distance(center, a), axis };
}

export function distanceToCircle({ center, radius, axis }: Circle, point: Vec3): number {
  const height = dot(subtract(point, center), axis);
  return Math.hypot(height, distance(addScaled(point, axis, -height), center) - radius);
}

/** The circle of an arc that is given by three or more points in order, and the angle that it spans, in radians. */
export function arcThroughPoints(points: readonly Vec3[]): (Circle & { angle: number }) | undefined {
  // Points far apart tell it best, and the last of a whole circle is its first again.
  const third = (points.length - 1) / 3;
  const [a, b, c] = points.length > 3 ? [0, third, third * 2].map((at) => points[Math.round(at)]) : points;
  const circle = circleThrough(a, b, c);
  if (!circle) return undefined;
  const spokes = points.map((point) => subtract(point, circle.center));
  return { ...circle, angle: spokes.slice(1).reduce((sum, spoke, at) => sum + angleBetween(spokes[at], spoke), 0) };
}
