import { expectAxis } from '../../alignment/representation';
import { normativeRule, ONLY_IFC4X3 } from '../../normative-rule';

export default normativeRule({
  code: 'ALS008',
  title: 'A cant layout has the right representation',
  remedy: 'Give a cant layout an Axis of the type Curve3D, made of an IfcSegmentedReferenceCurve.',
  schemas: ONLY_IFC4X3,
  about: ['IfcAlignmentCant'],
  check: (layout) => expectAxis(layout, 'Curve3D', ['IfcSegmentedReferenceCurve']),
});
