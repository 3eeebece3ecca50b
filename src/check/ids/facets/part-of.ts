import { related } from '../../../model/elements';
import type { Schema } from '../../../schema/schema';
import type { Entity } from '../../../step/entity';
import { RELATIONS, type Facet, type PartOfRelation } from '../document/model';
import { listed } from '../wording';
import { describeClass, entityTest } from './entity';
import { absent, isObject, type FacetTest } from './facet-test';

const STEPS: Record<PartOfRelation, [relationship: string, part: string, whole: string][]> = {
  IFCRELAGGREGATES: [['IfcRelAggregates', 'RelatedObjects', 'RelatingObject']],
  IFCRELASSIGNSTOGROUP: [['IfcRelAssignsToGroup', 'RelatedObjects', 'RelatingGroup']],
  IFCRELCONTAINEDINSPATIALSTRUCTURE: [['IfcRelContainedInSpatialStructure', 'RelatedElements', 'RelatingStructure']],
  IFCRELNESTS: [['IfcRelNests', 'RelatedObjects', 'RelatingObject']],
  'IFCRELVOIDSELEMENT IFCRELFILLSELEMENT': [
    ['IfcRelFillsElement', 'RelatedBuildingElement', 'RelatingOpeningElement'],
    ['IfcRelVoidsElement', 'RelatedOpeningElement', 'RelatingBuildingElement'],
  ],
};

/** All that an entity is a part of, directly or not, nearest first. With no relation, a path may mix them all. */
export function wholesOf(entity: Entity, relation?: PartOfRelation): Entity[] {
  const steps = (relation ? [relation] : RELATIONS).flatMap((name) => STEPS[name]);
  const reached = new Map([[entity.id, entity]]);
  // A map's iterator also visits what is added on the way.
  for (const part of reached.values()) {
    for (const whole of steps.flatMap((step) => related(part, ...step))) reached.set(whole.id, whole);
  }
  return [...reached.values()].slice(1);
}

export function partOfTest(facet: Facet, schema: Schema): FacetTest {
  const wholeTest = entityTest(facet, schema);
  return {
    concerns: isObject,
    find(entity) {
      const wholes = wholesOf(entity, facet.relation);
      if (wholes.length === 0) return absent('no such relation');
      const match = wholes.find((whole) => wholeTest.find(whole).matches);
      const describe = (whole: Entity): string => describeClass(whole, facet.predefinedType !== undefined);
      return {
        present: true,
        matches: match !== undefined,
        describe: () => `part of ${listed((match ? [match] : wholes).map(describe), 'and')}`,
      };
    },
  };
}
