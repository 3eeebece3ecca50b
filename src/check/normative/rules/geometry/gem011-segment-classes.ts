import { expectLikeSegments } from '../../alignment/representation';
import { representationItemsOf } from '../../links';
import { normativeRule, ONLY_IFC4X3 } from '../../normative-rule';

export default normativeRule({
  code: 'GEM011',
  title: 'A composite curve has segments of one class',
  remedy: 'Use one class for all segments, and IfcCurveSegment in a gradient or reference curve.',
  schemas: ONLY_IFC4X3,
  about: ['IfcProduct'],
  selects: (product) => !product.is('IfcAlignment'),
  *check(product) {
    for (const item of representationItemsOf(product)) yield* expectLikeSegments(item);
  },
});
