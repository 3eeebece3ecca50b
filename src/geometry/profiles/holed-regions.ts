import { areClearHoles } from '../booleans/clear-holes';
import { clipAreas } from '../booleans/clip-areas';
import { boxesNear, planeTree } from '../booleans/plane-tree';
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
import { TOUCHING_OUTLINES_SHARE } from '../tolerances';

const MOST_VOIDS_ONE_BY_ONE = 24;

/** An outline less its voids. Exporters let it cross itself, and let voids overlap, repeat, cross the outline or lie outside it. */
export function holedRegions(outline: Ring, voids: Ring[]): Region[] {
  const stated = region(outline, voids);
  const isSimple = turnsOnce(outline);
  if (isSimple && voids.length === 0) return [stated];
  const [left, bottom, right, top] = boxOf([outline]);
  const tolerance = Math.hypot(right - left, top - bottom) * TOUCHING_OUTLINES_SHARE;
  if (isSimple && isSound(outline, voids, tolerance)) return [stated];
  // Clipper's grid is finest about the origin.
  const moved = (ring: Ring, sign: number): Ring => ring.map(([x, y]) => [x + sign * left, y + sign * bottom]);
  const clips = stated.holes.map((hole) => moved(hole, -1).reverse());
  const area = clipAreas('difference', [moved(stated.outer, -1)], clips, tolerance);
  // An outline with no area at all is left for the check of its solid to report.
  if (area.length === 0 && voids.length === 0) return [stated];
  return groupHoles(area)
    .map((rings) => rings.map((ring) => moved(ring, 1)))
    .map(([outer, ...holes]) => ({ outer, holes }));
}

function isSound(outline: Ring, voids: Ring[], tolerance: number): boolean {
  const boxes = voids.map((ring) => boxOf([ring]));
  const tree = planeTree(boxes);
  const clips = voids.length > MOST_VOIDS_ONE_BY_ONE ? voids.map((ring) => [ring]) : [];
  const isClear = clips.length > 0 ? areClearHoles([outline], clips, tolerance) : [];
  return voids.every((ring, at) => {
    if (isClear[at]) return true;
    if (!contains(outline, ring[0]) || touches(outline, ring, boxes[at], tolerance)) return false;
    return boxesNear(tree, boxes[at], tolerance).every((near) => {
      const other = voids[near];
      return (
        near >= at ||
        !(contains(other, ring[0]) || contains(ring, other[0]) || touches(other, ring, boxes[at], tolerance))
      );
    });
  });
}

/** Whether the ring's heading goes round once in all. That of a figure of eight does not, and its halves would cancel. */
function turnsOnce(ring: Ring): boolean {
  let turns = 0;
  for (let at = 0, a = ring[ring.length - 2], b = ring[ring.length - 1]; at < ring.length; a = b, b = ring[at++]) {
    // It passes the horizontal twice in each turn. A level side counts as rising if it runs to the right.
    const rose = b[1] > a[1] || (b[1] === a[1] && b[0] > a[0]);
    const rises = ring[at][1] > b[1] || (ring[at][1] === b[1] && ring[at][0] > b[0]);
    if (rose !== rises) turns += Math.sign(leftOf(a, b, ring[at])) / 2;
  }
  return Math.abs(turns) === 1;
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
