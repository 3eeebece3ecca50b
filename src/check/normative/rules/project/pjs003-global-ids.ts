import { countOf, quoted } from '../../../wording';
import { normativeRule } from '../../normative-rule';

export default normativeRule({
  code: 'PJS003',
  title: 'GlobalIds are well formed',
  remedy: "Write the UUID in IFC's own form: 22 letters, digits, _ or $, of which the first is 0 to 3.",
  about: ['IfcRoot'],
  *check({ file, id }) {
    const attribute = 'GlobalId';
    const guid = file.peek(id, attribute);
    if (typeof guid !== 'string') return;
    const stray = /[^\w$]/u.exec(guid)?.[0];
    if (guid.length !== 22) yield { attribute, problem: `The GlobalId has ${countOf(guid.length, 'character')}.` };
    else if (stray) yield { attribute, problem: `The GlobalId holds ${quoted(stray)}.` };
    else if (!/^[0-3]/.test(guid)) yield { attribute, problem: `The GlobalId starts with ${quoted(guid[0])}.` };
  },
});
