import { loadSetDefinitions } from '../../lists/set-definitions';
import { normativeRule, OFFICIAL_SCHEMAS } from '../../normative-rule';
import { checkAgainstDefinition, setNameOf } from '../../standard-set';

export default normativeRule({
  code: 'PSE001',
  title: 'Sets named Pset_ follow the standard',
  remedy: "Follow the standard's definition, or give the set a name that does not start with Pset_.",
  schemas: OFFICIAL_SCHEMAS,
  about: ['IfcPropertySet'],
  selects: (set) => setNameOf(set).startsWith('Pset_'),
  prepare: loadSetDefinitions,
  check: (set, definitions) => checkAgainstDefinition(set, 'HasProperties', definitions),
});
