import { classificationsOf } from '../../model/classifications';
import { materialsOf } from '../../model/materials';
import { propertySetsOf, type Property } from '../../model/properties';
import type { EntityDefinition } from '../../schema/entity-definition';
import type { Schema } from '../../schema/schema';
import type { StandardSets } from '../../schema/standard-sets';
import type { TypeReference } from '../../schema/table';
import type { Entity } from '../../step/entity';
import type { Facet, Parameter } from './document/model';
import { measureAttribute } from './facets/attribute';
import { classesByIdsName, classesNamed } from './facets/class-names';
import { idsNamesOf, predefinedTypesOf } from './facets/entity';
import { materialLabels } from './facets/material';
import { comparableOf, type IdsMeasure } from './facets/measure';
import { wholesOf } from './facets/part-of';
import { isCheckable, measuresOf } from './facets/property';
import { valueTest } from './match-value';
import { kindOfType } from './value-kinds';

export type SuggestionField = Parameter | 'dataType';

const texts = (measures: IdsMeasure[]): string[] => measures.map((measure) => String(comparableOf(measure) ?? ''));

function propertyTexts(facet: Facet, field: SuggestionField): (entity: Entity) => (string | undefined)[] {
  const isSet = valueTest(field === 'propertySet' ? undefined : facet.propertySet);
  const isName = valueTest(facet.baseName);
  const read = (property: Property): (string | undefined)[] => {
    if (field === 'propertySet') return [property.set];
    if (field === 'baseName') return [property.name];
    if (!isName(property.name)) return [];
    return field === 'dataType' ? [property.dataType?.toUpperCase()] : texts(measuresOf(property));
  };
  return (entity) =>
    propertySetsOf(entity, (name) => isSet(name))
      .flatMap(({ properties }) => properties.filter((property) => isCheckable(property, entity.file)))
      .flatMap(read);
}

/** What an entity has for one field of a facet, given the facet's other fields. */
export function modelTexts(facet: Facet, field: SuggestionField): (entity: Entity) => (string | null | undefined)[] {
  if (facet.kind === 'property') return propertyTexts(facet, field);
  if (facet.kind === 'material') return (entity) => materialLabels(materialsOf(entity));
  if (facet.kind === 'classification') {
    const isSystem = valueTest(field === 'system' ? undefined : facet.system);
    return (entity) =>
      classificationsOf(entity)
        .filter(({ system }) => isSystem(system?.name ?? ''))
        .map(({ system, code }) => (field === 'system' ? system?.name : code));
  }
  const isName = valueTest(field === 'name' ? undefined : facet.name);
  if (facet.kind === 'attribute') {
    return (entity) => {
      const named = entity.definition?.attributes.filter(({ name }) => isName(name)) ?? [];
      const measures = named
        .map((each) => measureAttribute(entity, each))
        .filter(({ value, isOpaque }) => value !== null && !isOpaque);
      return field === 'name' ? measures.map(({ name }) => name) : texts(measures);
    };
  }
  return (entity) =>
    (facet.kind === 'partOf' ? wholesOf(entity, facet.relation) : [entity])
      .filter((each) => idsNamesOf(each).some((name) => isName(name)))
      .flatMap(field === 'name' ? idsNamesOf : predefinedTypesOf);
}

function valuesOfType(schema: Schema, type: TypeReference | undefined): string[] {
  const definition = typeof type === 'string' ? schema.type(type) : undefined;
  if (definition?.kind === 'enumeration') return definition.values;
  return type && kindOfType(schema, type) === 'boolean' ? ['true', 'false'] : [];
}

function standardPropertyTexts(
  facet: Facet,
  field: SuggestionField,
  { schema, sets, classes }: SchemaContext,
): string[] {
  if (field === 'propertySet') {
    const fitting = classes.length === 0 ? sets.all : classes.flatMap((definition) => sets.applicableTo(definition));
    return fitting.map(({ name }) => name);
  }
  const properties = (typeof facet.propertySet === 'string' && sets.set(facet.propertySet)?.properties) || [];
  if (field === 'baseName') return properties.map(({ name }) => name);
  const standard = properties.find(({ name }) => name === facet.baseName);
  if (field === 'value') return standard?.values ?? valuesOfType(schema, facet.dataType ?? standard?.dataType);
  const standardType =
    standard?.quantityClass?.replace(/^IfcQuantity(\w+)/, 'Ifc$1Measure').replace('Weight', 'Mass') ??
    standard?.dataType;
  return [standardType ?? 'IfcLabel', ...[...schema.selectLeaves('IfcValue')].sort()].map((name) => name.toUpperCase());
}

interface SchemaContext {
  schema: Schema;
  sets: StandardSets;
  /** The applicable classes; none if the specification names none. */
  classes: EntityDefinition[];
}

/** What the standard offers for one field of a facet. */
export function schemaTexts(facet: Facet, field: SuggestionField, context: SchemaContext): string[] {
  const { schema, classes } = context;
  if (facet.kind === 'property') return standardPropertyTexts(facet, field, context);
  if (facet.kind === 'attribute') {
    const attributes = (classes.length > 0 ? classes : [schema.entity('IfcElement')!]).flatMap(
      (each) => each.attributes,
    );
    if (field === 'name') return attributes.filter(({ derived }) => !derived).map(({ name }) => name);
    return valuesOfType(schema, attributes.find(({ name }) => name === facet.name)?.type);
  }
  if (facet.kind !== 'entity' && facet.kind !== 'partOf') return [];
  if (field === 'name') {
    const concrete = [...classesByIdsName(schema)].filter(([, definition]) => !definition.abstract);
    const rank = (definition: EntityDefinition): number =>
      Number(!definition.is('IfcProduct')) + Number(!definition.is('IfcObjectDefinition'));
    return concrete
      .sort(([a, first], [b, second]) => rank(first) - rank(second) || a.localeCompare(b))
      .map(([name]) => name);
  }
  return (facet.name === undefined ? [] : classesNamed(facet.name, schema))
    .flatMap((definition) => [definition, schema.entity(`${definition.name}Type`)])
    .flatMap((definition) => valuesOfType(schema, definition?.attribute('PredefinedType')?.type));
}
