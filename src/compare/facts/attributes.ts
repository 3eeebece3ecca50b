import { typeOf } from '../../model/elements';
import { readAttributes } from '../../model/read-property';
import type { Entity } from '../../step/entity';
import { perFile } from '../../step/per-file';
import { isSameClass, plainClass } from '../classes';
import type { VersionChange, ChangeKind, Tolerances } from '../comparison';
import { diffFacts } from './diff-facts';
import { isUnset, type Fact } from './fact';

/** These say how the file is written, or are compared under another kind. */
const NOT_COMPARED = [
  'GlobalId',
  'OwnerHistory',
  'ObjectPlacement',
  'Representation',
  'RepresentationMaps',
  'RepresentationContexts',
  'UnitsInContext',
  'HasPropertySets',
];

/** What IFC4 calls attributes of IFC2X3. */
const NEW_NAMES: Record<string, string> = { ShapeType: 'PredefinedType', NumberOfRiser: 'NumberOfRisers' };
/** An occurrence that leaves these open has its type's. */
const INHERITED = ['PredefinedType', 'OperationType', 'PartitioningType'];

function keyOf(entity: Entity, attribute: string): string {
  if (attribute === 'OperationType' && entity.className === 'IfcWindowStyle') return 'PartitioningType';
  return NEW_NAMES[attribute] ?? attribute;
}

function isDefault({ name, value }: Fact): boolean {
  return isUnset(value) || value === 'NOTDEFINED' || (name === 'CompositionType' && value === 'ELEMENT');
}

/** Of the records that attributes refer to, addresses and grid axes say something that the shape does not. */
function referredFacts(entity: Entity, name: string, kind: ChangeKind): Fact[] {
  const targets = entity.refs(name);
  if (targets[0]?.is('IfcAddress')) {
    return readAttributes(targets[0], []).map((part) => ({ kind, name: `${name}.${part.name}`, value: part.value }));
  }
  const value = targets.flatMap((target) => target.text('AxisTag') ?? []);
  return [{ kind, name, value, isUnordered: true }];
}

function ownFacts(entity: Entity, kind: ChangeKind): Fact[] {
  return readAttributes(entity, NOT_COMPARED)
    .flatMap(({ name, value, dataType, unit }): Fact[] => {
      if (entity.refIds(name).length > 0) return referredFacts(entity, name, kind);
      // Millionths of a second may be left out.
      const isShortAngle = dataType === 'IfcCompoundPlaneAngleMeasure' && Array.isArray(value) && value.length === 3;
      return [{ kind, name, key: keyOf(entity, name), value: isShortAngle ? [...value, 0] : value, dataType, unit }];
    })
    .filter((fact) => !isDefault(fact));
}

const factsByType = perFile(() => new Map<number, Fact[]>());

function factsOfType(type: Entity): Fact[] {
  const known = factsByType(type.file);
  if (!known.has(type.id)) known.set(type.id, ownFacts(type, 'type'));
  return known.get(type.id)!;
}

const isInherited = ({ key = '' }: Fact): boolean => INHERITED.includes(key);

export function attributeFacts(element: Entity): Fact[] {
  const own = ownFacts(element, 'attribute');
  const type = typeOf(element);
  const inherited = (type ? factsOfType(type) : []).filter(
    (fact) => isInherited(fact) && !own.some(({ key }) => key === fact.key),
  );
  return [...own, ...inherited.map((fact): Fact => ({ ...fact, kind: 'attribute' }))];
}

/** A value that the other version's schema has no place for was not added or removed by anyone. */
function comparable(facts: Fact[], others: Fact[], otherOwner: Entity): Fact[] {
  const places = otherOwner.definition?.attributes.map(({ name }) => keyOf(otherOwner, name)) ?? [];
  return facts.filter(({ key }) => !key || places.includes(key) || others.some((other) => other.key === key));
}

function diffAcross(
  old: Entity,
  now: Entity,
  read: (entity: Entity) => Fact[],
  tolerances: Tolerances,
): VersionChange[] {
  const [olds, news] = [read(old), read(now)];
  if (old.file.schema.name === now.file.schema.name && old.className === now.className) {
    return diffFacts(olds, news, tolerances);
  }
  return diffFacts(comparable(olds, news, now), comparable(news, olds, old), tolerances);
}

export function attributeChanges(old: Entity, now: Entity, tolerances: Tolerances): VersionChange[] {
  const changes = diffAcross(old, now, attributeFacts, tolerances);
  if (isSameClass(old, now)) return changes;
  return [{ kind: 'attribute', name: 'Class', old: old.className, new: now.className }, ...changes];
}

/** A type is known by its name, since its GlobalId is seldom kept. */
export function typeLabelOf(element: Entity): string | null {
  const type = typeOf(element);
  return type ? type.text('Name')?.trim() || `${plainClass(type.className)}Type` : null;
}

/** Another type, or else what changed on the type itself and is not inherited. */
export function typeChanges(old: Entity, now: Entity, tolerances: Tolerances): VersionChange[] {
  const [oldName, newName] = [typeLabelOf(old), typeLabelOf(now)];
  if (oldName !== newName) return [{ kind: 'type', name: 'Type', old: oldName, new: newName }];
  const [oldType, newType] = [typeOf(old), typeOf(now)];
  if (!oldType || !newType) return [];
  if (plainClass(oldType.className) !== plainClass(newType.className)) {
    return [{ kind: 'type', name: 'Type.Class', old: oldType.className, new: newType.className }];
  }
  const read = (type: Entity): Fact[] => factsOfType(type).filter((fact) => !isInherited(fact));
  return diffAcross(oldType, newType, read, tolerances).map((change) => ({ ...change, name: `Type.${change.name}` }));
}
