import { occurrencesOf, related, typeOf } from '../../model/elements';
import { setAppliesTo, type StandardSet, type StandardSets } from '../../schema/standard-sets';
import type { Entity } from '../../step/entity';
import type { StepFile } from '../../step/step-file';
import type { Report } from '../findings';
import { eachInTurn, type Steps } from '../steps';
import { listOf, quoted, shortened } from '../wording';
import { propertyDepartures, spellingHint, type Departure } from './departures';

const LOOKS_STANDARD = /^(Pset|Qto)_/i;

/** IFC2X3 has no standard quantity sets, and keeps no name for them. */
function isReserved(name: string, file: StepFile): boolean {
  return name.startsWith('Pset_') || (name.startsWith('Qto_') && file.schema.name !== 'IFC2X3');
}

/** Warns where a set that is named like a standard one departs from its template. */
export function checkStandardSets(file: StepFile, sets: StandardSets, report: Report): Steps {
  const ids = file.idsWhere((definition) =>
    ['IfcPropertySet', 'IfcElementQuantity', 'IfcExtendedProperties'].some((name) => definition?.is(name)),
  );
  const setNames = sets.all.map(({ name }) => name);
  const hints = new Map<string, string>();
  const checkedProperties = new Set<string>();
  return eachInTurn(ids, (id) => {
    const set = file.entity(id)!.readOnce();
    const name = set.text('Name') ?? '';
    if (!LOOKS_STANDARD.test(name)) return;
    const warn = (departure: Departure): void =>
      report({ severity: 'warning', kind: 'rule', rule: shortened(name), ...departure });
    const template = sets.set(name);
    if (!template) {
      if (!hints.has(name)) hints.set(name, spellingHint(name, setNames));
      if (!hints.get(name) && !isReserved(name, file)) return;
      const advice = hints.get(name) || " Names that start with Pset_ or Qto_ are kept for the standard's own sets.";
      const message = `${quoted(name)} is not a standard set of ${file.schema.name}.${advice}`;
      return warn({ code: 'set-name', id, attribute: 'Name', message });
    }
    ownerDepartures(set, template).forEach(warn);
    // Sets often share their properties, and a shared one is reported once.
    const members = ['HasProperties', 'Quantities', 'Properties'].flatMap((attribute) => set.refs(attribute));
    for (const member of members) {
      const key = `${member.id} ${name}`;
      if (checkedProperties.has(key)) continue;
      const departures = propertyDepartures(member, template);
      if (departures.length > 0) checkedProperties.add(key);
      departures.forEach(warn);
    }
  });
}

function ownersOf(set: Entity): Entity[] {
  return [
    ...related(set, 'IfcRelDefinesByProperties', 'RelatingPropertyDefinition', 'RelatedObjects'),
    ...set.usedBy('IfcTypeObject', 'HasPropertySets'),
  ];
}

/** A kind that is open or user-defined rules out no set. */
function predefinedTypeOf(owner: Entity): string | undefined {
  const kinds = [owner, typeOf(owner)].map((entity) => entity?.enum('PredefinedType'));
  return kinds.find((kind) => kind !== undefined && kind !== 'NOTDEFINED' && kind !== 'USERDEFINED');
}

function fits(owner: Entity, template: StandardSet): boolean {
  if (template.performance && owner.is('IfcPerformanceHistory')) return true;
  // An occurrence of a general class, as is usual in IFC2X3, is told apart by its type.
  const kind = predefinedTypeOf(owner);
  const applies = (one?: Entity): boolean => !!one?.definition && setAppliesTo(template, one.definition, kind);
  if (applies(owner) || applies(typeOf(owner))) return true;
  // Likewise a general type, as IFC2X3 needs for roofs and stairs, by its occurrences.
  const occurrences = owner.is('IfcTypeObject') ? occurrencesOf(owner) : [];
  return occurrences.length > 0 && occurrences.every(applies);
}

function ownerDepartures(set: Entity, template: StandardSet): Departure[] {
  return ownersOf(set)
    .filter((owner) => !fits(owner, template))
    .map((owner) => {
      const kind = predefinedTypeOf(owner);
      const found = kind ? `${owner.className}/${shortened(kind)}` : shortened(owner.className);
      const message = `${template.name} (#${set.id}) is meant for ${listOf(template.appliesTo, 'or', 5)}, not ${found}.`;
      return { code: 'set-class', id: owner.id, message };
    });
}
