import type { Vec2, Vec3 } from '../../base/vector';
import { signedArea } from '../profiles/polygon';
import { widthOf, type Surface } from './surface';

/** A point of a face's bound, and its parameters on the surface. */
export interface Knot {
  uv: Vec2;
  point: Vec3;
}

/** 0 for a surface's first parameter, 1 for its second. */
export type Way = 0 | 1;
export const WAYS: Way[] = [0, 1];
export const otherWay = (way: Way): Way => (way === 0 ? 1 : 0);

export const withValue = (uv: Vec2, way: Way, value: number): Vec2 => (way === 0 ? [value, uv[1]] : [uv[0], value]);
export const knotAt = (surface: Surface, uv: Vec2): Knot => ({ uv, point: surface.at(...uv) });

/** In the surface's parameters. Above zero for a counter-clockwise ring. */
export const parameterArea = (ring: Knot[]): number => signedArea(ring.map(({ uv }) => uv));

export function shifted(knots: Knot[], [du, dv]: Vec2): Knot[] {
  return knots.map(({ uv, point }) => ({ uv: [uv[0] + du, uv[1] + dv], point }));
}

/** The whole turns that bring `uv` nearest to `target`. */
export function turnsTo({ spans }: Surface, uv: Vec2, target: Vec2): Vec2 {
  const turns = (way: Way): number => {
    const period = widthOf(spans[way]);
    return spans[way].periodic ? Math.round((target[way] - uv[way]) / period) * period : 0;
  };
  return [turns(0), turns(1)];
}

/** The same place on the surface, in the parameters that are nearest to `target`. */
export function nearestTo(surface: Surface, uv: Vec2, target: Vec2): Vec2 {
  const [du, dv] = turnsTo(surface, uv, target);
  return [uv[0] + du, uv[1] + dv];
}

export function parameterRange(knots: Knot[], way: Way): [least: number, most: number] {
  const values = knots.map(({ uv }) => uv[way]);
  return [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];
}

export function middleOfKnots(knots: Knot[]): Vec2 {
  const [[u0, u1], [v0, v1]] = WAYS.map((way) => parameterRange(knots, way));
  return [(u0 + u1) / 2, (v0 + v1) / 2];
}

/** The knots strictly between two, at the surface's steps along `way`. */
export function knotsBetween(surface: Surface, from: Vec2, to: Vec2, way: Way): Knot[] {
  const span = surface.spans[way];
  const across = otherWay(way);
  const steps = from[way] < to[way] ? span.steps(from[way], to[way]) : span.steps(to[way], from[way]).reverse();
  return steps.slice(1, -1).map((step) => {
    const other = from[across] + ((to[across] - from[across]) * (step - from[way])) / (to[way] - from[way]);
    return knotAt(surface, withValue([other, other], way, step));
  });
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
    ...knotsBetween(surface, corner, corners[(at + 1) % 4], WAYS[at % 2]),
  ]);
}
