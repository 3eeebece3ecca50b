import type { Entity } from '../step/entity';
import { perFile } from '../step/per-file';
import type { StepFile } from '../step/step-file';
import { valueText } from './value-text';
import { allWithGuid } from './guid-index';

/** Enough of an entity to show it and to go to it. */
export interface Link {
  id: number;
  class: string;
  name: string | null;
  guid?: string;
}

const NAMING_ATTRIBUTES = [
  'Name',
  'LayerSetName',
  'ProfileName',
  'ApplicationFullName',
  'RepresentationIdentifier',
  'AxisTag',
];

export function guidOf(entity: Entity): string | undefined {
  return entity.text('GlobalId');
}

export function linkTo(entity: Entity): Link {
  const name = NAMING_ATTRIBUTES.map((attribute) => entity.text(attribute)).find((text) => text !== undefined);
  return { id: entity.id, class: entity.className, name: name ?? valueText(entity) ?? null, guid: guidOf(entity) };
}

/** A library holds types with shapes, and no product that places one. */
export function isTypeLibrary(file: StepFile): boolean {
  return !file.idsOfClass('IfcProduct').some((id) => file.entity(id)!.ref('Representation'));
}

/** Every product and, in a library file, each type that has a shape. No edit adds or removes a shape. */
export const elementIds = perFile(
  (file): readonly number[] => {
    const products = file.idsOfClass('IfcProduct');
    if (!isTypeLibrary(file)) return products;
    const shapedTypes = file.ofClass('IfcTypeProduct').filter((type) => type.refs('RepresentationMaps').length > 0);
    return [...products, ...shapedTypes.map(({ id }) => id)];
  },
  { instances: ['IfcProduct', 'IfcTypeProduct'] },
);

/** The first entity with that GlobalId. */
export function findByGuid(file: StepFile, guid: string, among: 'objects' | 'all' = 'objects'): Entity | undefined {
  return allWithGuid(file, guid, among)[0];
}

/** The entities at one end of the relationships of a class whose other end, `own`, is this entity. */
export function related(entity: Entity, relationship: string, own: string, other: string): Entity[] {
  return entity.usedBy(relationship, own).flatMap((relation) => relation.refs(other));
}

/** Like `related`, for a single entity. It never lists the relationship's other members, which may be thousands. */
export function relating(entity: Entity, relationship: string, own: string, other: string): Entity | undefined {
  for (const relation of entity.usedBy(relationship, own)) {
    const found = relation.ref(other);
    if (found) return found;
  }
  return undefined;
}

export function typeOf(entity: Entity): Entity | undefined {
  return relating(entity, 'IfcRelDefinesByType', 'RelatedObjects', 'RelatingType');
}

export function occurrencesOf(type: Entity): Entity[] {
  return related(type, 'IfcRelDefinesByType', 'RelatingType', 'RelatedObjects');
}

/** The groups, systems and zones that an entity is a member of. */
export function groupsOf(entity: Entity): Entity[] {
  return related(entity, 'IfcRelAssignsToGroup', 'RelatedObjects', 'RelatingGroup');
}

export function membersOf(group: Entity): Entity[] {
  return related(group, 'IfcRelAssignsToGroup', 'RelatingGroup', 'RelatedObjects');
}

/** Since IFC4 a zone is a kind of system to the schema, but not to its users. */
export function isSystem(group: Entity): boolean {
  return group.is('IfcSystem') && !group.is('IfcZone');
}

export function uniqueEntities(entities: Entity[]): Entity[] {
  return [...new Map(entities.map((entity) => [entity.id, entity])).values()];
}
