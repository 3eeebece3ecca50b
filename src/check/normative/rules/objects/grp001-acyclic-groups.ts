import { groupsOf } from '../../../../model/elements';
import { mention } from '../../../wording';
import { normativeRule } from '../../normative-rule';

export default normativeRule({
  code: 'GRP001',
  title: 'No group is a member of itself',
  remedy: 'Remove one of the assignments that close the circle.',
  about: ['IfcGroup'],
  *check(group) {
    const met = new Map([[group.id, group]]);
    for (const member of met.values()) {
      for (const owner of groupsOf(member)) {
        if (owner.id === group.id) {
          yield `This group is a member of itself${member === group ? '' : `, by way of ${mention(member)}`}.`;
          return;
        }
        if (!met.has(owner.id)) met.set(owner.id, owner);
      }
    }
  },
});
