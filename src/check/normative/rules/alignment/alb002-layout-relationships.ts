import { mention } from '../../../wording';
import { LAYOUT_CLASSES, LAYOUTS } from '../../alignment/layouts';
import { expectClass } from '../../expectations';
import { aggregatedParts, nestedParts } from '../../links';
import { normativeRule, ONLY_IFC4X3 } from '../../normative-rule';

export default normativeRule({
  code: 'ALB002',
  title: 'Alignments and layouts hold the right parts',
  remedy:
    'Aggregate only alignments in an alignment, and nest in a layout only segments with parameters of its own kind.',
  schemas: ONLY_IFC4X3,
  about: ['IfcAlignment', ...LAYOUT_CLASSES],
  *check(subject) {
    if (subject.is('IfcAlignment')) {
      for (const part of aggregatedParts(subject))
        if (!part.is('IfcAlignment')) yield `It aggregates ${mention(part)}.`;
      return;
    }
    for (const part of nestedParts(subject)) {
      if (part.is('IfcAlignmentSegment'))
        yield* expectClass(part, 'DesignParameters', [LAYOUTS[subject.className].parameters]);
      else yield `It nests ${mention(part)}, which is not an IfcAlignmentSegment.`;
    }
  },
});
