import { related } from '../../../../model/elements';
import { listOf } from '../../../wording';
import { isOfAnyClass } from '../../expectations';
import { hasInverse } from '../../links';
import { loadSchemaNames } from '../../lists/names';
import { normativeRule, OFFICIAL_SCHEMAS } from '../../normative-rule';

export default normativeRule({
  code: 'PJS002',
  title: 'The project declares no placed objects',
  remedy: 'Take it out of the IfcRelDeclares, and put it in the spatial structure.',
  schemas: OFFICIAL_SCHEMAS,
  about: ['IfcProject'],
  selects: (project) => hasInverse(project, 'Declares'),
  prepare: loadSchemaNames,
  *check(project, { declarable }) {
    for (const at of related(project, 'IfcRelDeclares', 'RelatingContext', 'RelatedDefinitions')) {
      if (!isOfAnyClass(at, declarable))
        yield { at, problem: `The project declares it, but may declare only an ${listOf(declarable)}.` };
    }
  },
});
