import type { Dependencies } from '../step/edit-log';
import type { Entity } from '../step/entity';
import { groupsOf, related, relating } from './elements';
import { nearestAlong } from './nearest';

/** All that decides what stands under what. */
export const STRUCTURE = {
  records: ['IfcRelDecomposes', 'IfcRelConnects'],
  instances: ['IfcProduct', 'IfcTypeProduct', 'IfcProject'],
} satisfies Dependencies;

export function isSpatial(entity: Entity): boolean {
  return entity.is('IfcSpatialElement') || entity.is('IfcSpatialStructureElement');
}

export function directContainerOf(entity: Entity): Entity | undefined {
  return relating(entity, 'IfcRelContainedInSpatialStructure', 'RelatedElements', 'RelatingStructure');
}

/** What an entity is aggregated into, or nested in. */
export function wholeOf(entity: Entity): Entity | undefined {
  return (
    relating(entity, 'IfcRelAggregates', 'RelatedObjects', 'RelatingObject') ??
    relating(entity, 'IfcRelNests', 'RelatedObjects', 'RelatingObject')
  );
}

export function partsOf(entity: Entity): Entity[] {
  return ['IfcRelAggregates', 'IfcRelNests'].flatMap((kind) =>
    related(entity, kind, 'RelatingObject', 'RelatedObjects'),
  );
}

/** The element that an opening voids, that a door or window sits in, or that a feature or port belongs to. */
export function hostOf(entity: Entity): Entity | undefined {
  const opening = relating(entity, 'IfcRelFillsElement', 'RelatedBuildingElement', 'RelatingOpeningElement');
  return (
    relating(opening ?? entity, 'IfcRelVoidsElement', 'RelatedOpeningElement', 'RelatingBuildingElement') ??
    relating(entity, 'IfcRelProjectsElement', 'RelatedFeatureElement', 'RelatingElement') ??
    relating(entity, 'IfcRelAdheresToElement', 'RelatedSurfaceFeatures', 'RelatingElement') ??
    relating(entity, 'IfcRelConnectsPortToElement', 'RelatingPort', 'RelatedElement')
  );
}

/** The one entity that this one stands under in the model's structure. */
export function parentOf(entity: Entity): Entity | undefined {
  const whole = wholeOf(entity);
  // A part that is also contained, as some exporters write it, still belongs under its assembly.
  if (whole && (isSpatial(entity) || whole.is('IfcElement'))) return whole;
  return directContainerOf(entity) ?? whole ?? hostOf(entity);
}

/** The entities that `next` leads to, nearest first. A cycle ends the chain. */
export function chainFrom(entity: Entity, next: (entity: Entity) => Entity | undefined): Entity[] {
  const chain: Entity[] = [];
  const seen = new Set([entity.id]);
  for (let link = next(entity); link && !seen.has(link.id); link = next(link)) {
    seen.add(link.id);
    chain.push(link);
  }
  return chain;
}

/** The spatial element that holds an entity; for a part, its whole's. */
export const containerOf = nearestAlong((link) => directContainerOf(link) ?? wholeOf(link), isSpatial, STRUCTURE);

const placeOf = nearestAlong((link) => directContainerOf(link) ?? wholeOf(link) ?? hostOf(link), isSpatial, STRUCTURE);
const groupedWholeOf = nearestAlong(wholeOf, (whole) => groupsOf(whole).length > 0);

/** The groups of an entity, and those of the wholes that it is a part of. */
export function inheritedGroupsOf(entity: Entity): Entity[] {
  return [entity, ...chainFrom(entity, groupedWholeOf)].flatMap(groupsOf);
}

/** How many wholes stand above each of the entities, by id. */
export function depthsOf(entities: Entity[]): Map<number, number> {
  const depths = new Map<number, number>();
  const unknownWholeOf = (part: Entity): Entity | undefined => (depths.has(part.id) ? undefined : wholeOf(part));
  for (const entity of entities) {
    const downwards = [entity, ...chainFrom(entity, unknownWholeOf)].reverse();
    const top = depths.get(downwards[0].id) ?? 0;
    downwards.forEach(({ id }, steps) => depths.set(id, top + steps));
  }
  return depths;
}

/** The spatial elements around an entity, nearest first. An opening, or an uncontained door, is where its host is. */
export function placesOf(entity: Entity): Entity[] {
  return chainFrom(entity, placeOf);
}

export function storeyOf(entity: Entity): Entity | undefined {
  return [entity, ...placesOf(entity)].find((place) => place.is('IfcBuildingStorey'));
}

/** The zones of an entity and of the spaces around it, with the zones that those are members of. */
export function zonesOf(entity: Entity): Entity[] {
  const places = placesOf(entity);
  const referencing = related(entity, 'IfcRelReferencedInSpatialStructure', 'RelatedElements', 'RelatingStructure');
  const zones = new Map(
    [...places, ...referencing].filter((place) => place.is('IfcSpatialZone')).map((zone) => [zone.id, zone]),
  );
  const members = [entity, ...places];
  for (const member of members) {
    for (const group of groupsOf(member)) {
      if (!group.is('IfcZone') || zones.has(group.id)) continue;
      zones.set(group.id, group);
      members.push(group);
    }
  }
  return [...zones.values()];
}
