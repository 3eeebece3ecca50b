import { mention } from '../../../wording';
import { aggregatedIn } from '../../links';
import { normativeRule } from '../../normative-rule';

export default normativeRule({
  code: 'OJP001',
  title: 'A part is placed relative to its whole',
  remedy: 'Give the part an IfcLocalPlacement whose PlacementRelTo is the placement of the whole.',
  schemas: ['IFC2X3', 'IFC4'],
  about: ['IfcElement'],
  selects: (part) => aggregatedIn(part)?.is('IfcElement') ?? false,
  *check(part) {
    const attribute = 'ObjectPlacement';
    const whole = aggregatedIn(part)!;
    const placement = part.ref(attribute);
    if (!placement?.is('IfcLocalPlacement'))
      yield { attribute, problem: `This part of ${mention(whole)} has no local placement.` };
    else if (placement.ref('PlacementRelTo')?.id !== whole.ref(attribute)?.id) {
      yield { attribute, problem: `It is a part of ${mention(whole)}, but is not placed relative to it.` };
    }
  },
});
