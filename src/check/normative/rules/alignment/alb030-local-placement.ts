import { expectClass } from '../../expectations';
import { normativeRule, ONLY_IFC4X3 } from '../../normative-rule';

export default normativeRule({
  code: 'ALB030',
  title: 'An alignment has a local placement',
  remedy: 'Place it with an IfcLocalPlacement.',
  schemas: ONLY_IFC4X3,
  about: ['IfcAlignment'],
  *check(alignment) {
    if (alignment.ref('ObjectPlacement')) yield* expectClass(alignment, 'ObjectPlacement', ['IfcLocalPlacement']);
    else yield { attribute: 'ObjectPlacement', problem: 'This alignment has no placement.' };
  },
});
