import { allRulesOf } from '../../check/rules/catalogue';
import { typeLineage } from '../../check/rules/reading';
import { hasRules } from '../../check/rules/rule';
import { boundsText } from '../../check/wording';
import type { AttributeDefinition, EntityDefinition } from '../../schema/entity-definition';
import type { Schema, TypeDefinition } from '../../schema/schema';
import type { StandardProperty, StandardSet, StandardSets } from '../../schema/standard-sets';
import type { TypeReference } from '../../schema/table';

/** What the standard says of a class, a type or a standard set, ready to draw. */
export interface ReferencePage {
  name: string;
  /** Such as "Abstract class". */
  kind: string;
  /** From the root down to its own supertype. */
  ancestors: string[];
  sections: ReferenceSection[];
}

export interface ReferenceSection {
  title: string;
  /** Shown as a table. */
  members?: ReferenceMember[];
  /** Shown as links to their pages. */
  names?: string[];
  note?: string;
}

export interface ReferenceMember {
  name: string;
  /** The class, type or set that declares it. */
  owner: string;
  /** The words before the type, such as "optional list of". */
  qualifier?: string;
  type?: string;
  text?: string;
}

function typeWords(type: TypeReference, before: string[] = []): Pick<ReferenceMember, 'qualifier' | 'type'> {
  if (typeof type === 'string') return { qualifier: before.join(' '), type };
  const { kind, min, max = Infinity, unique } = type;
  const size = kind === 'ARRAY' ? String(max - min + 1) : min === 0 && max === Infinity ? '' : boundsText(min, max);
  return typeWords(type.of, [...before, kind.toLowerCase(), 'of', size, unique ? 'different' : ''].filter(Boolean));
}

function attributeMember(schema: Schema, attribute: AttributeDefinition): ReferenceMember {
  const { name, declaredBy, type, optional, derived } = attribute;
  const words = typeWords(type, derived ? ['computed'] : optional ? ['optional'] : []);
  const named = schema.type(words.type!);
  return {
    name,
    owner: declaredBy,
    ...words,
    text: named?.kind === 'enumeration' ? named.values.join(', ') : undefined,
  };
}

function rulesSection(schema: Schema, owners: string[]): ReferenceSection {
  if (!hasRules(schema.name)) return { title: 'Rules', note: `Lintel does not have the rules of ${schema.name}.` };
  const rules = allRulesOf(schema);
  const members = owners.flatMap((owner) =>
    rules
      .filter((rule) => rule.owner === owner)
      .map(({ name, message }) => ({ name: name.replace(`${owner}.`, ''), owner, text: message })),
  );
  return { title: 'Rules', members };
}

function classPage(schema: Schema, sets: StandardSets, definition: EntityDefinition): ReferencePage {
  const inverses = definition.inverses.map(({ name, declaredBy, entity, attribute, min, max }) => ({
    name,
    owner: declaredBy,
    ...typeWords(min === 1 && max === 1 ? entity : { kind: 'SET', min, max: max ?? undefined, of: entity }),
    text: `by its ${attribute}`,
  }));
  return {
    name: definition.name,
    kind: definition.abstract ? 'Abstract class' : 'Class',
    ancestors: definition.lineage.slice(1).reverse(),
    sections: [
      { title: 'Attributes', members: definition.attributes.map((attribute) => attributeMember(schema, attribute)) },
      rulesSection(schema, definition.lineage),
      { title: 'Standard sets', names: sets.applicableTo(definition).map(({ name }) => name) },
      { title: 'Subclasses', names: definition.subtypes.map(({ name }) => name).sort() },
      { title: 'Inverse attributes', members: inverses },
    ],
  };
}

function typePage(schema: Schema, type: TypeDefinition): ReferencePage {
  const { name } = type;
  const page = (kind: string, ...sections: ReferenceSection[]): ReferencePage => {
    const declares = ({ declaredBy, type: reference }: AttributeDefinition, owner: string): boolean =>
      declaredBy === owner && typeWords(reference).type === name;
    const users = schema.entities.filter((entity) => entity.attributes.some((one) => declares(one, entity.name)));
    return {
      name,
      kind,
      ancestors: [],
      sections: [...sections, { title: 'Used by', names: users.map((user) => user.name) }],
    };
  };
  if (type.kind === 'select') return page('Choice of types', { title: 'One of', names: type.members });
  if (type.kind === 'enumeration') {
    return page('Enumeration', {
      title: 'Values',
      members: type.values.map((value) => ({ name: value, owner: name })),
    });
  }
  const text = type.width ? `${boundsText(type.fixed ? type.width : 0, type.width)} characters` : undefined;
  const definition = { title: 'Definition', members: [{ name: 'Holds', owner: name, ...typeWords(type.of), text }] };
  return page('Type', definition, rulesSection(schema, typeLineage(schema, name)));
}

function propertyMembers(owner: string, properties: StandardProperty[], prefix = ''): ReferenceMember[] {
  return properties.flatMap(({ name, kind, dataType, definedType, quantityClass, values, properties: parts = [] }) => [
    {
      name: prefix + name,
      owner,
      qualifier: kind === 'single' || kind === 'quantity' ? undefined : kind,
      type: quantityClass ?? dataType,
      text: values?.join(', ') ?? (definedType && `gives ${definedType}`),
    },
    ...propertyMembers(owner, parts, `${prefix}${name}.`),
  ]);
}

function setPage({ name, appliesTo, performance, properties }: StandardSet): ReferencePage {
  const isQuantities = name.startsWith('Qto_');
  const note = performance && 'It goes on the IfcPerformanceHistory of such an object.';
  return {
    name,
    kind: isQuantities ? 'Quantity set' : 'Property set',
    ancestors: [],
    sections: [
      { title: isQuantities ? 'Quantities' : 'Properties', members: propertyMembers(name, properties) },
      { title: 'Applies to', names: appliesTo, note },
    ],
  };
}

export function referencePage(schema: Schema, sets: StandardSets, name: string): ReferencePage | undefined {
  const [definition, type, set] = [schema.entity(name), schema.type(name), sets.set(name)];
  const page =
    (definition && classPage(schema, sets, definition)) ?? (type && typePage(schema, type)) ?? (set && setPage(set));
  const isFilled = ({ members, names, note }: ReferenceSection): boolean =>
    Boolean(members?.length || names?.length || note);
  return page && { ...page, sections: page.sections.filter(isFilled) };
}
