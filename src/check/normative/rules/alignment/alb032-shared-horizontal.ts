import type { Entity } from '../../../../step/entity';
import { expectLayouts } from '../../alignment/layouts';
import { aggregatedIn, aggregatedParts } from '../../links';
import { normativeRule, ONLY_IFC4X3 } from '../../normative-rule';

const isChild = (alignment: Entity): boolean => aggregatedIn(alignment)?.is('IfcAlignment') ?? false;
const isParent = (alignment: Entity): boolean => aggregatedParts(alignment).some((part) => part.is('IfcAlignment'));

export default normativeRule({
  code: 'ALB032',
  title: "Child alignments share their parent's horizontal layout",
  remedy:
    'Give the parent only the horizontal layout, and each child one vertical layout, at most one cant, and no children.',
  schemas: ONLY_IFC4X3,
  about: ['IfcAlignment'],
  selects: (alignment) => isParent(alignment) || isChild(alignment),
  *check(alignment) {
    if (isParent(alignment)) yield* expectLayouts(alignment, 'parent alignment', [[1, 0, 0]]);
    if (isChild(alignment))
      yield* expectLayouts(alignment, 'child alignment', [
        [0, 1, 0],
        [0, 1, 1],
      ]);
    if (isParent(alignment) && isChild(alignment)) yield 'This child alignment has children of its own.';
  },
});
