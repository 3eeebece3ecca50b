import { distance, type Vec2, type Vec3 } from '../../base/vector';
import { ROUNDED_PARAMETER_SHARE } from '../tolerances';
import { knotsBetween, nearestTo, otherWay, turnsTo, WAYS, withValue, type Knot, type Way } from './knots';
import { widthOf, type Surface } from './surface';

/** A bound in parameters. */
export interface Trace {
  knots: Knot[];
  /** How far it has got when it is back at its start: whole turns, if it circles the surface. */
  drift: Vec2;
}

interface Located extends Knot {
  /** Set if the point is a pole. */
  poleWay?: Way;
}

/** Follows a loop over a surface without a jump at any seam. */
export function traceLoop(surface: Surface, loop: Vec3[], tolerance: number): Trace {
  const located = locateAll(surface, loop, tolerance);
  const firstPlain = located.findIndex(({ poleWay }) => poleWay === undefined);
  const start = Math.max(0, firstPlain);
  const knots: Knot[] = [located[start]];
  let pole: Located | undefined;
  for (let step = 1; step <= located.length; step++) {
    const next = located[(start + step) % located.length];
    if (next.poleWay !== undefined && step < located.length) {
      pole = next;
      continue;
    }
    const previous = knots.at(-1)!.uv;
    const reached = { uv: nearestTo(surface, next.uv, previous), point: next.point };
    knots.push(...(pole ? throughPole(surface, previous, pole, reached) : [reached]));
    pole = undefined;
  }
  const end = knots.pop()!;
  return { knots, drift: turnsTo(surface, knots[0].uv, end.uv) };
}

function locateAll(surface: Surface, loop: Vec3[], tolerance: number): Located[] {
  let near: Vec2 | undefined;
  return loop.map((point) => {
    const uv = surface.locate(point, near);
    const poleWay = poleWayAt(surface, uv, tolerance);
    near = poleWay === undefined ? uv : undefined;
    return { uv, point, poleWay };
  });
}

/** The parameter that makes no difference at `uv`, as longitude makes none at a pole. */
export function poleWayAt({ spans, at }: Surface, uv: Vec2, tolerance: number): Way | undefined {
  return WAYS.find((way) => {
    const width = widthOf(spans[way]);
    const pointAt = (share: number): Vec3 => at(...withValue(uv, way, spans[way].start + share * width));
    return Number.isFinite(width) && distance(pointAt(0.1), pointAt(0.6)) < tolerance;
  });
}

/** A pole is a whole side of the parameters' rectangle. Gives the knots along it, and the first one beyond. */
function throughPole(surface: Surface, before: Vec2, pole: Located, after: Knot): Knot[] {
  const way = pole.poleWay!;
  const atPole = nearestTo(surface, pole.uv, before);
  const leavesAt = leavingValue(surface, way, before, atPole, after.uv);
  const enter = withValue(atPole, way, before[way]);
  const leave = withValue(atPole, way, leavesAt);
  const along = [enter, ...knotsBetween(surface, enter, leave, way).map(({ uv }) => uv), leave];
  return [
    ...along.map((uv) => ({ uv, point: pole.point })),
    { uv: withValue(after.uv, way, leavesAt), point: after.point },
  ];
}

/** The loop runs along a pole the way that keeps the face to its left. */
function leavingValue({ spans }: Surface, way: Way, before: Vec2, pole: Vec2, after: Vec2): number {
  if (!spans[way].periodic) return after[way];
  const across = otherWay(way);
  const sense = Math.sign(before[across] - pole[across]) * (way === 0 ? 1 : -1);
  const period = widthOf(spans[way]);
  const isAhead = sense * (after[way] - before[way]) > period * ROUNDED_PARAMETER_SHARE;
  return isAhead ? after[way] : after[way] + sense * period;
}
