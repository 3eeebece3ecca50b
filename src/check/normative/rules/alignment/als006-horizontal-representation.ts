import { expectAxis } from '../../alignment/representation';
import { normativeRule, ONLY_IFC4X3 } from '../../normative-rule';

export default normativeRule({
  code: 'ALS006',
  title: 'A horizontal layout has the right representation',
  remedy: 'Give a horizontal layout an Axis of the type Curve2D, made of a composite curve or a polyline.',
  schemas: ONLY_IFC4X3,
  about: ['IfcAlignmentHorizontal'],
  check: (layout) => expectAxis(layout, 'Curve2D', ['IfcCompositeCurve', 'IfcIndexedPolyCurve', 'IfcPolyline']),
});
