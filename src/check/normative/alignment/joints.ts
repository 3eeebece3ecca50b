import { column } from '../../../base/matrix';
import { distance, type Vec3 } from '../../../base/vector';
import { segmentFrame } from '../../../geometry/alignment/curve-segment';
import { tangentAt } from '../../../geometry/curves/curve';
import { readCurve } from '../../../geometry/curves/read-curve';
import type { Entity } from '../../../step/entity';
import { roundedText } from '../expectations';
import { representationsOf } from '../links';
import type { Breach } from '../normative-rule';
import { precisionAt } from '../shapes/precision';
import { withBaseCurves } from './layouts';

/** Where one segment of a curve ends and the next is placed. */
export interface SegmentJoint {
  before: Entity;
  after: Entity;
  /** The distance between the two, or 0 if the curve does not claim that they meet. */
  gap: number;
  /** The tangents on both sides, if the curve claims that they are the same. */
  tangents?: [Vec3, Vec3];
  /** Of the segment before. */
  length: number;
}

/** The joints of an alignment's curves of one class, in its representations of one type. */
export function* segmentJointsOf(
  alignment: Entity,
  representationType: string,
  curveClass: string,
): Iterable<SegmentJoint> {
  const items = representationsOf(alignment)
    .filter((representation) => representation.text('RepresentationType') === representationType)
    .flatMap((representation) => representation.refs('Items'));
  for (const curve of withBaseCurves(items).filter(({ className }) => className === curveClass)) {
    const segments = curve.refs('Segments').filter((segment) => segment.is('IfcCurveSegment'));
    for (let at = 1; at < segments.length; at++) yield jointBetween(segments[at - 1], segments[at]);
  }
}

function jointBetween(before: Entity, after: Entity): SegmentJoint {
  const transition = before.enum('Transition') ?? 'DISCONTINUOUS';
  const [end, tangent] = endOf(before);
  const next = segmentFrame(after);
  return {
    before,
    after,
    gap: transition === 'DISCONTINUOUS' ? 0 : distance(end, column(next, 3)),
    tangents: transition.startsWith('CONTSAMEGRADIENT') ? [tangent, column(next, 0)] : undefined,
    length: Math.abs(before.number('SegmentLength') ?? 0),
  };
}

function endOf(segment: Entity): [point: Vec3, tangent: Vec3] {
  if (segment.number('SegmentLength') === 0) {
    const frame = segmentFrame(segment);
    return [column(frame, 3), column(frame, 0)];
  }
  const curve = readCurve(segment);
  return [curve.at(curve.end), tangentAt(curve, curve.end, -1)];
}

export function* expectNoGap({ before, after, gap }: SegmentJoint): Iterable<Breach> {
  const precision = precisionAt(after);
  if (gap <= precision) return;
  const problem = `It starts ${roundedText(gap)} from the end of #${before.id}, and the precision is ${precision}.`;
  yield { at: after, attribute: 'Placement', problem };
}
