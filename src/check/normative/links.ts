import { related, relating } from '../../model/elements';
import type { Entity } from '../../step/entity';

export function representationsOf(product: Entity): Entity[] {
  return product.ref('Representation')?.refs('Representations') ?? [];
}

export function representationItemsOf(product: Entity): Entity[] {
  return representationsOf(product).flatMap((representation) => representation.refs('Items'));
}

export function aggregatedParts(whole: Entity): Entity[] {
  return related(whole, 'IfcRelAggregates', 'RelatingObject', 'RelatedObjects');
}

export function aggregatedIn(part: Entity): Entity | undefined {
  return relating(part, 'IfcRelAggregates', 'RelatedObjects', 'RelatingObject');
}

export function nestedParts(host: Entity): Entity[] {
  return related(host, 'IfcRelNests', 'RelatingObject', 'RelatedObjects');
}

export function nestedIn(part: Entity): Entity | undefined {
  return relating(part, 'IfcRelNests', 'RelatedObjects', 'RelatingObject');
}

export function containedIn(product: Entity): Entity | undefined {
  return relating(product, 'IfcRelContainedInSpatialStructure', 'RelatedElements', 'RelatingStructure');
}

/** False also where the class has no such inverse attribute. */
export function hasInverse(entity: Entity, name: string): boolean {
  return entity.inverse(name).length > 0;
}
