import type { Entity } from '../../step/entity';
import { firstVector } from '../../step/quick-values';
import type { StepFile } from '../../step/step-file';
import { unwrap, type Value } from '../../step/values';
import { badGeometry } from '../faults';
import { fromAxes, IDENTITY, translation, type Matrix } from '../../base/matrix';
import {
  cross,
  dot,
  normalize,
  ORIGIN,
  perpendicular,
  scale,
  X_AXIS,
  Y_AXIS,
  Z_AXIS,
  type Vec3,
} from '../../base/vector';
import { PARALLEL_RADIANS } from '../tolerances';

function coordinate(value: Value | undefined): number {
  if (typeof value === 'number') return value;
  const inner = unwrap(value ?? null);
  return typeof inner === 'number' ? inner : 0;
}

/** A list of two or three numbers, as a vector. */
export function vectorOf(list: Value): Vec3 {
  return Array.isArray(list) ? [coordinate(list[0]), coordinate(list[1]), coordinate(list[2])] : ORIGIN;
}

/** An IfcCartesianPoint; the origin if there is none. */
export function pointOf(point: Entity | undefined): Vec3 {
  if (!point) return ORIGIN;
  const quick = firstVector(point.file, point.id);
  if (quick) return quick;
  const coordinates = point.values[0];
  if (!Array.isArray(coordinates)) throw badGeometry(point, 'is not a point with coordinates');
  return vectorOf(coordinates);
}

/** As `pointOf`, for the many points of a face or a polyline. Gives `undefined` if the file lacks it. */
export function quickPoint(file: StepFile, id: number): Vec3 | undefined {
  const quick = firstVector(file, id);
  if (quick) return quick;
  const point = file.entity(id);
  return point && pointOf(point);
}

/** An IfcDirection as a unit vector; `undefined` if it is missing or has no length. */
export function directionOf(direction: Entity | undefined): Vec3 | undefined {
  return direction && normalize(firstVector(direction.file, direction.id) ?? vectorOf(direction.values[0]));
}

/** A right-handed frame whose Z is `z` and whose X is as near to `xHint` as can be. */
export function frameFrom(origin: Vec3, z: Vec3, xHint?: Vec3): Matrix {
  const x = perpendicular(z, xHint);
  return fromAxes(x, cross(z, x), z, origin);
}

/** An IfcAxis1Placement, IfcAxis2Placement2D or IfcAxis2Placement3D. */
export function axisMatrix(placement: Entity | undefined): Matrix {
  if (!placement) return IDENTITY;
  const origin = pointOf(placement.ref('Location'));
  const z = directionOf(placement.ref('Axis')) ?? Z_AXIS;
  const x = directionOf(placement.ref('RefDirection')) ?? X_AXIS;
  if (z[2] !== 1 || x[0] !== 1 || z[0] !== 0 || z[1] !== 0 || x[1] !== 0) return frameFrom(origin, z, x);
  return origin[0] === 0 && origin[1] === 0 && origin[2] === 0 ? IDENTITY : translation(origin);
}

/**
 * Any IfcCartesianTransformationOperator. It mirrors where Axis2 points against the right-handed Y. In 3D an unset
 * Axis2 is the world's Y, by IfcSecondProjAxis.
 */
export function operatorMatrix(operator: Entity | undefined): Matrix {
  if (!operator) return IDENTITY;
  const first = directionOf(operator.ref('Axis1'));
  const second = directionOf(operator.ref('Axis2'));
  const flat = operator.is('IfcCartesianTransformationOperator2D');
  const z = directionOf(operator.ref('Axis3')) ?? Z_AXIS;
  const x = perpendicular(z, first ?? (flat && second ? cross(second, z) : X_AXIS));
  const y = cross(z, x);
  const handedness = dot(y, second ?? (flat ? y : Y_AXIS)) < -PARALLEL_RADIANS ? -1 : 1;
  const factor = operator.number('Scale') ?? 1;
  return fromAxes(
    scale(x, factor),
    scale(y, handedness * (operator.number('Scale2') ?? factor)),
    scale(z, flat ? 1 : (operator.number('Scale3') ?? factor)),
    pointOf(operator.ref('LocalOrigin')),
  );
}
