import type { Entity } from '../../step/entity';
import { badGeometry } from '../faults';
import { pointOf } from '../placement/axes';
import { angleSlip, scalesOf } from '../placement/scales';
import { distance, dot, subtract, type Vec3 } from '../../base/vector';
import { byDistance } from './arc-length';
import { conicParameter } from './conics';
import { chain, stretch, type ParametricCurve } from './curve';
import {
  CLOSED_CURVE_SHARE,
  CONVERGED_SHARE,
  ON_CURVE_METRES,
  ROUNDED_TURN_SHARE,
  SEARCH_STEP_SHARE,
} from '../tolerances';

/** The parameter at which `curve`, read from `entity`, comes nearest to a point. */
export function nearestParameter(entity: Entity, curve: ParametricCurve, point: Vec3): number {
  if (entity.is('IfcConic')) return conicParameter(entity, point);
  if (!Number.isFinite(curve.end)) return project(curve, 0, 1, point);
  const steps = curve.steps(curve.start, curve.end);
  let best = { u: curve.start, gap: Infinity, low: curve.start, high: curve.end };
  for (let at = 1; at < steps.length; at++) {
    const u = Math.max(steps[at - 1], Math.min(steps[at], project(curve, steps[at - 1], steps[at], point)));
    const gap = distance(curve.at(u), point);
    if (gap < best.gap) best = { u, gap, low: steps[at - 1], high: steps[at] };
  }
  const reach = (best.high - best.low) * SEARCH_STEP_SHARE;
  let { u } = best;
  for (let round = 0; round < 4; round++) {
    const next = project(curve, Math.max(best.low, u - reach), Math.min(best.high, u + reach), point);
    u = Math.max(best.low, Math.min(best.high, next));
  }
  return u;
}

function project(curve: ParametricCurve, from: number, to: number, point: Vec3): number {
  const start = curve.at(from);
  const chord = subtract(curve.at(to), start);
  return from + (to - from) * (dot(subtract(point, start), chord) / dot(chord, chord) || 0);
}

/** The way from one parameter to another. On a closed curve, `forward` chooses between the two ways round. */
export function between(curve: ParametricCurve, from: number, to: number, forward: boolean): ParametricCurve {
  const period = curve.end - curve.start;
  const sign = forward ? 1 : -1;
  if (curve.periodic) {
    const sweep = (((sign * (to - from)) % period) + period) % period;
    // Trims that meet, or miss a full turn only by rounding, mean the whole curve.
    const whole = sweep < period * (Math.abs(to - from) > period / 2 ? ROUNDED_TURN_SHARE : CONVERGED_SHARE);
    return stretch(curve, from, from + sign * (whole ? period : sweep));
  }
  if (sign * (to - from) > 0 || !isClosed(curve)) return stretch(curve, from, to);
  const [first, last] = forward ? [curve.start, curve.end] : [curve.end, curve.start];
  return chain([stretch(curve, from, last), stretch(curve, first, to)]);
}

export function isClosed(curve: ParametricCurve): boolean {
  if (!Number.isFinite(curve.end)) return false;
  const start = curve.at(curve.start);
  const size = distance(start, curve.at(curve.start + (curve.end - curve.start) * 0.47));
  return distance(start, curve.at(curve.end)) <= size * CLOSED_CURVE_SHARE;
}

/** An IfcTrimmedCurve. A point on the curve wins over a parameter, since exporters often get the angle unit wrong. */
export function trim(
  trimmed: Entity,
  basisEntity: Entity,
  basis: ParametricCurve,
  angleFactor?: number,
): ParametricCurve {
  const trims = ['Trim1', 'Trim2'];
  const stated = trims.map((attribute) => trimmed.numbers(attribute).at(0));
  const unit = basisEntity.is('IfcConic') ? (angleFactor ?? angleSlip(trimmed, stated[0] ?? 0, stated[1] ?? 0)) : 1;
  const [from, to] = trims.map((attribute, at) => {
    const parameter = stated[at] === undefined ? undefined : stated[at] * unit;
    const point = trimmed.refs(attribute).map(pointOf).at(0);
    if (!point && parameter === undefined) throw badGeometry(trimmed, `has no ${attribute}`);
    if (!point) return parameter!;
    const nearest = nearestParameter(basisEntity, basis, point);
    const isOn = distance(basis.at(nearest), point) * scalesOf(trimmed.file).length < ON_CURVE_METRES;
    return isOn || trimmed.enum('MasterRepresentation') === 'CARTESIAN' ? nearest : (parameter ?? nearest);
  });
  const forward = trimmed.boolean('SenseAgreement') !== false;
  if (!basisEntity.is('IfcBoundedCurve') || basis.periodic) return between(basis, from, to, forward);
  // A piece cannot leave a curve that ends. Exporters write lengths for parameters, which shows where nothing is left.
  const confined = ({ start, end }: ParametricCurve): number[] =>
    [from, to].map((u) => Math.max(start, Math.min(end, u)));
  const [first, last] = confined(basis);
  if (first !== last || from === to) return between(basis, first, last, forward);
  const measured = byDistance(basis);
  const [start, end] = confined(measured);
  return between(measured, start, end, forward);
}
