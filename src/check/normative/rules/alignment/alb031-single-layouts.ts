import { expectLayouts } from '../../alignment/layouts';
import { aggregatedIn, aggregatedParts } from '../../links';
import { normativeRule, ONLY_IFC4X3 } from '../../normative-rule';

export default normativeRule({
  code: 'ALB031',
  title: 'An alignment by itself has one set of layouts',
  remedy: 'Nest one horizontal layout, at most one vertical, and one cant only with a vertical.',
  schemas: ONLY_IFC4X3,
  about: ['IfcAlignment'],
  selects: (alignment) =>
    ![aggregatedIn(alignment), ...aggregatedParts(alignment)].some((other) => other?.is('IfcAlignment')),
  check: (alignment) =>
    expectLayouts(alignment, 'alignment', [
      [1, 0, 0],
      [1, 1, 0],
      [1, 1, 1],
    ]),
});
