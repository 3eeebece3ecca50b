import type { AttributeDefinition, EntityDefinition } from '../../schema/entity-definition';
import type { Schema } from '../../schema/schema';
import { concreteClass, enumerationOf } from '../attributes';
import { refuse } from './refuse';

/** A class can change only within its family, where the relationships around it still hold. Narrowest first. */
const FAMILIES = [
  'IfcFeatureElementSubtraction',
  'IfcFeatureElement',
  'IfcElement',
  'IfcSpatialStructureElement',
  'IfcGroup',
];

export interface ClassChoice {
  occurrence: EntityDefinition;
  type?: EntityDefinition;
  /** Only the type can say it: IFC2X3 has no IfcValve, but an IfcFlowController of an IfcValveType. */
  needsType: boolean;
  predefinedType?: string;
}

export function familyOf(definition: EntityDefinition): string {
  return FAMILIES.find((family) => definition.is(family)) ?? definition.name;
}

export function predefinedTypeOf(definition: EntityDefinition | undefined): AttributeDefinition | undefined {
  return definition?.attribute('PredefinedType') ?? definition?.attribute('ShapeType');
}

function typeClassOf(schema: Schema, { lineage }: EntityDefinition): EntityDefinition | undefined {
  const [name] = lineage.filter((ancestor) => !/(Standard|Elemented)Case$/.test(ancestor));
  const type = schema.entity(`${name}Type`) ?? schema.entity(`${name}Style`);
  return type?.is('IfcTypeObject') && !type.abstract ? type : undefined;
}

export function predefinedTypeChoices(schema: Schema, { occurrence, type, needsType }: ClassChoice): string[] {
  const attribute = (needsType ? undefined : predefinedTypeOf(occurrence)) ?? predefinedTypeOf(type);
  return (attribute && enumerationOf(schema, attribute.type)) ?? [];
}

function classesFor(schema: Schema, className: string): ClassChoice {
  const type = schema.entity(className) ? undefined : schema.entity(`${className}Type`);
  const carriers = type?.abstract ? [] : (type?.lineage ?? []).map((name) => schema.entity(name.replace(/Type$/, '')));
  const carrier = carriers.find((definition) => definition?.is('IfcElement') && !definition.abstract);
  if (carrier) return { occurrence: carrier, type, needsType: true };
  const occurrence = concreteClass(schema, className);
  return { occurrence, type: typeClassOf(schema, occurrence), needsType: false };
}

/** How a schema expresses a class with a predefined type. Refuses what it cannot. */
export function chooseClass(schema: Schema, className: string, given?: string): ClassChoice {
  const choice = classesFor(schema, className);
  if (given === undefined) return choice;
  const predefinedType = given.toUpperCase();
  const allowed = predefinedTypeChoices(schema, choice);
  if (!allowed.includes(predefinedType)) {
    refuse(`${className} has no predefined type ${given} in ${schema.name}. It has: ${allowed.join(', ') || 'none'}.`);
  }
  return { ...choice, predefinedType, needsType: choice.needsType || !predefinedTypeOf(choice.occurrence) };
}
