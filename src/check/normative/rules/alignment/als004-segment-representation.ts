import { expectAxis } from '../../alignment/representation';
import { normativeRule, ONLY_IFC4X3 } from '../../normative-rule';

export default normativeRule({
  code: 'ALS004',
  title: 'An alignment segment has the right representation',
  remedy: 'Give a segment an Axis of the type Segment, made of IfcCurveSegment.',
  schemas: ONLY_IFC4X3,
  about: ['IfcAlignmentSegment'],
  check: (segment) => expectAxis(segment, 'Segment', ['IfcCurveSegment']),
});
