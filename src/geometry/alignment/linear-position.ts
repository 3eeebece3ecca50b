import type { Entity } from '../../step/entity';
import { perFile } from '../../step/per-file';
import { byDistance } from '../curves/arc-length';
import { tangentAt, type ParametricCurve, type Side } from '../curves/curve';
import { spanOf, stepsAt } from '../curves/steps';
import { readCurve } from '../curves/read-curve';
import { badGeometry, requiredNumber, requiredRef } from '../faults';
import { axisMatrix, directionOf, frameFrom, pointOf } from '../placement/axes';
import {
  column,
  fromAxes,
  invertAffine,
  multiply,
  transformDirection,
  transformPoint,
  translation,
  type Matrix,
} from '../../base/matrix';
import {
  cross,
  dot,
  lerp,
  normalize,
  ORIGIN,
  perpendicular,
  rotate,
  X_AXIS,
  Z_AXIS,
  type Vec3,
} from '../../base/vector';
import { isParameter } from './curve-segment';

/** The cosine of 3°. */
const ALIGNED = 0.9986;

/** The frame at a point of a curve: X along it, Y to its left and Z up, banked by its cant. */
export function curveFrame(curve: ParametricCurve, u: number, side: Side = -1): Matrix {
  const along = tangentAt(curve, u, side);
  const level = perpendicular(along, Z_AXIS);
  const up = curve.roll ? rotate(level, along, curve.roll(u)) : level;
  return fromAxes(along, cross(up, along), up, curve.at(u));
}

/** The same frame with its X level and its Z plumb. */
export function plumbFrame(curve: ParametricCurve, u: number, side: Side = -1): Matrix {
  const [x, y] = tangentAt(curve, u, side);
  return frameFrom(curve.at(u), Z_AXIS, normalize([x, y, 0]) ?? X_AXIS);
}

/** The longitudinal, lateral and vertical offsets of an IfcPointByDistanceExpression or IfcDistanceExpression. */
export function offsetsOf(expression: Entity): Vec3 {
  const offset = (name: string): number => expression.number(`Offset${name}`) ?? 0;
  return [offset('Longitudinal'), offset('Lateral'), offset('Vertical')];
}

/** How far along `curve` an expression lies. */
export function distanceOf(expression: Entity, curve: ParametricCurve, attribute = 'DistanceAlong'): number {
  const value = requiredNumber(expression, attribute);
  if (!isParameter(expression, attribute) || curve.speed === 1) return value;
  return curve.speed ? value * curve.speed : byDistance({ ...curve, end: value }).end;
}

/** The curve's frame at an expression, moved by its offsets. Before IFC 4.3, offsets are level and plumb. */
export function expressionMatrix(expression: Entity, basis = requiredRef(expression, 'BasisCurve')): Matrix {
  const curve = readCurve(basis);
  const frame = expression.is('IfcDistanceExpression') ? plumbFrame : curveFrame;
  return multiply(frame(byDistance(curve), distanceOf(expression, curve)), translation(offsetsOf(expression)));
}

const aligned = (a: Vec3 | undefined, b: Vec3): boolean => a !== undefined && dot(a, b) > ALIGNED;

/** Whether a file's stored positions show that it gives the axes of linear placements in the model's frame. */
const hasAbsoluteAxes = perFile((file): boolean => {
  for (const placement of file.ofClass('IfcLinearPlacement')) {
    const [relative, stored] = [placement.ref('RelativePlacement'), placement.ref('CartesianPosition')];
    const reference = directionOf(relative?.ref('RefDirection'));
    const location = relative?.ref('Location');
    if (!reference || !stored || !location?.ref('BasisCurve')) continue;
    const storedX = column(axisMatrix(stored), 0);
    const asAbsolute = aligned(reference, storedX);
    if (asAbsolute !== aligned(transformDirection(expressionMatrix(location), reference), storedX)) return asAbsolute;
  }
  return false;
});

/**
 * The axes of an IfcAxis2PlacementLinear in the curve's `frame`, which is how they should be given. Some exporters
 * give them in the model's frame instead; a RefDirection that runs along the curve is one sign of that.
 */
export function linearAxes(placement: Entity, frame: Matrix): Matrix {
  const reference = directionOf(placement.ref('RefDirection'));
  const axes = frameFrom(ORIGIN, directionOf(placement.ref('Axis')) ?? Z_AXIS, reference);
  const runsAlong = aligned(reference, column(frame, 0)) && !aligned(reference, X_AXIS);
  if (!reference || !(runsAlong || hasAbsoluteAxes(placement.file))) return axes;
  return multiply(invertAffine(fromAxes(column(frame, 0), column(frame, 1), column(frame, 2), ORIGIN)), axes);
}

export function linearAxisMatrix(placement: Entity): Matrix {
  const location = requiredRef(placement, 'Location');
  if (location.is('IfcCartesianPoint')) return axisMatrix(placement);
  const frame = expressionMatrix(location);
  return multiply(frame, linearAxes(placement, frame));
}

/** Any IfcPoint but one on a surface. */
export function locatePoint(point: Entity): Vec3 {
  if (point.is('IfcPointByDistanceExpression')) return transformPoint(expressionMatrix(point), ORIGIN);
  if (!point.is('IfcPointOnCurve')) return pointOf(point);
  return readCurve(requiredRef(point, 'BasisCurve')).at(requiredNumber(point, 'PointParameter'));
}

/** An IfcOffsetCurveByDistances. The offsets change evenly between the given ones, and hold beyond them. */
export function readOffsetByDistances(curve: Entity): ParametricCurve {
  const original = readCurve(requiredRef(curve, 'BasisCurve'));
  const basis = byDistance(original);
  const values = curve.refs('OffsetValues');
  if (values.length === 0) throw badGeometry(curve, 'has no offsets');
  const marks = values.map((value) => distanceOf(value, original));
  const offsets = values.map(offsetsOf);
  const frame = values[0].is('IfcDistanceExpression') ? plumbFrame : curveFrame;
  return {
    start: basis.start,
    end: basis.end,
    speed: 1,
    roll: basis.roll,
    at(along) {
      const span = spanOf(marks, along);
      const share = Math.max(0, Math.min(1, (along - marks[span]) / (marks[span + 1] - marks[span]) || 0));
      return transformPoint(frame(basis, along), lerp(offsets[span], offsets[span + 1] ?? offsets[span], share));
    },
    steps: (from, to) =>
      stepsAt(
        [...basis.steps(from, to), ...marks].sort((a, b) => a - b),
        from,
        to,
      ),
  };
}
