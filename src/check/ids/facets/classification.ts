import { classificationsOf, type Classification } from '../../../model/classifications';
import type { Facet } from '../document/model';
import { valueTest } from '../match-value';
import { listed, quotedValue } from '../wording';
import { absent, isObjectOrResource, type FacetTest } from './facet-test';

function describe({ code, system }: Classification): string {
  return `${code ? quotedValue(code) : 'no code'} in ${system?.name ? quotedValue(system.name) : 'a system with no name'}`;
}

export function classificationTest({ system, value }: Facet): FacetTest {
  const isSystem = valueTest(system);
  const isCode = valueTest(value);
  const fits = (classification: Classification): boolean => {
    const systemName = classification.system?.name;
    if (!systemName || !isSystem(systemName)) return false;
    // An element under EF_25_10_25 is also under EF_25_10, if the file holds that hierarchy.
    return value === undefined || [classification, ...classification.parents].some(({ code }) => code && isCode(code));
  };
  return {
    concerns: isObjectOrResource,
    find(entity) {
      const classifications = classificationsOf(entity);
      if (classifications.length === 0) return absent('no classification');
      const match = classifications.find(fits);
      return {
        present: true,
        matches: match !== undefined,
        describe: () => listed((match ? [match] : classifications).map(describe), 'and'),
      };
    },
  };
}
