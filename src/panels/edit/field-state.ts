import { enumerationOf } from '../../author/attributes';
import type { EditValue } from '../../author/edit/edit';
import { editableAttributes } from '../../author/edit/editable';
import { classificationsOf } from '../../model/classifications';
import { occurrencesOf, related, typeOf } from '../../model/elements';
import { propertiesOf, propertySetsOf } from '../../model/properties';
import { readAttributes, type PropertyReading } from '../../model/read-property';
import { defaultUnit } from '../../model/units';
import type { Schema } from '../../schema/schema';
import type { TypeReference } from '../../schema/table';
import type { StandardSets } from '../../schema/standard-sets';
import type { Entity } from '../../step/entity';
import type { Field, FieldState, Sharers } from './field';
import { typeNameOf } from '../../schema/table';

const TRUTHS: Record<string, string> = { T: 'True', F: 'False', U: 'UNKNOWN' };

export function choicesOf(schema: Schema, type: TypeReference | undefined): string[] {
  const values = (type && enumerationOf(schema, type)) || [];
  return values[0] === 'T' ? values.map((value) => TRUTHS[value]) : values;
}

function stateOf(
  readings: (PropertyReading | undefined)[],
  fresh: Omit<FieldState, 'exists' | 'unitVaries'>,
): FieldState {
  const present = readings.filter((reading) => reading !== undefined);
  if (present.length === 0) return { ...fresh, exists: false, unitVaries: false };
  const [{ kind, value, dataType = fresh.dataType, unit }] = present;
  const unitVaries = present.some((other) => other.unit?.symbol !== unit?.symbol);
  const agree = !unitVaries && readings.every((other) => JSON.stringify(other?.value) === JSON.stringify(value));
  return {
    ...fresh,
    exists: true,
    kind,
    value: agree ? (value as EditValue) : undefined,
    dataType,
    unit: unit?.symbol,
    unitVaries,
  };
}

export function attributeState(elements: Entity[], name: string): FieldState {
  const [{ file, definition }] = elements;
  const type = definition?.attribute(name)?.type;
  const readings = elements.map((element) => readAttributes(element, []).find((reading) => reading.name === name));
  const unit = type ? defaultUnit(file, typeNameOf(type))?.symbol : undefined;
  return stateOf(readings, { kind: 'attribute', value: null, choices: choicesOf(file.schema, type), unit });
}

const propertyOf = (
  element: Entity,
  set: string,
  name: string | undefined,
): ReturnType<typeof propertiesOf>[number] | undefined =>
  propertySetsOf(element, (own) => own === set)
    .flatMap(({ properties }) => properties)
    .find((property) => property.name === name);

export function propertyState(elements: Entity[], set: string, name: string, standards: StandardSets): FieldState {
  const [{ file }] = elements;
  const readings = elements.map((element) => propertyOf(element, set, name));
  const standard = standards.property(set, name);
  const quantity = standard?.quantityClass && file.schema.entity(standard.quantityClass)?.attributes[3].type;
  const dataType = quantity ? typeNameOf(quantity) : (standard?.definedType ?? standard?.dataType);
  const holder = elements.find((_, at) => readings[at])?.file.entity(readings.find(Boolean)!.id);
  const choices = holder?.ref('EnumerationReference')?.texts('EnumerationValues') ?? standard?.values ?? [];
  return stateOf(readings, {
    kind: standard?.kind ?? 'single',
    value: null,
    choices,
    dataType,
    unit: defaultUnit(file, dataType)?.symbol,
  });
}

/** The attributes that all of them have, and that can be edited. */
export function commonAttributes(elements: Entity[]): string[] {
  const byClass = new Map(elements.map((element) => [element.definition, element.file.schema]));
  const [first, ...others] = [...byClass].map(([definition, schema]) =>
    editableAttributes(schema, definition).map(({ name }) => name),
  );
  return first.filter((name) => others.every((names) => names.includes(name)));
}

/** The set, or the type, through which an element has the field. */
function holderOf(element: Entity, field: Field): Entity | undefined {
  if (field.kind === 'classification') {
    const own = classificationsOf(element).find(({ system }) => (system?.name ?? '') === field.system);
    return own?.source === 'type' && !element.is('IfcTypeObject') ? typeOf(element) : undefined;
  }
  if (!('set' in field) || field.set === undefined) return undefined;
  const property = field.kind === 'property' ? propertyOf(element, field.set, field.name) : undefined;
  const id = property?.setId ?? propertySetsOf(element, (name) => name === field.set)[0]?.id;
  return id === undefined ? undefined : element.file.entity(id);
}

/** Of elements of one model. */
export function sharersOf(elements: Entity[], field: Field): Sharers {
  const chosen = new Set(elements.map(({ id }) => id));
  const holders = new Map(
    elements.flatMap((element) => holderOf(element, field) ?? []).map((holder) => [holder.id, holder]),
  );
  const owners = [...holders.values()].flatMap((holder) =>
    holder.is('IfcTypeObject')
      ? [holder]
      : [
          ...holder.usedBy('IfcTypeObject', 'HasPropertySets'),
          ...related(holder, 'IfcRelDefinesByProperties', 'RelatingPropertyDefinition', 'RelatedObjects'),
        ],
  );
  const others = owners.filter(({ id }) => !chosen.has(id));
  const types = others.filter((owner) => owner.is('IfcTypeObject'));
  const reached = others.flatMap((owner) => (owner.is('IfcTypeObject') ? occurrencesOf(owner) : [owner]));
  return {
    others: new Set(reached.map(({ id }) => id).filter((id) => !chosen.has(id))).size,
    type: types[0]?.text('Name'),
  };
}
