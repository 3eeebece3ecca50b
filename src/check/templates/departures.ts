import type { StandardProperty, StandardPropertyKind } from '../../schema/standard-sets';
import type { Entity } from '../../step/entity';
import { Typed, unwrap } from '../../step/values';
import type { Fault } from '../findings';
import { typeLineage, itemsOfAttribute } from '../rules/reading';
import { listOf, quoted, shortened } from '../wording';

export type Departure = Pick<Fault, 'code' | 'id' | 'attribute' | 'message'>;

/** For each kind of property, its class and the attributes that hold values of the template's data type. */
const FORMS: Record<Exclude<StandardPropertyKind, 'quantity'>, [className: string, ...attributes: string[]]> = {
  single: ['IfcPropertySingleValue', 'NominalValue'],
  enumerated: ['IfcPropertyEnumeratedValue', 'EnumerationValues'],
  bounded: ['IfcPropertyBoundedValue', 'UpperBoundValue', 'LowerBoundValue', 'SetPointValue'],
  list: ['IfcPropertyListValue', 'ListValues'],
  table: ['IfcPropertyTableValue', 'DefiningValues'],
  reference: ['IfcPropertyReferenceValue'],
  complex: ['IfcComplexProperty'],
};

const loosely = (name: string): string => name.toLowerCase().replace(/[\s_-]/g, '');

/** A sentence that offers the name that differs only in letter case or spacing, or nothing. */
export function spellingHint(name: string, known: string[]): string {
  const wanted = loosely(name);
  const match = known.find((candidate) => loosely(candidate) === wanted);
  return match ? ` The standard spells it ${match}.` : '';
}

/** How a property or quantity departs from the set, or the complex property, that it is in. */
export function propertyDepartures(
  property: Entity,
  parent: Pick<StandardProperty, 'name' | 'properties'>,
): Departure[] {
  const { id } = property;
  const name = property.text('Name') ?? '';
  const templates = parent.properties ?? [];
  const template = templates.find((candidate) => candidate.name === name);
  if (!template) {
    const hint = spellingHint(
      name,
      templates.map((candidate) => candidate.name),
    );
    return [{ code: 'property-name', id, attribute: 'Name', message: `${parent.name} has no ${quoted(name)}.${hint}` }];
  }
  const subject = `${parent.name}.${name}`;
  const [className, ...attributes] = template.kind === 'quantity' ? [template.quantityClass!] : FORMS[template.kind];
  if (!property.is(className)) {
    const message = `${subject} should be an ${className}, not an ${shortened(property.className)}.`;
    return [{ code: 'property-type', id, message }, ...valueDepartures(property, 'NominalValue', subject, template)];
  }
  if (template.kind === 'complex' && template.properties)
    return property.refs('HasProperties').flatMap((part) => propertyDepartures(part, template));
  return [
    ...attributes.flatMap((attribute) => typeDepartures(property, attribute, subject, template.dataType)),
    ...typeDepartures(property, 'DefinedValues', subject, template.definedType),
    ...valueDepartures(property, 'EnumerationValues', subject, template),
  ];
}

/** A type that is built on the wanted one will do, such as a positive length for a length. */
function typeDepartures(property: Entity, attribute: string, subject: string, wanted?: string): Departure[] {
  const { schema } = property.file;
  if (!wanted || schema.type(wanted)?.kind !== 'defined') return [];
  const values = itemsOfAttribute(property, attribute).filter((value) => value instanceof Typed);
  const stray = values.find(({ type }) => !typeLineage(schema, type).includes(wanted));
  if (!stray) return [];
  const found = schema.type(stray.type)?.name ?? shortened(stray.type);
  const message = `${subject} should hold an ${wanted}, not an ${found}.`;
  return [{ code: 'property-type', id: property.id, attribute, message }];
}

function valueDepartures(
  property: Entity,
  attribute: string,
  subject: string,
  { values }: StandardProperty,
): Departure[] {
  if (!values?.length) return [];
  const texts = itemsOfAttribute(property, attribute)
    .map(unwrap)
    .filter((value) => typeof value === 'string');
  const stray = texts.find((text) => !values.includes(text));
  if (stray === undefined) return [];
  const message = `${subject} should be ${listOf(values)}, not ${quoted(stray)}.`;
  return [{ code: 'property-value', id: property.id, attribute, message }];
}
