import { Clipper64, ClipType, FillRule, type Paths64 } from 'clipper2-ts';
import type { Vec2 } from '../../base/vector';
import { boxOf, tidyRing, type Ring } from './rings';
import { sharePoints } from './share-points';

/** Clipper works in whole numbers. Within this range its products are exact doubles. */
const GRID_STEPS = 2 ** 25;
/** On a very long face the grid must be finer than that, and Clipper turns to slower arithmetic. */
const LEAST_STEPS_PER_TOLERANCE = 8;

/** Any two areas, by Clipper. */
export function clipAreas(
  operation: 'intersection' | 'difference',
  area: Ring[],
  clip: Ring[],
  tolerance: number,
): Ring[] {
  const rings = sharePoints([...area, ...clip], tolerance);
  const reach = Math.max(...boxOf(rings).map(Math.abs));
  const scale = 2 ** Math.floor(Math.log2(Math.max(GRID_STEPS / reach, LEAST_STEPS_PER_TOLERANCE / tolerance)));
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
