import { quoted } from '../../../wording';
import { normativeRule } from '../../normative-rule';
import { setNameOf } from '../../standard-set';

export default normativeRule({
  code: 'PSE002',
  title: "A user's own sets are not named like standard ones",
  remedy: 'Start the name with a prefix of your own.',
  isPractice: true,
  about: ['IfcPropertySet'],
  selects: (set) => !setNameOf(set).startsWith('Pset_'),
  *check(set) {
    const name = setNameOf(set);
    if (/^pset/i.test(name))
      yield { attribute: 'Name', problem: `${quoted(name)} can be mistaken for a standard set.` };
  },
});
