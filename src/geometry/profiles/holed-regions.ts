import { clipAreas } from '../booleans/clip-areas';
import {
  boxesMeet,
  boxOf,
  contains,
  distanceBetween,
  groupHoles,
  leftOf,
  type Box,
  type Ring,
} from '../booleans/rings';
import type { Vec2 } from '../../base/vector';
import { region, type Region } from './polygon';

const FLUSH_SHARE_OF_SIZE = 1e-6;

/** An outline less its voids. Exporters let voids overlap, repeat, cross the outline or lie outside it. */
export function holedRegions(outline: Ring, voids: Ring[]): Region[] {
  const stated = region(outline, voids);
  if (voids.length === 0) return [stated];
  const [left, bottom, right, top] = boxOf([outline]);
  const tolerance = Math.hypot(right - left, top - bottom) * FLUSH_SHARE_OF_SIZE;
  if (isSound(outline, voids, tolerance)) return [stated];
  // Clipper's grid is finest about the origin.
  const moved = (ring: Ring, sign: number): Ring => ring.map(([x, y]) => [x + sign * left, y + sign * bottom]);
  const clips = stated.holes.map((hole) => moved(hole, -1).reverse());
  return groupHoles(clipAreas('difference', [moved(stated.outer, -1)], clips, tolerance))
    .map((rings) => rings.map((ring) => moved(ring, 1)))
    .map(([outer, ...holes]) => ({ outer, holes }));
}

function isSound(outline: Ring, voids: Ring[], tolerance: number): boolean {
  const boxes = voids.map((ring) => boxOf([ring]));
  return voids.every((ring, at) => {
    if (!contains(outline, ring[0]) || touches(outline, ring, boxes[at], tolerance)) return false;
    for (let earlier = 0; earlier < at; earlier++) {
      if (!boxesMeet(boxes[earlier], boxes[at], tolerance)) continue;
      const other = voids[earlier];
      if (contains(other, ring[0]) || contains(ring, other[0]) || touches(other, ring, boxes[at], tolerance))
        return false;
    }
    return true;
  });
}

function touches(other: Ring, ring: Ring, box: Box, tolerance: number): boolean {
  for (let at = 0, a = other[other.length - 1]; at < other.length; a = other[at++]) {
    const b = other[at];
    const side = boxOf([[a, b]]);
    if (!boxesMeet(side, box, tolerance)) continue;
    for (let next = 0, c = ring[ring.length - 1]; next < ring.length; c = ring[next++]) {
      const d = ring[next];
      if (
        reaches(a, b, c, d, tolerance) &&
        reaches(c, d, a, b, tolerance) &&
        boxesMeet(side, boxOf([[c, d]]), tolerance)
      )
        return true;
    }
  }
  return false;
}

/** Whether the side from `c` to `d` comes to the line through `a` and `b`. */
function reaches(a: Vec2, b: Vec2, c: Vec2, d: Vec2, tolerance: number): boolean {
  const first = leftOf(a, b, c);
  const second = leftOf(a, b, d);
  return first * second <= 0 || Math.min(Math.abs(first), Math.abs(second)) <= tolerance * distanceBetween(a, b);
}
