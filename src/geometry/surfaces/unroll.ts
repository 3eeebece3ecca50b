import type { Vec2, Vec3 } from '../../base/vector';
import { bandRing } from './band';
import {
  middleOfKnots,
  otherWay,
  parameterArea,
  parameterRectangle,
  parameterRange,
  shifted,
  turnsTo,
  WAYS,
  type Knot,
  type Way,
} from './knots';
import { widthOf, type Surface } from './surface';
import { poleWayAt, traceLoop } from './trace-loop';

/**
 * Lays a face's loops flat in its surface's parameters, as closed rings with the outer one first. Each loop must have
 * the face to its left. Loops that circle a closed surface become one ring. With `outer`, all loops are holes in it.
 */
export function unroll(surface: Surface, loops: Vec3[][], tolerance: number, outer?: Knot[]): Knot[][] {
  const traces = loops.map((loop) => traceLoop(surface, loop, tolerance));
  const circling = traces.filter(({ drift }) => drift[0] !== 0 || drift[1] !== 0);
  const rings = traces.filter((trace) => !circling.includes(trace)).map(({ knots }) => knots);
  rings.sort((a, b) => Math.abs(parameterArea(b)) - Math.abs(parameterArea(a)));
  if (circling.length > 0) return withHoles(surface, bandRing(surface, circling[0], circling[1], rings), rings);
  if (outer) return withHoles(surface, outer, rings);
  return rings.length > 0 ? withHoles(surface, rings[0], rings.slice(1)) : [];
}

/** Whether the surface has no edge, as a sphere and a torus have none. A loop then has a face on either side. */
export function isClosedSurface(surface: Surface, tolerance: number): boolean {
  return WAYS.every((way) => {
    const { start, end, periodic } = surface.spans[way];
    const across = surface.spans[otherWay(way)].start;
    const isPole = (value: number): boolean =>
      Number.isFinite(value) &&
      poleWayAt(surface, way === 0 ? [value, across] : [across, value], tolerance) !== undefined;
    return periodic || (isPole(start) && isPole(end));
  });
}

/** The whole of a closed surface but these holes. Its seams are put where they pass furthest from them. */
export function allBut(surface: Surface, holes: Knot[][]): Knot[][] {
  const [u, v] = WAYS.map((way) =>
    surface.spans[way].periodic ? clearSeam(surface, holes, way) : surface.spans[way].start,
  );
  const end: Vec2 = [u + widthOf(surface.spans[0]), v + widthOf(surface.spans[1])];
  return withHoles(surface, parameterRectangle(surface, [u, v], end), holes);
}

function clearSeam({ spans }: Surface, holes: Knot[][], way: Way): number {
  const period = widthOf(spans[way]);
  const ranges = holes.map((hole) => parameterRange(hole, way));
  const ahead = (from: number, to: number): number => to - from - period * Math.floor((to - from) / period);
  const gaps = ranges.map(([, end]) => {
    const isCovered = ranges.some(([least, most]) => most !== end && ahead(least, end) < most - least);
    return { end, width: isCovered ? 0 : ranges.reduce((least, [next]) => Math.min(least, ahead(end, next)), period) };
  });
  const widest = gaps.reduce((best, gap) => (gap.width > best.width ? gap : best));
  return widest.end + widest.width / 2;
}

/** Moves each hole by whole turns into the outer ring. */
function withHoles(surface: Surface, outer: Knot[], holes: Knot[][]): Knot[][] {
  if (outer.length === 0) return [outer];
  const middle = middleOfKnots(outer);
  return [outer, ...holes.map((hole) => shifted(hole, turnsTo(surface, middleOfKnots(hole), middle)))];
}
