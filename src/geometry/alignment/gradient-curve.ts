import type { Entity } from '../../step/entity';
import { byDistance } from '../curves/arc-length';
import type { ParametricCurve } from '../curves/curve';
import { readBoundedCurve } from '../curves/read-curve';
import { requiredNumber, requiredRef } from '../faults';
import { axisMatrix } from '../placement/axes';
import { column, type Matrix } from '../../base/matrix';
import { scalesOf } from '../placement/scales';
import { lastingSegments, segmentFrame } from './curve-segment';
import { bank, elevate, gradeOf, type Cant } from './elevation';
import { spiralHeading } from './spirals';
import { SAME_RATE_SHARE, SEARCH_STEP_SHARE } from '../tolerances';

const baseOf = (curve: Entity): ParametricCurve => byDistance(readBoundedCurve(requiredRef(curve, 'BaseCurve')));

/** An IfcGradientCurve. Its segments lie in the plane of distance along the base curve and height. */
export function readGradientCurve(curve: Entity): ParametricCurve {
  const grades = lastingSegments(curve).map((segment) => gradeOf(byDistance(readBoundedCurve(segment))));
  return elevate(baseOf(curve), grades, scalesOf(curve.file).length);
}

/** An IfcSegmentedReferenceCurve. Each segment's placement gives the lift and the bank at its start. */
export function readReferenceCurve(curve: Entity): ParametricCurve {
  const segments = curve.refs('Segments');
  const frames = segments.map(segmentFrame);
  const endPoint = curve.ref('EndPoint');
  if (endPoint) frames.push(axisMatrix(endPoint));
  const cants = segments.flatMap((segment, at) =>
    segment.number('SegmentLength') ? [cantOf(segment, frames[at], frames[at + 1] ?? frames[at])] : [],
  );
  return bank(baseOf(curve), cants);
}

function cantOf(segment: Entity, start: Matrix, end: Matrix): Cant {
  const from = column(start, 3)[0];
  const length = Math.abs(requiredNumber(segment, 'SegmentLength'));
  const share = curvatureShare(segment, length);
  const blend = (value: (frame: Matrix) => number): ((along: number) => number) => {
    const [first, last] = [value(start), value(end)];
    return (along) => first + (last - first) * share(along - from);
  };
  return {
    from,
    to: from + length,
    lift: blend((frame) => column(frame, 3)[1]),
    roll: blend((frame) => -Math.atan2(column(frame, 2)[1], column(frame, 2)[2])),
  };
}

/** The cant changes in step with the parent curve's curvature, or evenly where that is constant. */
function curvatureShare(segment: Entity, length: number): (distance: number) => number {
  const heading = spiralHeading(requiredRef(segment, 'ParentCurve'), length);
  const offset = segment.number('SegmentStart') ?? 0;
  const reach = length * SEARCH_STEP_SHARE;
  const curvature = (distance: number): number =>
    heading(offset + distance + reach) - heading(offset + distance - reach);
  const [first, last] = [curvature(0), curvature(length)];
  if (Math.abs(last - first) <= Math.abs(first) * SAME_RATE_SHARE) return (distance) => distance / length;
  return (distance) => (curvature(distance) - first) / (last - first);
}
