import type { Schema } from '../../schema/schema';
import type { Value } from '../../step/values';
import { GLOBAL_RULES } from './global-rules';
import { hasRules, rulesIn, type Rule, type RuleTable } from './rule';
import { CURVE_RULES } from './tables/curves';
import { DRAUGHTING_RULES } from './tables/draughting';
import { ELEMENT_RULES } from './tables/elements';
import { OBJECT_RULES } from './tables/objects';
import { PLACEMENT_RULES } from './tables/placements';
import { PROCESS_RULES } from './tables/processes';
import { PROFILE_RULES } from './tables/profiles';
import { PROPERTY_RULES } from './tables/properties';
import { RECORD_AND_PEOPLE_RULES } from './tables/records-and-people';
import { RELATIONSHIP_RULES } from './tables/relationships';
import { REPRESENTATION_RULES } from './tables/representations';
import { SOLID_RULES } from './tables/solids';
import { SPLINE_RULES } from './tables/splines';
import { STRUCTURAL_RULES } from './tables/structural';
import { STYLE_RULES } from './tables/styles';
import { SURFACE_RULES } from './tables/surfaces';
import { TOPOLOGY_RULES } from './tables/topology';
import { typedObjectRules } from './tables/typed-objects';
import { UNIT_RULES } from './tables/units';
import { VALUE_TYPE_RULES } from './tables/value-types';
import { uniqueRulesOf } from './unique-rules';

/** The families of rules on objects, by what they are about. */
export const ruleFamiliesOf = (schema: Schema): Record<string, RuleTable> => ({
  curves: CURVE_RULES,
  draughting: DRAUGHTING_RULES,
  elements: ELEMENT_RULES,
  objects: OBJECT_RULES,
  placements: PLACEMENT_RULES,
  processes: PROCESS_RULES,
  profiles: PROFILE_RULES,
  properties: PROPERTY_RULES,
  recordsAndPeople: RECORD_AND_PEOPLE_RULES,
  relationships: RELATIONSHIP_RULES,
  representations: REPRESENTATION_RULES,
  solids: SOLID_RULES,
  splines: SPLINE_RULES,
  structural: STRUCTURAL_RULES,
  styles: STYLE_RULES,
  surfaces: SURFACE_RULES,
  topology: TOPOLOGY_RULES,
  units: UNIT_RULES,
  typedObjects: typedObjectRules(schema),
});

export function entityRulesOf(schema: Schema): Rule[] {
  if (!hasRules(schema.name)) return [];
  const rules = Object.values(ruleFamiliesOf(schema)).flatMap((table) => rulesIn(table, schema.name));
  return rules.filter(({ owner }) => schema.entity(owner));
}

export function typeRulesOf(schema: Schema): Rule<Value>[] {
  return rulesIn(VALUE_TYPE_RULES, schema.name).filter(({ owner }) => schema.type(owner));
}

export type RuleSummary = Pick<Rule, 'owner' | 'name' | 'message'>;

/** Every WHERE, UNIQUE and global rule of a schema. None for a schema whose rules we do not have. */
export function allRulesOf(schema: Schema): RuleSummary[] {
  if (!hasRules(schema.name)) return [];
  return [...entityRulesOf(schema), ...typeRulesOf(schema), ...uniqueRulesOf(schema), ...GLOBAL_RULES];
}
