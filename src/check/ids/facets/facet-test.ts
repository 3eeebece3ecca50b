import type { EntityDefinition } from '../../../schema/entity-definition';
import type { Entity } from '../../../step/entity';

/** What a facet finds on an entity. Cardinality then turns it into a verdict. */
export interface FacetOutcome {
  /** The entity has the kind of information at all. An optional facet asks no more of one that has not. */
  present: boolean;
  /** A required facet is satisfied. */
  matches: boolean;
  /** A prohibited facet is violated; left out where that is the same as `matches`. */
  violates?: boolean;
  /** What was found, in words. It is asked for only on a failure. */
  describe(): string;
}

export interface FacetTest {
  /** Whether an instance of the class could match. */
  concerns(definition: EntityDefinition): boolean;
  find(entity: Entity): FacetOutcome;
}

export function absent(description: string): FacetOutcome {
  return { present: false, matches: false, describe: () => description };
}

export const isObject = (definition: EntityDefinition): boolean => definition.is('IfcObjectDefinition');

/** Materials and profiles can have properties and classifications too. */
export function isObjectOrResource(definition: EntityDefinition): boolean {
  return ['IfcObjectDefinition', 'IfcMaterial', 'IfcMaterialDefinition', 'IfcProfileDef'].some((name) =>
    definition.is(name),
  );
}
