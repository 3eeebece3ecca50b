import { mention } from '../../../wording';
import { layoutsOf } from '../../alignment/layouts';
import { representationsOf } from '../../links';
import { normativeRule, ONLY_IFC4X3 } from '../../normative-rule';

export default normativeRule({
  code: 'ALB021',
  title: "An alignment's curve suits its layouts",
  remedy:
    'Draw a horizontal layout alone as an IfcCompositeCurve, with a vertical one as an IfcGradientCurve, and with cant as an IfcSegmentedReferenceCurve.',
  schemas: ONLY_IFC4X3,
  about: ['IfcAlignment'],
  selects: (alignment) => representationsOf(alignment).length > 0,
  *check(alignment) {
    const layouts = layoutsOf(alignment);
    if (layouts.length === 0) return;
    const hasVertical = layouts.some((layout) => layout.is('IfcAlignmentVertical'));
    const hasCant = layouts.some((layout) => layout.is('IfcAlignmentCant'));
    for (const representation of representationsOf(alignment)) {
      const isAxis = representation.text('RepresentationIdentifier') === 'Axis';
      for (const curve of representation.refs('Items')) {
        const drawn = `It is drawn by ${mention(curve)}`;
        if (curve.is('IfcSegmentedReferenceCurve') && !hasCant) yield `${drawn}, but has no cant layout.`;
        if (curve.is('IfcGradientCurve') && !hasVertical) yield `${drawn}, but has no vertical layout.`;
        if (curve.is('IfcGradientCurve') && hasCant) yield `${drawn}, which leaves out its cant layout.`;
        if (curve.className === 'IfcCompositeCurve' && isAxis && (hasVertical || hasCant)) {
          yield `${drawn} as its Axis, which leaves out its ${hasVertical ? 'vertical' : 'cant'} layout.`;
        }
      }
    }
  },
});
