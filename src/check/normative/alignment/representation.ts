import type { Entity } from '../../../step/entity';
import { listOf } from '../../wording';
import { expectClass, expectText, isOfAnyClass } from '../expectations';
import { representationsOf } from '../links';
import type { Breach } from '../normative-rule';

/** Each representation of a layout or a segment must be an Axis of this type, with items of these classes. */
export function* expectAxis(product: Entity, type: string, itemClasses: string[]): Iterable<Breach> {
  for (const representation of representationsOf(product)) {
    yield* expectText(representation, 'RepresentationIdentifier', ['Axis']);
    yield* expectText(representation, 'RepresentationType', [type]);
    yield* expectClass(representation, 'Items', itemClasses);
  }
}

/** The segments of a composite curve must be of one class, and that IfcCurveSegment for heights and cant. */
export function* expectLikeSegments(curve: Entity): Iterable<Breach> {
  if (!curve.is('IfcCompositeCurve')) return;
  const classes = [...new Set(curve.refs('Segments').map((segment) => segment.className))];
  const needsCurveSegments = isOfAnyClass(curve, ['IfcGradientCurve', 'IfcSegmentedReferenceCurve']);
  if (classes.length > 1 || (needsCurveSegments && classes.some((name) => name !== 'IfcCurveSegment'))) {
    yield { at: curve, attribute: 'Segments', problem: `Its segments are ${listOf(classes, 'and')}.` };
  }
}
