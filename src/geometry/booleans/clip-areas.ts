import { Clipper64, ClipType, FillRule, type Paths64 } from 'clipper2-ts';
import type { Vec2 } from '../../base/vector';
import { boxesMeet, boxOf, distanceBetween, leftOf, tidyRing, type Ring } from './rings';

/** Clipper works in whole numbers. Within this range its products are exact doubles. */
const GRID_STEPS = 2 ** 25;

/** Any two areas, by Clipper. */
export function clipAreas(
  operation: 'intersection' | 'difference',
  area: Ring[],
  clip: Ring[],
  tolerance: number,
): Ring[] {
  const rings = sharePoints([...area, ...clip], tolerance);
  const reach = Math.max(...boxOf(rings).map(Math.abs));
  const scale = 2 ** Math.floor(Math.log2(GRID_STEPS / reach));
  const paths = rings.map((ring) => ring.map(([x, y]) => ({ x: Math.round(x * scale), y: Math.round(y * scale) })));
  const clipper = new Clipper64();
  clipper.addSubject(paths.slice(0, area.length));
  clipper.addClip(paths.slice(area.length));
  const result: Paths64 = [];
  clipper.execute(operation === 'difference' ? ClipType.Difference : ClipType.Intersection, FillRule.NonZero, result);
  return result
    .map((path) =>
      tidyRing(
        path.map(({ x, y }): Vec2 => [x / scale, y / scale]),
        tolerance,
      ),
    )
    .filter((ring) => ring.length >= 3);
}

/**
 * Where a point of one ring lies on another, both get the very same point. Edges that are flush within the tolerance
 * then stay flush after rounding, and leave no sliver between them.
 */
function sharePoints(rings: Ring[], tolerance: number): Ring[] {
  const boxes = rings.map((ring) => boxOf([ring]));
  const shared = rings.map((ring) => ring.slice());
  for (let later = 1; later < rings.length; later++) {
    for (let earlier = 0; earlier < later; earlier++) {
      if (!boxesMeet(boxes[earlier], boxes[later], tolerance)) continue;
      for (const point of shared[earlier]) insertPoint(shared[later], point, tolerance);
      for (const point of shared[later]) insertPoint(shared[earlier], point, tolerance);
    }
  }
  return shared;
}

function insertPoint(ring: Ring, point: Vec2, tolerance: number): void {
  const x = point[0];
  const y = point[1];
  let edge = -1;
  for (let at = 0, from = ring[ring.length - 1]; at < ring.length; from = ring[at++]) {
    const to = ring[at];
    if (Math.abs(to[0] - x) <= tolerance && Math.abs(to[1] - y) <= tolerance) {
      ring[at] = point;
      return;
    }
    const isBetween = (x - from[0]) * (x - to[0]) + (y - from[1]) * (y - to[1]) < 0;
    if (isBetween && Math.abs(leftOf(from, to, point)) <= tolerance * distanceBetween(from, to)) edge = at;
  }
  if (edge >= 0) ring.splice(edge, 0, point);
}
