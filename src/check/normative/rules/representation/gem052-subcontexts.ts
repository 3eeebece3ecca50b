import { expectListed } from '../../expectations';
import { hasInverse } from '../../links';
import { loadSchemaNames } from '../../lists/names';
import { normativeRule, SINCE_IFC4 } from '../../normative-rule';

export default normativeRule({
  code: 'GEM052',
  title: 'Contexts have subcontexts with standard names',
  remedy:
    'Give each context a subcontext for each kind of representation, named as they are: Body, Axis, FootPrint and so on.',
  isPractice: true,
  schemas: SINCE_IFC4,
  about: ['IfcGeometricRepresentationContext'],
  prepare: loadSchemaNames,
  *check(context, { identifiers = [] }) {
    const attribute = 'ContextIdentifier';
    if (!context.is('IfcGeometricRepresentationSubContext')) {
      if (!hasInverse(context, 'HasSubContexts')) yield 'This context has no subcontext.';
    } else if (context.text(attribute)) yield* expectListed(context, attribute, identifiers);
    else yield { attribute, problem: 'This subcontext has no identifier.' };
  },
});
