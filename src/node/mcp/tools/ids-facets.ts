import { z } from 'zod';
import {
  RELATIONS,
  SECTIONS,
  type Constraint,
  type ConstraintKind,
  type Facet,
  type IdsValue,
} from '../../../check/ids';
import { CARDINALITY, changeIds, positionOf, SPEC_ID } from '../ids-changes';
import { tool, type Tool } from '../tool';

const literal = z.union([z.string(), z.number(), z.boolean()]);
const bound = z.union([z.number(), z.string()]).optional();
const length = z.int().min(0).optional();
const restriction = z.strictObject({
  base: z.string().optional().describe('An XSD type, such as string, double or date; inferred if left out'),
  enumeration: z.array(literal).min(1).optional(),
  pattern: z.string().optional().describe('An XSD regular expression, matched against the whole value'),
  min_inclusive: bound,
  min_exclusive: bound,
  max_inclusive: bound,
  max_exclusive: bound,
  length,
  min_length: length,
  max_length: length,
});
const VALUE = z.union([literal, restriction]);
type GivenValue = z.infer<typeof VALUE>;

const PLACE = { spec_id: SPEC_ID, location: z.enum(SECTIONS) };
const INSTRUCTIONS = { instructions: z.string().optional().describe('For the modeller; requirements only') };
const REQUIREMENT = {
  cardinality: CARDINALITY.optional().describe('Requirements only; required if left out'),
  ...INSTRUCTIONS,
};
const LINKED = { ...REQUIREMENT, uri: z.string().optional().describe('Requirements only') };

function idsValue(given: GivenValue | undefined, spell = (text: string): string => text): IdsValue | undefined {
  if (typeof given !== 'object') return given === undefined ? undefined : spell(String(given));
  const { base, ...limits } = given;
  const constraints = Object.entries(limits).flatMap(([name, values]) => {
    const kind = name.replace(/_(\w)/, (_, letter: string) => letter.toUpperCase()) as ConstraintKind;
    return [values]
      .flat()
      .map((value): Constraint => ({ kind, value: kind === 'enumeration' ? spell(String(value)) : String(value) }));
  });
  const compared = [
    given.enumeration ?? [],
    given.min_inclusive,
    given.min_exclusive,
    given.max_inclusive,
    given.max_exclusive,
  ].flat();
  return {
    base: base?.replace(/^xs:/, '') ?? (compared.some((value) => typeof value === 'number') ? 'double' : 'string'),
    constraints,
  };
}

/** IDS spells classes in upper case. */
const classValue = (given: GivenValue): IdsValue | undefined => idsValue(given, (text) => text.toUpperCase());

function facetTool<Input extends z.ZodRawShape>(
  description: string,
  input: Input,
  facetOf: (args: z.infer<z.ZodObject<Input>>) => Facet,
): Tool {
  return tool({
    description: `${description} A value is exact, or a restriction: enumeration, pattern, bounds or lengths.`,
    input: { ...PLACE, ...input },
    output: { facet: z.int(), warnings: z.array(z.string()) },
    effect: 'changes',
    async run(args, { session }) {
      const { spec_id, location, cardinality, instructions, uri } = args as z.infer<
        z.ZodObject<typeof PLACE & typeof LINKED>
      >;
      const document = structuredClone(session.ids.document);
      const position = positionOf(document, spec_id);
      const settings = { cardinality: cardinality === 'required' ? undefined : cardinality, instructions, uri };
      const fields = Object.entries({ ...facetOf(args as z.infer<z.ZodObject<Input>>), ...settings }).filter(
        ([, value]) => value !== undefined,
      );
      const facet =
        document.specifications[position][location].push(Object.fromEntries(fields) as unknown as Facet) - 1;
      const warnings = await changeIds(
        session,
        document,
        (issue) => issue.specification === position && issue.section === location && issue.facet === facet,
      );
      return { facet, warnings };
    },
  });
}

export const idsFacetTools = {
  add_entity_facet: facetTool(
    'Add a facet on the class, such as IfcWall. Subclasses do not count: enumerate them.',
    { entity_name: VALUE, predefined_type: VALUE.optional(), ...INSTRUCTIONS },
    (args) => ({ kind: 'entity', name: classValue(args.entity_name), predefinedType: idsValue(args.predefined_type) }),
  ),
  add_attribute_facet: facetTool(
    'Add a facet on an attribute, such as Name.',
    { attribute_name: VALUE, value: VALUE.optional(), ...REQUIREMENT },
    (args) => ({ kind: 'attribute', name: idsValue(args.attribute_name), value: idsValue(args.value) }),
  ),
  add_property_facet: facetTool(
    'Add a facet on a property or quantity. Measures are in SI units.',
    {
      property_set: VALUE,
      property_name: VALUE,
      data_type: z.string().optional().describe('Such as IfcLabel'),
      value: VALUE.optional(),
      ...LINKED,
    },
    (args) => ({
      kind: 'property',
      propertySet: idsValue(args.property_set),
      baseName: idsValue(args.property_name),
      dataType: args.data_type?.toUpperCase(),
      value: idsValue(args.value),
    }),
  ),
  add_classification_facet: facetTool(
    'Add a facet on a classification system and code.',
    { classification_system: VALUE, classification_value: VALUE.optional(), ...LINKED },
    (args) => ({
      kind: 'classification',
      system: idsValue(args.classification_system),
      value: idsValue(args.classification_value),
    }),
  ),
  add_material_facet: facetTool(
    "Add a facet on a material's name or category.",
    { material_value: VALUE.optional(), ...LINKED },
    (args) => ({
      kind: 'material',
      value: idsValue(args.material_value),
    }),
  ),
  add_partof_facet: facetTool(
    'Add a facet on what an element is part of, such as an IfcBuildingStorey.',
    {
      parent_entity: VALUE,
      parent_predefined_type: VALUE.optional(),
      relation: z.enum(RELATIONS).optional(),
      ...REQUIREMENT,
    },
    (args) => ({
      kind: 'partOf',
      name: classValue(args.parent_entity),
      predefinedType: idsValue(args.parent_predefined_type),
      relation: args.relation,
    }),
  ),
};
