import { distance, dot, lerp, subtract, type Vec3 } from '../../../base/vector';

/** How far `point` is to the left of the line from `a` to `b`, times that line's length. */
const sideOf = (a: Vec3, b: Vec3, point: Vec3): number =>
  (b[0] - a[0]) * (point[1] - a[1]) - (b[1] - a[1]) * (point[0] - a[0]);

function touches(point: Vec3, a: Vec3, b: Vec3, precision: number): boolean {
  const along = subtract(b, a);
  const share = Math.max(0, Math.min(1, dot(subtract(point, a), along) / dot(along, along)));
  return distance(point, lerp(a, b, share)) < precision;
}

function meetingOf(a: Vec3, b: Vec3, c: Vec3, d: Vec3, precision: number): Vec3 | undefined {
  const touching =
    [a, b].find((end) => touches(end, c, d, precision)) ?? [c, d].find((end) => touches(end, a, b, precision));
  if (touching) return touching;
  const [fromA, fromB] = [sideOf(c, d, a), sideOf(c, d, b)];
  if (fromA * fromB >= 0 || sideOf(a, b, c) * sideOf(a, b, d) >= 0) return undefined;
  const crossing = lerp(a, b, fromA / (fromA - fromB));
  // Rounding can put two stretches of one straight line on both sides of each other.
  return touches(crossing, c, d, precision) ? crossing : undefined;
}

/** Leaves out each point that is less than `least` from the one before it. */
export function withoutShortEdges(points: Vec3[], least: number): Vec3[] {
  const kept: Vec3[] = [];
  for (const point of points)
    if (kept.length === 0 || distance(point, kept[kept.length - 1]) >= least) kept.push(point);
  while (kept.length > 1 && distance(kept[0], kept[kept.length - 1]) < least) kept.pop();
  return kept;
}

/** A place where a ring in the XY plane crosses itself, touches itself or doubles back. */
export function findSelfIntersection(ring: Vec3[], precision: number): Vec3 | undefined {
  const count = ring.length;
  if (count < 2) return undefined;
  const edges = ring.map((from, at) => {
    const to = ring[(at + 1) % count];
    const [left, right] = from[0] < to[0] ? [from[0], to[0]] : [to[0], from[0]];
    return { at, from, to, left, right, bottom: Math.min(from[1], to[1]), top: Math.max(from[1], to[1]) };
  });
  for (const { at, from, to } of edges) {
    const next = ring[(at + 2) % count];
    if (touches(next, from, to, precision) || touches(from, to, next, precision)) return to;
  }
  edges.sort((a, b) => a.left - b.left);
  for (const [rank, edge] of edges.entries()) {
    for (let next = rank + 1; next < count && edges[next].left <= edge.right + precision; next++) {
      const other = edges[next];
      const apart = Math.abs(edge.at - other.at);
      if (
        apart === 1 ||
        apart === count - 1 ||
        other.bottom > edge.top + precision ||
        other.top < edge.bottom - precision
      )
        continue;
      const meeting = meetingOf(edge.from, edge.to, other.from, other.to, precision);
      if (meeting) return meeting;
    }
  }
  return undefined;
}
