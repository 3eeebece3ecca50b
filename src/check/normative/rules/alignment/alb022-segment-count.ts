import { countOf, mention } from '../../../wording';
import { curveSegmentCountOf, curvesOfLayout, LAYOUT_CLASSES, layoutSegmentsOf } from '../../alignment/layouts';
import { normativeRule, ONLY_IFC4X3 } from '../../normative-rule';

export default normativeRule({
  code: 'ALB022',
  title: 'A layout and its curve have as many segments',
  remedy: 'Give the curve one segment for each of the layout, and two for a Helmert curve.',
  schemas: ONLY_IFC4X3,
  about: LAYOUT_CLASSES,
  *check(layout) {
    const expected = layoutSegmentsOf(layout).reduce((sum, segment) => sum + curveSegmentCountOf(segment), 0);
    for (const curve of curvesOfLayout(layout)) {
      const count = curve.refIds('Segments').length;
      if (count !== expected)
        yield `This layout calls for ${countOf(expected, 'segment')}, but ${mention(curve)} has ${count}.`;
    }
  },
});
