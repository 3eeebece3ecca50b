import { expectText } from '../../expectations';
import { normativeRule, OFFICIAL_SCHEMAS } from '../../normative-rule';

export default normativeRule({
  code: 'GEM051',
  title: 'The project has a geometric context',
  remedy: 'List an IfcGeometricRepresentationContext whose ContextType is Model, Plan or NotDefined.',
  isPractice: true,
  schemas: OFFICIAL_SCHEMAS,
  about: ['IfcProject', 'IfcContext'],
  *check(project) {
    const contexts = project.refs('RepresentationContexts');
    if (contexts.length === 0)
      yield { attribute: 'RepresentationContexts', problem: 'It has no representation context.' };
    for (const context of contexts) {
      if (!context.is('IfcGeometricRepresentationContext'))
        yield { at: context, problem: 'This context is not a geometric one.' };
      yield* expectText(context, 'ContextType', ['Model', 'Plan', 'NotDefined']);
    }
  },
});
