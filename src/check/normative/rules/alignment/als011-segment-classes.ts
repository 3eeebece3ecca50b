import { withBaseCurves } from '../../alignment/layouts';
import { expectLikeSegments } from '../../alignment/representation';
import { representationItemsOf } from '../../links';
import { normativeRule, ONLY_IFC4X3 } from '../../normative-rule';

export default normativeRule({
  code: 'ALS011',
  title: "An alignment's curve has segments of one class",
  remedy: 'Use one class for all segments, and IfcCurveSegment in a gradient or reference curve.',
  schemas: ONLY_IFC4X3,
  about: ['IfcAlignment'],
  *check(alignment) {
    for (const curve of withBaseCurves(representationItemsOf(alignment))) yield* expectLikeSegments(curve);
  },
});
