import { aggregatedIn } from '../../links';
import { normativeRule, ONLY_IFC4X3 } from '../../normative-rule';

export default normativeRule({
  code: 'ALB004',
  title: 'An alignment belongs to the project',
  remedy: 'Aggregate it in the IfcProject, or in a parent alignment that is.',
  schemas: ONLY_IFC4X3,
  about: ['IfcAlignment'],
  *check(alignment) {
    const met = new Set<number>();
    for (let whole = aggregatedIn(alignment); whole && !met.has(whole.id); whole = aggregatedIn(whole)) {
      if (whole.is('IfcProject')) return;
      met.add(whole.id);
    }
    yield 'No chain of IfcRelAggregates leads from this alignment to the project.';
  },
});
