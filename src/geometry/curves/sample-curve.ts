import type { Entity } from '../../step/entity';
import type { Vec3 } from '../../base/vector';
import { sample } from './curve';
import { readBoundedCurve } from './read-curve';

/** Points along any bounded IfcCurve, in the file's length unit. A closed curve ends on its first point. */
export function curvePoints(curve: Entity): Vec3[] {
  return sample(readBoundedCurve(curve));
}
