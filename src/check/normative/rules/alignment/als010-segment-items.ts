import { countOf } from '../../../wording';
import { curveSegmentCountOf } from '../../alignment/layouts';
import { representationsOf } from '../../links';
import { normativeRule, ONLY_IFC4X3 } from '../../normative-rule';

export default normativeRule({
  code: 'ALS010',
  title: 'An alignment segment has the right number of items',
  remedy: 'Draw a Helmert curve with two items, and any other segment with one.',
  schemas: ONLY_IFC4X3,
  about: ['IfcAlignmentSegment'],
  *check(segment) {
    const expected = curveSegmentCountOf(segment);
    for (const representation of representationsOf(segment)) {
      const count = representation.refIds('Items').length;
      if (count !== expected)
        yield `Its representation #${representation.id} has ${countOf(count, 'item')}, not ${expected}.`;
    }
  },
});
