import { materialsOf, type MaterialAssignment } from '../../../model/materials';
import type { Facet } from '../document/model';
import { valueTest } from '../match-value';
import { listed, quotedValue } from '../wording';
import { absent, isObject, type FacetTest } from './facet-test';

/** Every name and category that a material facet's value is compared with. */
export function materialLabels(assignments: MaterialAssignment[]): string[] {
  const labels = assignments.flatMap(({ name, parts }) => [
    ...parts.flatMap((part) => [part.material?.name, part.material?.category, part.name, part.category]),
    name,
  ]);
  return [...new Set(labels)].filter((label): label is string => Boolean(label));
}

export function materialTest({ value }: Facet): FacetTest {
  const isLabel = valueTest(value);
  return {
    concerns: isObject,
    find(entity) {
      const assignments = materialsOf(entity);
      if (assignments.length === 0) return absent('no material');
      const labels = materialLabels(assignments);
      return {
        present: true,
        matches: value === undefined || labels.some((label) => isLabel(label)),
        describe: () => listed(labels.map(quotedValue), 'and') || 'a material with no name',
      };
    },
  };
}
