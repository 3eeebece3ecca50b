import type { Entity } from '../step/entity';
import { entityDate } from './dates';
import { formatValue, withUnit } from './format-value';
import { plainValue } from './plain-value';
import { readUnit } from './units';

const ADDRESS_PARTS = {
  IfcPostalAddress: ['InternalLocation', 'AddressLines', 'PostalBox', 'PostalCode', 'Town', 'Region', 'Country'],
  IfcTelecomAddress: [
    'TelephoneNumbers',
    'FacsimileNumbers',
    'PagerNumber',
    'ElectronicMailAddresses',
    'WWWHomePageURL',
    'MessagingIDs',
  ],
};

function joined(entity: Entity | undefined, attributes: string[], separator = ', '): string {
  const texts = attributes.flatMap((name) => [entity?.text(name) ?? [], entity?.texts(name) ?? []].flat());
  return texts.filter((text) => text.trim()).join(separator);
}

function personText(person: Entity | undefined): string {
  return joined(person, ['GivenName', 'MiddleNames', 'FamilyName'], ' ') || joined(person, ['Identification', 'Id']);
}

function measureText(measure: Entity): string {
  const value = formatValue(plainValue(measure.get('ValueComponent')));
  return withUnit(value, readUnit(measure.ref('UnitComponent'))?.symbol);
}

function appliedValueText(applied: Entity): string {
  const amount = applied.ref('AppliedValue');
  if (!amount) return formatValue(plainValue(applied.get('AppliedValue')));
  return amount.is('IfcMeasureWithUnit') ? measureText(amount) : '';
}

function textOf(entity: Entity): string | undefined {
  for (const [className, parts] of Object.entries(ADDRESS_PARTS))
    if (entity.is(className)) return joined(entity, parts);
  if (entity.is('IfcPerson')) return personText(entity);
  if (entity.is('IfcPersonAndOrganization'))
    return [personText(entity.ref('ThePerson')), entity.ref('TheOrganization')?.text('Name')]
      .filter(Boolean)
      .join(', ');
  if (entity.is('IfcActorRole')) return entity.text('UserDefinedRole') ?? entity.enum('Role');
  if (entity.is('IfcMeasureWithUnit')) return measureText(entity);
  if (entity.is('IfcAppliedValue')) return appliedValueText(entity);
  if (entity.is('IfcLagTime')) return formatValue(plainValue(entity.get('LagValue')));
  if (entity.is('IfcMaterialLayer')) return entity.ref('Material')?.text('Name');
  if (entity.is('IfcMaterialList'))
    return entity
      .refs('Materials')
      .flatMap((material) => material.text('Name') ?? [])
      .join(', ');
  if (entity.is('IfcExternalReference')) return joined(entity, ['Identification', 'ItemReference', 'Location']);
  return entityDate(entity);
}

/** What an entity says that stands for a value rather than a thing: a date, an address, a person, an amount. */
export function valueText(entity: Entity): string | undefined {
  return textOf(entity) || undefined;
}
