import { typeOf } from '../../../../model/elements';
import { mention } from '../../../wording';
import { normativeRule, SINCE_IFC4 } from '../../normative-rule';

/** Types of processes and resources have their own word for ElementType. */
const NAMING = ['ObjectType', 'ElementType', 'ProcessType', 'ResourceType'];

export default normativeRule({
  code: 'OJT001',
  title: "The predefined type is stated once, and a user's own is named",
  remedy: 'State the kind on the type, or else on the occurrence, and give a name with USERDEFINED.',
  schemas: SINCE_IFC4,
  about: ['IfcObject', 'IfcTypeObject'],
  *check(subject) {
    const kind = subject.enum('PredefinedType');
    if (!kind) return;
    const type = typeOf(subject);
    const kindOfType = type?.enum('PredefinedType') ?? 'NOTDEFINED';
    if (type && kindOfType !== 'NOTDEFINED') {
      yield {
        attribute: 'PredefinedType',
        problem: `PredefinedType is ${kind}, though its type ${mention(type)} already says ${kindOfType}.`,
      };
    }
    const attribute = NAMING.find((name) => subject.definition!.attribute(name));
    if (!type && kind === 'USERDEFINED' && attribute && !subject.text(attribute)?.trim()) {
      yield { attribute, problem: `PredefinedType is USERDEFINED, but ${attribute} is empty.` };
    }
  },
});
