import { expectClass, expectText } from '../../expectations';
import { representationsOf } from '../../links';
import { normativeRule, ONLY_IFC4X3 } from '../../normative-rule';

const ANY_DIMENSION = ['IfcIndexedPolyCurve', 'IfcPolyline', 'IfcOffsetCurveByDistances'];
const IN_PLAN = ['IfcCompositeCurve'];
const IN_SPACE = ['IfcGradientCurve', 'IfcSegmentedReferenceCurve'];

export default normativeRule({
  code: 'ALS005',
  title: 'An alignment has the right representation',
  remedy: 'Give an alignment a FootPrint in 2D or an Axis, with a curve that suits its type.',
  schemas: ONLY_IFC4X3,
  about: ['IfcAlignment'],
  *check(alignment) {
    for (const representation of representationsOf(alignment)) {
      const identifier = representation.text('RepresentationIdentifier');
      const axisType = identifier === 'Axis' ? representation.text('RepresentationType') : undefined;
      yield* expectText(representation, 'RepresentationIdentifier', ['FootPrint', 'Axis']);
      if (identifier === 'FootPrint') yield* expectText(representation, 'RepresentationType', ['Curve2D']);
      yield* expectClass(representation, 'Items', [
        ...(axisType === 'Curve3D' ? [] : IN_PLAN),
        ...(axisType === 'Curve2D' ? [] : IN_SPACE),
        ...ANY_DIMENSION,
      ]);
    }
  },
});
