import type { Vec2 } from '../../base/vector';
import { signedArea } from '../profiles/polygon';

/** A closed outline: counter-clockwise around an area, clockwise around a hole. */
export type Ring = Vec2[];

/** Least x and y, then greatest. */
export type Box = [number, number, number, number];

export function boxOf(rings: Ring[]): Box {
  const box: Box = [Infinity, Infinity, -Infinity, -Infinity];
  for (const ring of rings) {
    for (const point of ring) {
      if (point[0] < box[0]) box[0] = point[0];
      if (point[1] < box[1]) box[1] = point[1];
      if (point[0] > box[2]) box[2] = point[0];
      if (point[1] > box[3]) box[3] = point[1];
    }
  }
  return box;
}

/** Whether the boxes come within `gap` of each other. A negative gap asks for an overlap that deep. */
export function boxesMeet(a: Box, b: Box, gap: number): boolean {
  return a[0] <= b[2] + gap && b[0] <= a[2] + gap && a[1] <= b[3] + gap && b[1] <= a[3] + gap;
}

export function grownBox([left, bottom, right, top]: Box, by: number): Box {
  return [left - by, bottom - by, right + by, top + by];
}

/** A box that is shrunk past nothing counts as the box between its sides. */
export function segmentMeetsBox(a: Vec2, b: Vec2, box: Box): boolean {
  for (let axis = 0; axis < 2; axis++) {
    if (Math.max(a[axis], b[axis]) < Math.min(box[axis], box[axis + 2])) return false;
    if (Math.min(a[axis], b[axis]) > Math.max(box[axis], box[axis + 2])) return false;
  }
  const center: Vec2 = [(box[0] + box[2]) / 2, (box[1] + box[3]) / 2];
  const reach = Math.abs((b[0] - a[0]) * (box[3] - box[1])) + Math.abs((b[1] - a[1]) * (box[2] - box[0]));
  return Math.abs(leftOf(a, b, center)) <= reach / 2;
}

/** Twice the area of a triangle; above zero if `point` is left of the line from `a` to `b`. */
export function leftOf(a: Vec2, b: Vec2, point: Vec2): number {
  return (b[0] - a[0]) * (point[1] - a[1]) - (b[1] - a[1]) * (point[0] - a[0]);
}

export function distanceBetween(a: Vec2, b: Vec2): number {
  return Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2);
}

/** Whether the triangle of three points is thinner than `tolerance`: a repeated point, a straight run or a spike. */
function isThin(a: Vec2, b: Vec2, c: Vec2, tolerance: number): boolean {
  const longest = Math.max(distanceBetween(a, b), distanceBetween(b, c), distanceBetween(a, c));
  return Math.abs(leftOf(a, b, c)) <= tolerance * longest;
}

/** Drops the points that are no true corners. */
export function tidyRing(ring: Ring, tolerance: number): Ring {
  const thin = tolerance / 4;
  const kept: Ring = [];
  for (const point of ring) {
    while (kept.length >= 2 && isThin(kept[kept.length - 2], kept[kept.length - 1], point, thin)) kept.pop();
    kept.push(point);
  }
  while (kept.length >= 3) {
    if (isThin(kept[kept.length - 2], kept[kept.length - 1], kept[0], thin)) kept.pop();
    else if (isThin(kept[kept.length - 1], kept[0], kept[1], thin)) kept.shift();
    else break;
  }
  return kept;
}

/** Whether the ring is counter-clockwise and turns only left, once around. */
export function isConvex(ring: Ring): boolean {
  for (let at = 0, a = ring[ring.length - 2], b = ring[ring.length - 1]; at < ring.length; a = b, b = ring[at++]) {
    if (leftOf(a, b, ring[at]) < 0 || (at >= 2 && leftOf(ring[0], b, ring[at]) < 0)) return false;
  }
  return true;
}

export function contains(ring: Ring, point: Vec2): boolean {
  let inside = false;
  for (let at = 0, a = ring[ring.length - 1]; at < ring.length; a = ring[at++]) {
    const b = ring[at];
    if (a[1] > point[1] !== b[1] > point[1] && leftOf(a, b, point) > 0 === b[1] > a[1]) inside = !inside;
  }
  return inside;
}

/** The part of a convex ring left of the line from `a` to `b`: the ring itself if that is all of it. */
export function clipConvex(ring: Ring, a: Vec2, b: Vec2, tolerance: number): Ring {
  const slack = tolerance * distanceBetween(a, b);
  let isLeft = false;
  let isRight = false;
  for (const point of ring) {
    const side = leftOf(a, b, point);
    isLeft ||= side > slack;
    isRight ||= side < -slack;
  }
  if (!isRight) return ring;
  const clipped: Ring = [];
  if (!isLeft) return clipped;
  for (let at = 0, from = ring[ring.length - 1]; at < ring.length; from = ring[at++]) {
    const to = ring[at];
    const before = leftOf(a, b, from);
    const after = leftOf(a, b, to);
    if ((before > slack && after < -slack) || (before < -slack && after > slack)) {
      const share = before / (before - after);
      clipped.push([from[0] + (to[0] - from[0]) * share, from[1] + (to[1] - from[1]) * share]);
    }
    if (after >= -slack) clipped.push(to);
  }
  return clipped;
}

/** Each outline, followed by the holes for which it is the smallest around them. */
export function groupHoles(area: Ring[]): Ring[][] {
  const sized = area.map((ring) => ({ ring, size: signedArea(ring) })).sort((a, b) => a.size - b.size);
  const groups = sized.filter(({ size }) => size > 0).map(({ ring, size }) => ({ rings: [ring], size }));
  for (const { ring, size } of sized) {
    if (size >= 0) break;
    const middle: [number, number] = [(ring[0][0] + ring[1][0]) / 2, (ring[0][1] + ring[1][1]) / 2];
    (groups.find((group) => group.size > -size && contains(group.rings[0], middle)) ?? groups.at(-1))?.rings.push(ring);
  }
  return groups.map(({ rings }) => rings);
}
