import type { Entity } from '../../step/entity';
import { Typed } from '../../step/values';
import { byDistance } from '../curves/arc-length';
import { stretch, tangentAt, type ParametricCurve } from '../curves/curve';
import { readCurve } from '../curves/read-curve';
import { isArc } from '../curves/slipped-arcs';
import { between, isClosed } from '../curves/trimming';
import { badGeometry, requiredRef } from '../faults';
import { scalesOf } from '../placement/scales';
import { add, addScaled, cross, distance, dot, lerp, normalize, type Vec3 } from '../../base/vector';
import type { Station } from './loft';
import { ROUNDED_PARAMETER_SHARE, STATED_LENGTH_SHARE } from '../tolerances';

/** A point of a directrix, with the tangents that lead to it and away from it. They differ at a corner. */
export interface Joint {
  u: number;
  point: Vec3;
  before: Vec3;
  after: Vec3;
}

/** The part of a sweep's Directrix that lies between its StartParam and EndParam. */
export function directrixOf(sweep: Entity): ParametricCurve {
  const entity = requiredRef(sweep, 'Directrix');
  const [start, end] = ['Start', 'End'].map(
    (side) => sweep.number(`${side}Param`) ?? sweep.ref(`${side}Distance`)?.number('DistanceAlong'),
  );
  const stated = sweep.get('EndParam') ?? sweep.get('StartParam');
  const measured =
    stated instanceof Typed ? stated.type !== 'IFCPARAMETERVALUE' : sweep.is('IfcDirectrixDistanceSweptAreaSolid');
  const curve = measured ? byDistance(readCurve(entity)) : readCurve(entity);
  const [from, to] = [start ?? curve.start, end ?? curve.end];
  if (!Number.isFinite(to - from)) throw badGeometry(sweep, 'follows a curve that has no ends');
  if (curve.periodic) return between(curve, from, to, true);
  if (!measured && meansAll(sweep, entity, curve, from, to)) return curve;
  const [first, last] = [from, to].map((u) => Math.max(curve.start, Math.min(curve.end, u)));
  return first === last ? curve : stretch(curve, first, last);
}

/** Exporters have other ways than the specification's to say "the whole curve". */
function meansAll(sweep: Entity, entity: Entity, curve: ParametricCurve, from: number, to: number): boolean {
  if (to - from >= (curve.end - curve.start) * (1 - ROUNDED_PARAMETER_SHARE)) return true;
  if (from !== 0 || !Number.isFinite(curve.end)) return false;
  const segments = entity.is('IfcCompositeCurve') ? entity.refs('Segments') : [];
  const countsLegs = (part?: Entity): boolean => Boolean(part?.is('IfcPolyline') || part?.is('IfcIndexedPolyCurve'));
  if (to === 1) return !(sweep.is('IfcSweptDiskSolid') && countsLegs(segments[0]?.ref('ParentCurve') ?? entity));
  // A whole number on a polyline names a corner.
  if (segments.length === 0 && Number.isInteger(to)) return false;
  const countsSegments = to === segments.length && !segments.every((segment) => countsLegs(segment.ref('ParentCurve')));
  const endsAt = (end: number): boolean => Math.abs(end / to - 1) < STATED_LENGTH_SHARE;
  return countsSegments || endsAt(byDistance(curve).end) || endsAt(spanInRadians(segments));
}

/** The end of a composite curve's parameter, had its arcs been counted in radians. */
function spanInRadians(segments: Entity[]): number {
  return segments.reduce((sum, segment) => {
    const { start, end } = readCurve(segment);
    return sum + (end - start) * (isArc(segment) ? scalesOf(segment.file).angle : 1);
  }, 0);
}

/** The joints of a directrix. Two within `gap` count as one, since a mitre on so short a leg would fold over. */
export function jointsOf(curve: ParametricCurve, gap: number): { joints: Joint[]; loop: boolean } {
  const joints: Joint[] = [];
  for (const u of curve.steps(curve.start, curve.end)) {
    const joint = { u, point: curve.at(u), before: tangentAt(curve, u, -1), after: tangentAt(curve, u) };
    const previous = joints.at(-1);
    if (previous && distance(previous.point, joint.point) < gap && (joints.length > 1 || u < curve.end)) {
      previous.after = joint.after;
    } else joints.push(joint);
  }
  const [first, last] = [joints[0], joints.at(-1)!];
  const loop = joints.length > 3 && isClosed(curve);
  first.before = loop ? last.before : first.after;
  last.after = loop ? first.after : last.before;
  return { joints, loop };
}

/** Places a profile on the plane that halves a joint. Its X axis is `xBefore` coming in and `xAfter` going out. */
export function mitre({ point, before, after }: Joint, xBefore: Vec3, xAfter: Vec3): Station {
  const normal = normalize(add(before, after)) ?? before;
  // A hairpin would throw the mitre's tip far out, so its slant is capped.
  const onPlane = (axis: Vec3, tangent: Vec3): Vec3 =>
    addScaled(axis, tangent, -dot(axis, normal) / Math.max(0.2, dot(tangent, normal)));
  const x = lerp(onPlane(xBefore, before), onPlane(xAfter, after), 0.5);
  const y = lerp(onPlane(cross(before, xBefore), before), onPlane(cross(after, xAfter), after), 0.5);
  return (at) => addScaled(addScaled(point, x, at[0]), y, at[1]);
}
