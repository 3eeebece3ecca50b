import { withBaseCurves } from '../../alignment/layouts';
import { expectType } from '../../expectations';
import { representationItemsOf } from '../../links';
import { normativeRule, ONLY_IFC4X3 } from '../../normative-rule';

export default normativeRule({
  code: 'ALS012',
  title: 'Segments of an alignment are measured in lengths',
  remedy: 'Write it as IFCLENGTHMEASURE, a distance along the parent curve.',
  schemas: ONLY_IFC4X3,
  about: ['IfcAlignment'],
  *check(alignment) {
    const segments = withBaseCurves(representationItemsOf(alignment)).flatMap((curve) => curve.refs('Segments'));
    for (const segment of segments.filter((each) => each.is('IfcCurveSegment'))) {
      yield* expectType(segment, 'SegmentStart', ['IfcLengthMeasure']);
      yield* expectType(segment, 'SegmentLength', ['IfcLengthMeasure']);
    }
  },
});
