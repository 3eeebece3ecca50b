import type { Entity } from '../../step/entity';
import { Typed } from '../../step/values';
import { byDistance } from '../curves/arc-length';
import { chain, moved, stretch, tangentAt, type ParametricCurve } from '../curves/curve';
import { readCurve } from '../curves/read-curve';
import { badGeometry, requiredNumber, requiredRef } from '../faults';
import { axisMatrix, frameFrom } from '../placement/axes';
import { column, invertAffine, multiply, type Matrix } from '../../base/matrix';
import { perpendicular, X_AXIS, Z_AXIS } from '../../base/vector';
import { linearAxisMatrix } from './linear-position';
import { readSpiral } from './spirals';

/** Moves a curve so that it starts at the frame's origin, along its X axis. */
export function startingAt(
  curve: ParametricCurve,
  frame: Matrix,
  direction = tangentAt(curve, curve.start),
): ParametricCurve {
  const own = frameFrom(curve.at(curve.start), perpendicular(direction, Z_AXIS), direction);
  return moved(curve, multiply(frame, invertAffine(own)));
}

export function isParameter(entity: Entity, attribute: string): boolean {
  const value = entity.get(attribute);
  return value instanceof Typed && value.type === 'IFCPARAMETERVALUE';
}

export function segmentFrame(segment: Entity): Matrix {
  const placement = segment.ref('Placement') ?? segment.ref('StartPlacement');
  return placement?.is('IfcAxis2PlacementLinear') ? linearAxisMatrix(placement) : axisMatrix(placement);
}

/** An IfcCurveSegment, by distance. A negative length runs backwards along the parent curve. */
export function readCurveSegment(segment: Entity): ParametricCurve {
  const parent = requiredRef(segment, 'ParentCurve');
  const piece = cutParent(segment, parent);
  const frame = segmentFrame(segment);
  // Some exporters put a parabola's starting slope in its coefficients alone.
  const keepsSlope = parent.is('IfcPolynomialCurve') && column(frame, 0)[0] === 1 && !segment.number('SegmentStart');
  return startingAt(piece, frame, keepsSlope ? X_AXIS : undefined);
}

function cutParent(segment: Entity, parent: Entity): ParametricCurve {
  const start = segment.number('SegmentStart') ?? 0;
  const length = requiredNumber(segment, 'SegmentLength');
  const byParameter = isParameter(segment, 'SegmentLength');
  if (parent.is('IfcSpiral') || parent.is('IfcClothoid')) {
    // A clothoid's parameter is its length over A√π. One past 2 would coil twice, and is a mislabelled length.
    const scaled = byParameter && Math.abs(length) <= 2 && parent.is('IfcClothoid');
    const unit = scaled ? Math.abs(requiredNumber(parent, 'ClothoidConstant')) * Math.sqrt(Math.PI) : 1;
    return stretch(readSpiral(parent, Math.abs(length) || 1), start * unit, (start + length) * unit);
  }
  const curve = readCurve(parent);
  const mislabelled = curve.periodic && Math.abs(length) > curve.end * 1.001;
  if (byParameter && !mislabelled) return byDistance(stretch(curve, start, start + length));
  return stretch(byDistance(curve), start, start + length);
}

/** The segments that have a length: a layout ends on one that has none. */
export function lastingSegments(curve: Entity): Entity[] {
  const segments = curve.refs('Segments').filter((segment) => segment.number('SegmentLength') !== 0);
  if (segments.length === 0) throw badGeometry(curve, 'has no length');
  return segments;
}

/** An IfcCompositeCurve of IfcCurveSegments. */
export function readSegmentedCurve(curve: Entity): ParametricCurve {
  return chain(lastingSegments(curve).map((segment) => byDistance(readCurve(segment))));
}
