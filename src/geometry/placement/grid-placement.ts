import type { Entity } from '../../step/entity';
import { tangentAt, type ParametricCurve } from '../curves/curve';
import { readCurve } from '../curves/read-curve';
import { badGeometry, requiredRef } from '../faults';
import { directionOf, frameFrom } from './axes';
import type { Matrix } from '../../base/matrix';
import { addScaled, cross, distance, scale, subtract, Z_AXIS, type Vec3 } from '../../base/vector';
import { GRID_STEP_PARAMETER, PARALLEL_RADIANS } from '../tolerances';

/** The IfcGrid whose axes an IfcGridPlacement uses. */
export function gridOf(placement: Entity): Entity | undefined {
  const axis = placement.ref('PlacementLocation')?.refs('IntersectingAxes')[0];
  return axis && ['UAxes', 'VAxes', 'WAxes'].flatMap((list) => axis.usedBy('IfcGrid', list))[0];
}

/** An IfcGridPlacement in the frame of its grid. */
export function gridPlacementMatrix(placement: Entity): Matrix {
  const { point: origin, tangent } = locate(requiredRef(placement, 'PlacementLocation'));
  const reference = placement.ref('PlacementRefDirection');
  const towards = reference?.is('IfcVirtualGridIntersection')
    ? subtract(locate(reference).point, origin)
    : directionOf(reference);
  return frameFrom(origin, Z_AXIS, towards ?? tangent);
}

/** An IfcVirtualGridIntersection, and the direction of its first axis there. */
function locate(intersection: Entity): { point: Vec3; tangent: Vec3 } {
  const offsets = intersection.numbers('OffsetDistances');
  const [first, second] = intersection.refs('IntersectingAxes').map((axis, at) => offsetAxis(axis, offsets[at] ?? 0));
  const u = second && crossing(first, second);
  if (u === undefined) throw badGeometry(intersection, 'names grid axes that do not cross');
  const [x, y] = first.at(u);
  const sense = intersection.refs('IntersectingAxes')[0].boolean('SameSense') === false ? -1 : 1;
  return { point: [x, y, offsets[2] ?? 0], tangent: scale(tangentAt(first, u), sense) };
}

/** A positive offset lies to the left of the axis. */
function offsetAxis(axis: Entity, offset: number): ParametricCurve {
  const curve = readCurve(requiredRef(axis, 'AxisCurve'));
  const left = axis.boolean('SameSense') === false ? -offset : offset;
  return { ...curve, at: (u) => addScaled(curve.at(u), cross(Z_AXIS, tangentAt(curve, u)), left) };
}

/** The parameter on `a`, by Newton's method from the two chords that come nearest to crossing. Axes that stop short are extended. */
function crossing(a: ParametricCurve, b: ParametricCurve): number | undefined {
  let best: { u: number; v: number; miss: number } | undefined;
  for (const [u0, u1] of chords(a)) {
    for (const [v0, v1] of chords(b)) {
      const shares = meet(a.at(u0), subtract(a.at(u1), a.at(u0)), b.at(v0), subtract(b.at(v1), b.at(v0)));
      if (!shares) continue;
      const [s, t] = shares;
      const miss =
        Math.max(0, -s, s - 1) * distance(a.at(u0), a.at(u1)) + Math.max(0, -t, t - 1) * distance(b.at(v0), b.at(v1));
      if (!best || miss < best.miss) best = { u: u0 + s * (u1 - u0), v: v0 + t * (v1 - v0), miss };
    }
  }
  if (!best) return undefined;
  let { u, v } = best;
  for (let round = 0; round < 4; round++) {
    const [du, dv] = meet(a.at(u), velocity(a, u), b.at(v), velocity(b, v)) ?? [0, 0];
    u += du;
    v += dv;
  }
  return u;
}

function chords(curve: ParametricCurve): [number, number][] {
  const steps = Number.isFinite(curve.end) ? curve.steps(curve.start, curve.end) : [0, 1];
  return steps.slice(1).map((end, at) => [steps[at], end]);
}

function velocity(curve: ParametricCurve, u: number): Vec3 {
  return scale(
    subtract(curve.at(u + GRID_STEP_PARAMETER), curve.at(u - GRID_STEP_PARAMETER)),
    0.5 / GRID_STEP_PARAMETER,
  );
}

/** How many times its direction each of two lines runs to where they meet. */
function meet(p: Vec3, along: Vec3, q: Vec3, across: Vec3): [number, number] | undefined {
  const area = cross(along, across)[2];
  if (Math.abs(area) <= PARALLEL_RADIANS * Math.hypot(...along) * Math.hypot(...across)) return undefined;
  const gap = subtract(q, p);
  return [cross(gap, across)[2] / area, cross(gap, along)[2] / area];
}
