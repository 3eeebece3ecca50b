import { mention } from '../../../wording';
import { LAYOUT_CLASSES } from '../../alignment/layouts';
import { isOfAnyClass } from '../../expectations';
import { nestedParts } from '../../links';
import { normativeRule, ONLY_IFC4X3 } from '../../normative-rule';

export default normativeRule({
  code: 'ALB003',
  title: 'An alignment nests only layouts and referents',
  remedy: 'Nest only horizontal, vertical and cant layouts and referents in an alignment.',
  schemas: ONLY_IFC4X3,
  about: ['IfcAlignment'],
  *check(alignment) {
    for (const part of nestedParts(alignment)) {
      if (!isOfAnyClass(part, [...LAYOUT_CLASSES, 'IfcReferent'])) yield `It nests ${mention(part)}.`;
    }
  },
});
