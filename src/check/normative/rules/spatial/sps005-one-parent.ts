import { listOf } from '../../../wording';
import { hasInverse } from '../../links';
import { normativeRule } from '../../normative-rule';

const TIES = {
  Nests: 'nested',
  Decomposes: 'a part of a whole',
  ContainedInStructure: 'contained',
  AdheresToElement: 'adhering to an element',
  VoidsElements: 'voiding an element',
};

export default normativeRule({
  code: 'SPS005',
  title: 'An element has exactly one place in the structure',
  remedy: 'Attach it in exactly one way: contained, aggregated, nested, adhering to an element or voiding one.',
  about: ['IfcElement'],
  *check(element) {
    const ties = Object.entries(TIES).flatMap(([inverse, words]) => (hasInverse(element, inverse) ? words : []));
    if (ties.length === 0) yield 'It has no place in the structure.';
    if (ties.length > 1) yield `It is ${listOf(ties, 'and')} at once.`;
  },
});
