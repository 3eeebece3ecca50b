import { expectText } from '../../expectations';
import { loadSetDefinitions } from '../../lists/set-definitions';
import { normativeRule, SINCE_IFC4 } from '../../normative-rule';
import { checkAgainstDefinition, setNameOf } from '../../standard-set';

export default normativeRule({
  code: 'QTY001',
  title: 'Sets named Qto_ follow the standard',
  remedy: "Follow the standard's definition, or give the set a name that does not start with Qto_.",
  schemas: SINCE_IFC4,
  about: ['IfcElementQuantity'],
  selects: (set) => setNameOf(set).startsWith('Qto_'),
  prepare: loadSetDefinitions,
  *check(set, definitions) {
    yield* checkAgainstDefinition(set, 'Quantities', definitions);
    yield* expectText(set, 'MethodOfMeasurement', ['BaseQuantities']);
  },
});
