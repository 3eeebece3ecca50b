import { expectAxis } from '../../alignment/representation';
import { normativeRule, ONLY_IFC4X3 } from '../../normative-rule';

export default normativeRule({
  code: 'ALS007',
  title: 'A vertical layout has the right representation',
  remedy: 'Give a vertical layout an Axis of the type Curve3D, made of an IfcGradientCurve.',
  schemas: ONLY_IFC4X3,
  about: ['IfcAlignmentVertical'],
  check: (layout) => expectAxis(layout, 'Curve3D', ['IfcGradientCurve']),
});
