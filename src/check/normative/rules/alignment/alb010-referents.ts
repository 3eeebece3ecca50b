import { nestedIn, nestedParts } from '../../links';
import { normativeRule, ONLY_IFC4X3 } from '../../normative-rule';

export default normativeRule({
  code: 'ALB010',
  title: 'An alignment has a referent',
  remedy: 'Nest an IfcReferent in it, such as the station at its start.',
  isPractice: true,
  schemas: ONLY_IFC4X3,
  about: ['IfcAlignmentHorizontal'],
  *check(layout) {
    const alignment = nestedIn(layout);
    if (alignment && !nestedParts(alignment).some((part) => part.is('IfcReferent'))) {
      yield { at: alignment, problem: 'This alignment has a horizontal layout and no referent.' };
    }
  },
});
