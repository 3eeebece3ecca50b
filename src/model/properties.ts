import type { Entity } from '../step/entity';
import { perFile } from '../step/per-file';
import { referencedIds, unwrap } from '../step/values';
import { typeOf } from './elements';
import { readAttributes, readProperties, type PropertyReading } from './read-property';

export type PropertySource = 'occurrence' | 'type';

export interface Property extends PropertyReading {
  set: string;
  /** The set that holds it: the type's, if that is its source. */
  setId: number;
  source: PropertySource;
  /** The type's property of the same set and name. */
  overrides?: Property;
}

/** Results are shared between calls: do not change them. */
export interface PropertySet {
  id: number;
  name: string;
  kind: 'properties' | 'quantities' | 'predefined';
  /** `type` if the occurrence has no set of this name. */
  source: PropertySource;
  properties: Property[];
}

const MAX_CACHED_SETS = 20_000;
const MEMBER_LISTS = ['HasProperties', 'Quantities', 'Properties', 'ExtendedProperties'];
const NOT_PROPERTIES = ['GlobalId', 'OwnerHistory', 'Name', 'Description', 'Material', 'ProfileDefinition'];

type NamedSet = Pick<PropertySet, 'id' | 'name'>;

const caches = perFile(() => ({
  occurrence: new Map<number, PropertySet>(),
  type: new Map<number, PropertySet>(),
  named: new Map<number, NamedSet[]>(),
}));

const memberListOf = (set: Entity): string | undefined =>
  MEMBER_LISTS.find((attribute) => set.definition?.attribute(attribute));

function nameOf(set: Entity): string {
  const name = unwrap(set.file.peek(set.id, 'Name'));
  return typeof name === 'string' ? name : memberListOf(set) ? '' : set.className;
}

/** Reads a property set, a quantity set, a predefined set, or the properties of a material or profile. */
export function readPropertySet(set: Entity, source: PropertySource = 'occurrence'): PropertySet {
  const cache = caches(set.file)[source];
  let read = cache.get(set.id);
  if (read) return read;
  const list = memberListOf(set);
  const name = nameOf(set);
  const readings = list ? readProperties(set.refs(list)) : readAttributes(set, NOT_PROPERTIES);
  read = {
    id: set.id,
    name,
    kind: list === 'Quantities' ? 'quantities' : list ? 'properties' : 'predefined',
    source,
    properties: readings.map((reading) => Object.assign(reading, { set: name, setId: set.id, source })),
  };
  if (cache.size >= MAX_CACHED_SETS) cache.clear();
  cache.set(set.id, read);
  return read;
}

/** The set entities that are attached to an object, type, material or profile itself. */
export function attachedSets(entity: Entity): Entity[] {
  if (entity.is('IfcMaterial') || entity.is('IfcMaterialDefinition'))
    return entity.usedBy('IfcMaterialProperties', 'Material');
  if (entity.is('IfcProfileDef')) return entity.usedBy('IfcProfileProperties', 'ProfileDefinition');
  const { file } = entity;
  const relations = file.usersOf(entity.id, 'IfcRelDefinesByProperties', 'RelatedObjects');
  const ids = entity.is('IfcTypeObject') ? referencedIds(entity.get('HasPropertySets')) : [];
  for (const relation of relations) referencedIds(file.peek(relation, 'RelatingPropertyDefinition'), ids);
  return file.entities(new Set(ids));
}

/** The id and the name of each attached set, kept since checks and searches ask for one set after another. */
function namedSets(owner: Entity): NamedSet[] {
  const { named } = caches(owner.file);
  let sets = named.get(owner.id);
  if (!sets) named.set(owner.id, (sets = attachedSets(owner).map((set) => ({ id: set.id, name: nameOf(set) }))));
  return sets;
}

/** IFC2X3 can replace properties of a shared set for one object. */
function withOverrides(entity: Entity, set: PropertySet): PropertySet {
  const relation = entity
    .usedBy('IfcRelOverridesProperties', 'RelatedObjects')
    .find((candidate) => candidate.ref('RelatingPropertyDefinition')?.id === set.id);
  if (!relation) return set;
  const own = readProperties(relation.refs('OverridingProperties')).map((reading) => ({
    ...reading,
    set: set.name,
    setId: set.id,
    source: set.source,
  }));
  return { ...set, properties: merged(own, set.properties) };
}

function merged(own: Property[], inherited: Property[]): Property[] {
  const inheritedByName = new Map(inherited.map((property) => [property.name, property]));
  const ownNames = new Set(own.map(({ name }) => name));
  return [
    ...own.map((property) =>
      inheritedByName.has(property.name) ? { ...property, overrides: inheritedByName.get(property.name) } : property,
    ),
    ...inherited.filter(({ name }) => !ownNames.has(name)),
  ];
}

/** An entity's sets with those of its type merged in. `wanted` spares the reading of sets with other names. */
export function propertySetsOf(entity: Entity, wanted?: (setName: string) => boolean): PropertySet[] {
  const read = (owner: Entity | undefined, source: PropertySource): PropertySet[] =>
    (owner ? namedSets(owner) : [])
      .filter(({ name }) => !wanted || wanted(name))
      .map(({ id }) => readPropertySet(entity.file.entity(id)!, source));
  const sets = read(entity, entity.is('IfcTypeObject') ? 'type' : 'occurrence').map((set) =>
    withOverrides(entity, set),
  );
  const ownCount = sets.length;
  for (const inherited of read(typeOf(entity), 'type')) {
    const namesakes = sets.slice(0, ownCount).filter(({ name }) => name === inherited.name);
    if (namesakes.some(({ id }) => id === inherited.id)) continue;
    if (namesakes.length === 0) {
      sets.push(inherited);
      continue;
    }
    // An occurrence may have several sets of one name, and a property in any of them overrides the type's.
    const [first, ...others] = namesakes;
    const elsewhere = new Set(others.flatMap(({ properties }) => properties.map(({ name }) => name)));
    const rest = inherited.properties.filter(({ name }) => !elsewhere.has(name));
    sets[sets.indexOf(first)] = { ...first, properties: merged(first.properties, rest) };
  }
  return sets;
}

/** All properties and quantities that hold for an entity. */
export function propertiesOf(entity: Entity): Property[] {
  return propertySetsOf(entity).flatMap(({ properties }) => properties);
}
