import { occurrencesOf, related, typeOf } from '../../model/elements';
import { setAppliesTo, type StandardSet } from '../../schema/standard-sets';
import type { Entity } from '../../step/entity';
import { listOf, shortened } from '../wording';
import type { Departure } from './departures';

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

/** The objects and types that have a set which is not meant for them. */
export function ownerDepartures(set: Entity, template: StandardSet): Departure[] {
  return ownersOf(set)
    .filter((owner) => !fits(owner, template))
    .map((owner) => {
      const kind = predefinedTypeOf(owner);
      const found = kind ? `${owner.className}/${shortened(kind)}` : shortened(owner.className);
      const message = `${template.name} (#${set.id}) is meant for ${listOf(template.appliesTo, 'or', 5)}, not ${found}.`;
      return { code: 'set-class', id: owner.id, message };
    });
}
