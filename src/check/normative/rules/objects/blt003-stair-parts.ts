import { listOf } from '../../../wording';
import { isOfAnyClass } from '../../expectations';
import { aggregatedParts } from '../../links';
import { loadNames } from '../../lists/names';
import { normativeRule } from '../../normative-rule';

export default normativeRule({
  code: 'BLT003',
  title: 'A stair is made of flights, landings and railings',
  remedy: 'Give the part one of those classes, or take it out of the stair.',
  isPractice: true,
  about: ['IfcStair'],
  prepare: loadNames,
  *check(stair, { stairParts }) {
    for (const part of aggregatedParts(stair)) {
      if (!isOfAnyClass(part, stairParts))
        yield { at: part, problem: `It is a part of the stair #${stair.id}, but not an ${listOf(stairParts)}.` };
    }
  },
});
