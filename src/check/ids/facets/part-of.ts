import { related } from '../../../model/elements';
import type { Schema } from '../../../schema/schema';
import type { Entity } from '../../../step/entity';
import { perFile } from '../../../step/per-file';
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

/** A failure names a few of the wholes, so more sorts than these need not be kept. */
const MAX_SORTS = 50;

/** What matters of all that an entity is a part of: the sorts of whole in words, and the one that the facet asks for. */
interface Wholes {
  sorts: string[];
  match?: string;
}

function directWholes(part: Entity, relation?: PartOfRelation): Entity[] {
  return (relation ? [relation] : RELATIONS).flatMap((name) => STEPS[name]).flatMap((step) => related(part, ...step));
}

/** All that an entity is a part of, directly or not, nearest first. With no relation, a path may mix them all. */
export function wholesOf(entity: Entity, relation?: PartOfRelation): Entity[] {
  const reached = new Map([[entity.id, entity]]);
  // A map's iterator also visits what is added on the way.
  for (const part of reached.values()) {
    for (const whole of directWholes(part, relation)) reached.set(whole.id, whole);
  }
  return [...reached.values()].slice(1);
}

function joined(all: Wholes[]): Wholes {
  const sorts = [...new Set(all.flatMap((wholes) => wholes.sorts))].slice(0, MAX_SORTS);
  return { sorts, match: all.find(({ match }) => match !== undefined)?.match };
}

/** Each whole is summed up once, from those above it, so a deep assembly is not climbed again for each of its parts. */
function wholesFinder(sumUp: (whole: Entity) => Wholes, relation?: PartOfRelation): (entity: Entity) => Wholes {
  // By whole: itself and all above it. It is null while the climb is above it, and stays so below a cycle.
  const knownIn = perFile(() => new Map<number, Wholes | null>());
  return (entity) => {
    const known = knownIn(entity.file);
    const direct = directWholes(entity, relation);
    const pending: { whole: Entity; above?: Entity[] }[] = direct.map((whole) => ({ whole }));
    while (pending.length > 0) {
      const { whole, above } = pending.pop()!;
      if (above) {
        const sums = above.map(({ id }) => known.get(id));
        if (sums.every((sum) => !!sum)) known.set(whole.id, joined([sumUp(whole), ...sums]));
      } else if (!known.has(whole.id)) {
        known.set(whole.id, null);
        const next = directWholes(whole, relation);
        pending.push({ whole, above: next });
        for (const higher of next) pending.push({ whole: higher });
      }
    }
    const sums = direct.map(({ id }) => known.get(id));
    return joined(sums.every((sum) => !!sum) ? sums : wholesOf(entity, relation).map(sumUp));
  };
}

export function partOfTest(facet: Facet, schema: Schema): FacetTest {
  const wholeTest = entityTest(facet, schema);
  const findWholes = wholesFinder((whole) => {
    const sort = describeClass(whole, facet.predefinedType !== undefined);
    return { sorts: [sort], match: wholeTest.find(whole).matches ? sort : undefined };
  }, facet.relation);
  return {
    concerns: isObject,
    find(entity) {
      const { sorts, match } = findWholes(entity);
      if (sorts.length === 0) return absent('no such relation');
      return {
        present: true,
        matches: match !== undefined,
        describe: () => `part of ${match ?? listed(sorts, 'and')}`,
      };
    },
  };
}
