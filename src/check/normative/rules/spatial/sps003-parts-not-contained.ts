import { mention } from '../../../wording';
import { containedIn, hasInverse } from '../../links';
import { normativeRule } from '../../normative-rule';

export default normativeRule({
  code: 'SPS003',
  title: 'A part is not also contained in a storey or space',
  remedy: 'Contain only the whole: its parts follow it.',
  about: ['IfcElement'],
  selects: (element) => hasInverse(element, 'Decomposes'),
  *check(element) {
    const container = containedIn(element);
    if (container) yield `It is a part of something else, and is also contained in ${mention(container)}.`;
  },
});
