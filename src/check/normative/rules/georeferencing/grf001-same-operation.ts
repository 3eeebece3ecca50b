import type { Entity } from '../../../../step/entity';
import type { StepFile } from '../../../../step/step-file';
import { normativeRule, ONLY_IFC4X3 } from '../../normative-rule';

const mainContexts = (file: StepFile): Entity[] =>
  file
    .ofClass('IfcGeometricRepresentationContext')
    .filter((context) => !context.is('IfcGeometricRepresentationSubContext'));

/** All of the operation but its first attribute, which is the context itself. */
const operationOf = (context: Entity): string =>
  JSON.stringify(
    context.inverse('HasCoordinateOperation').map(({ className, values }) => [className, values.slice(1)]),
  );

export default normativeRule({
  code: 'GRF001',
  title: 'All contexts are georeferenced alike',
  remedy: 'Give every context a coordinate operation with the same values and the same TargetCRS, or give none one.',
  schemas: ONLY_IFC4X3,
  appliesTo: (file) => mainContexts(file).length > 0,
  *checkFile(file) {
    const [first, ...others] = mainContexts(file);
    for (const at of others) {
      if (operationOf(at) !== operationOf(first))
        yield { at, problem: `This context is not georeferenced as #${first.id} is.` };
    }
  },
});
