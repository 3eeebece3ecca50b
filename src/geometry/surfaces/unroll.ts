import { distance, type Vec2, type Vec3 } from '../../base/vector';
import { signedArea } from '../profiles/polygon';
import { widthOf, type Surface } from './surface';

/** A point of a face's bound, and its parameters on the surface. */
export interface Knot {
  uv: Vec2;
  point: Vec3;
}

/** 0 for the first parameter, 1 for the second. */
type Way = 0 | 1;
const WAYS: Way[] = [0, 1];
const otherThan = (way: Way): Way => (way === 0 ? 1 : 0);
const withValue = (uv: Vec2, way: Way, value: number): Vec2 => (way === 0 ? [value, uv[1]] : [uv[0], value]);

/** A bound in parameters, and how far it has got when it is back at its start: whole turns, if it circles the surface. */
interface Trace {
  knots: Knot[];
  drift: Vec2;
}

/**
 * Lays a face's loops flat in its surface's parameters, as closed rings. Each loop must have the face to its left.
 * Loops that circle a closed surface are cut open and joined to each other, or to a pole. With `outer`,
 * all loops are holes in it.
 */
export function unroll(surface: Surface, loops: Vec3[][], tolerance: number, outer?: Knot[]): Knot[][] {
  const traces = loops.map((loop) => trace(surface, loop, tolerance));
  const circling = traces.filter(({ drift }) => drift[0] !== 0 || drift[1] !== 0);
  const rings = traces.filter((one) => !circling.includes(one)).map(({ knots }) => knots);
  const areaOf = (ring: Knot[]): number => Math.abs(signedArea(ring.map(({ uv }) => uv)));
  rings.sort((a, b) => areaOf(b) - areaOf(a));
  if (circling.length > 0) rings.unshift(band(surface, circling[0], circling[1], rings));
  else if (outer) rings.unshift(outer);
  return rings.map((ring, at) =>
    at === 0 ? ring : shifted(ring, turnsTo(surface, middleOf(ring), middleOf(rings[0]))),
  );
}

/** The ring round a rectangle of parameters, counter-clockwise. */
export function parameterRectangle(surface: Surface, [u0, v0]: Vec2, [u1, v1]: Vec2): Knot[] {
  const corners: Vec2[] = [
    [u0, v0],
    [u1, v0],
    [u1, v1],
    [u0, v1],
  ];
  return corners.flatMap((corner, at) => [
    knotAt(surface, corner),
    ...between(surface, corner, corners[(at + 1) % 4], WAYS[at % 2]),
  ]);
}

const knotAt = (surface: Surface, uv: Vec2): Knot => ({ uv, point: surface.at(...uv) });

/** The knots strictly between two, at the surface's steps along `way`. */
function between(surface: Surface, from: Vec2, to: Vec2, way: Way): Knot[] {
  const [a, b, across] = [from[way], to[way], otherThan(way)];
  const steps = a < b ? surface.spans[way].steps(a, b) : surface.spans[way].steps(b, a).reverse();
  return steps.slice(1, -1).map((step) => {
    const other = from[across] + ((to[across] - from[across]) * (step - a)) / (b - a);
    return knotAt(surface, withValue([other, other], way, step));
  });
}

/** The whole turns that bring `uv` nearest to `target`. */
function turnsTo({ spans }: Surface, uv: Vec2, target: Vec2): Vec2 {
  const turns = (way: Way): number =>
    spans[way].periodic ? Math.round((target[way] - uv[way]) / widthOf(spans[way])) * widthOf(spans[way]) : 0;
  return [turns(0), turns(1)];
}

const plus = (uv: Vec2, [du, dv]: Vec2): Vec2 => [uv[0] + du, uv[1] + dv];
const shifted = (knots: Knot[], by: Vec2): Knot[] => knots.map(({ uv, point }) => ({ uv: plus(uv, by), point }));

function middleOf(knots: Knot[]): Vec2 {
  const middle = (way: Way): number => {
    const values = knots.map(({ uv }) => uv[way]);
    return (values.reduce((a, b) => Math.min(a, b)) + values.reduce((a, b) => Math.max(a, b))) / 2;
  };
  return [middle(0), middle(1)];
}

/** The parameter that makes no difference at `uv`, as longitude makes none at a pole. */
function poleWay({ spans, at }: Surface, uv: Vec2, tolerance: number): Way | undefined {
  return WAYS.find((way) => {
    if (!Number.isFinite(widthOf(spans[way]))) return false;
    const [a, b] = [0.1, 0.6].map((share) => at(...withValue(uv, way, spans[way].start + share * widthOf(spans[way]))));
    return distance(a, b) < tolerance;
  });
}

function trace(surface: Surface, loop: Vec3[], tolerance: number): Trace {
  let near: Vec2 | undefined;
  const located = loop.map((point) => {
    const uv = surface.locate(point, near);
    const pole = poleWay(surface, uv, tolerance);
    near = pole === undefined ? uv : undefined;
    return { uv, point, pole };
  });
  const start = Math.max(
    0,
    located.findIndex(({ pole }) => pole === undefined),
  );
  const knots: Knot[] = [located[start]];
  let lastPole: (typeof located)[number] | undefined;
  for (let step = 1; step <= located.length; step++) {
    const next = located[(start + step) % located.length];
    if (next.pole !== undefined && step < located.length) {
      lastPole = next;
      continue;
    }
    const previous = knots.at(-1)!.uv;
    let uv = plus(next.uv, turnsTo(surface, next.uv, previous));
    if (lastPole?.pole !== undefined) {
      const way = lastPole.pole;
      const pole = plus(lastPole.uv, turnsTo(surface, lastPole.uv, previous));
      uv = withValue(uv, way, pastPole(surface, way, previous, pole, uv));
      const [enter, leave] = [withValue(pole, way, previous[way]), withValue(pole, way, uv[way])];
      const { point } = lastPole;
      knots.push(
        ...[enter, ...between(surface, enter, leave, way).map((knot) => knot.uv), leave].map((at) => ({
          uv: at,
          point,
        })),
      );
      lastPole = undefined;
    }
    knots.push({ uv, point: next.point });
  }
  return { drift: turnsTo(surface, knots[0].uv, knots.pop()!.uv), knots };
}

/** A pole is a whole side of the parameters' rectangle. The loop runs along it the way that keeps the face to its left. */
function pastPole({ spans }: Surface, way: Way, before: Vec2, pole: Vec2, after: Vec2): number {
  if (!spans[way].periodic) return after[way];
  const across = otherThan(way);
  const sign = Math.sign(before[across] - pole[across]) * (way === 0 ? 1 : -1);
  const period = widthOf(spans[way]);
  return after[way] + (sign * (after[way] - before[way]) > period * 1e-4 ? 0 : sign * period);
}

/** The ring round what lies between two circling loops, or between one and the end of the surface to its left. */
function band(surface: Surface, first: Trace, second: Trace | undefined, holes: Knot[][]): Knot[] {
  const way: Way = first.drift[0] !== 0 ? 0 : 1;
  const across = otherThan(way);
  const span = surface.spans[across];
  const left = Math.sign(first.drift[way]) * (way === 0 ? 1 : -1);
  const gap = (a: Vec2, b: Vec2): number => Math.abs(a[way] + turnsTo(surface, a, b)[way] - b[way]);
  const clearance = ({ uv }: Knot): number =>
    holes.flat().reduce((least, hole) => Math.min(least, gap(hole.uv, uv)), Infinity);
  const crossesHole = (knot: Knot): boolean =>
    holes.some((hole) => hole.some(({ uv }) => gap(uv, middleOf(hole)) >= gap(knot.uv, middleOf(hole))));
  const clear = first.knots.filter((knot) => !crossesHole(knot));
  const near = openAt(
    first,
    clear.length > 0 ? clear.reduce((a, b) => (clearance(b) > clearance(a) ? b : a)) : first.knots[0],
  );
  const [start, end] = [near[0].uv, near.at(-1)!.uv];
  let far: Knot[];
  if (second) {
    const opened = openAt(
      second,
      second.knots.reduce((a, b) => (gap(b.uv, end) < gap(a.uv, end) ? b : a)),
    );
    far = second.drift[way] * first.drift[way] > 0 ? opened.reverse() : opened;
    far = shifted(far, turnsTo(surface, far[0].uv, end));
    if (span.periodic && (far[0].uv[across] - end[across]) * left <= 0)
      far = shifted(far, withValue([0, 0], across, left * widthOf(span)));
  } else {
    const [from, to] = [end, start].map((uv) => withValue(uv, across, left > 0 ? span.end : span.start));
    if (!Number.isFinite(from[across])) return [];
    far = [knotAt(surface, from), ...between(surface, from, to, way), knotAt(surface, to)];
  }
  const seam = between(surface, end, far[0].uv, across);
  return [...near, ...seam, ...far, ...shifted(seam, [-first.drift[0], -first.drift[1]]).reverse()];
}

/** A circling loop from one of its knots round to the same knot, a turn later. */
function openAt({ knots, drift }: Trace, knot: Knot): Knot[] {
  const at = knots.indexOf(knot);
  return [...knots.slice(at), ...shifted(knots.slice(0, at + 1), drift)];
}
