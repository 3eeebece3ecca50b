import { groupsOf, guidOf, typeOf } from '../../model/elements';
import type { Entity } from '../../step/entity';
import { aggregatedIn, containedIn, hasInverse, nestedIn, representationsOf } from '../normative/links';
import { classificationsOf } from '../../model/classifications';
import { layersOf } from '../../model/layers';
import { materialsOf } from '../../model/materials';
import { GLOBAL_ID } from '../schema/expected';

interface Concept {
  /** What an object has if it uses the concept, to follow "has" or "lacks". */
  words: string;
  /** `undefined` if the question does not arise, as that of a layer where there is no shape. */
  isUsedBy(object: Entity): boolean | undefined;
}

function isNamed(object: Entity): boolean {
  const isKindNamed = object.enum('PredefinedType') !== 'USERDEFINED' || Boolean(object.text('ObjectType')?.trim());
  return Boolean(object.text('Name')?.trim()) && isKindNamed;
}

/** Only the Body needs a layer. A grid has none, so any of its shapes will do. */
function isOnLayer(object: Entity): boolean | undefined {
  const representations = representationsOf(object);
  if (object.is('IfcGrid')) return representations.length === 0 ? undefined : layersOf(object).length > 0;
  const bodies = representations.filter((each) => each.text('RepresentationIdentifier') === 'Body');
  return bodies.length === 0 ? undefined : bodies.every(hasLayer);
}

function hasLayer(body: Entity): boolean {
  const parts = new Map([[body.id, body]]);
  for (const part of parts.values()) {
    if (part.file.usersOf(part.id, 'IfcPresentationLayerAssignment', 'AssignedItems').length > 0) return true;
    for (const next of ['Items', 'MappingSource', 'MappedRepresentation'].flatMap((name) => part.refs(name)))
      parts.set(next.id, next);
  }
  return false;
}

/** A part is where its whole is, and a storey or a space is aggregated in its place. */
function isInStructure(object: Entity): boolean {
  if (object.is('IfcSpatialStructureElement')) return aggregatedIn(object) !== undefined;
  const met = new Set<number>();
  for (let part: Entity | undefined = object; part && !met.has(part.id); part = aggregatedIn(part) ?? nestedIn(part)) {
    if (containedIn(part)) return true;
    met.add(part.id);
  }
  return false;
}

const CONNECTIONS = ['ConnectedTo', 'ConnectedFrom', 'IsConnectionRealization', 'HasPorts'];

/** An IfcDoc file only names its concepts. These are the ones that the Coordination View uses. */
export const CONCEPTS = new Map<string, Concept>([
  ['GUIDs', { words: 'a well-formed GlobalId', isUsedBy: (object) => GLOBAL_ID.test(guidOf(object) ?? '') }],
  ['History', { words: 'an owner history', isUsedBy: (object) => object.ref('OwnerHistory') !== undefined }],
  ['Naming', { words: 'a name (and an ObjectType, if it is USERDEFINED)', isUsedBy: isNamed }],
  ['CAD Layer', { words: 'a layer for its shape', isUsedBy: isOnLayer }],
  ['Spatial Containment', { words: 'a place in the spatial structure', isUsedBy: isInStructure }],
  ['Voiding', { words: 'an opening', isUsedBy: (object) => hasInverse(object, 'HasOpenings') }],
  [
    'Connectivity',
    {
      words: 'a connection to another element',
      isUsedBy: (object) => CONNECTIONS.some((name) => hasInverse(object, name)),
    },
  ],
  ['Classification', { words: 'a classification', isUsedBy: (object) => classificationsOf(object).length > 0 }],
  ['Type', { words: 'a type', isUsedBy: (object) => typeOf(object) !== undefined }],
  ['Material', { words: 'a material', isUsedBy: (object) => materialsOf(object).length > 0 }],
  ['Geometry', { words: 'a shape', isUsedBy: (object) => representationsOf(object).length > 0 }],
  ['Grouping', { words: 'a group that it belongs to', isUsedBy: (object) => groupsOf(object).length > 0 }],
]);
