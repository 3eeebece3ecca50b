import { chooseClass, familyOf, predefinedTypeChoices } from '../../author/edit/class-choice';
import { isSimple } from '../../author/edit/editable';
import { unitsFor } from '../../author/edit/property-units';
import { readClassification } from '../../model/classifications';
import { propertiesOf } from '../../model/properties';
import { chainFrom, containerOf, isSpatial, wholeOf } from '../../model/structure';
import { isEditable, keyLabel } from '../../query/key-labels';
import { loadStandardSets } from '../../schema/standard-sets';
import type { Entity } from '../../step/entity';
import { LintelError } from '../../base/errors';
import type { Field, FieldState, Sharers } from '../../panels/edit/field';
import { attributeState, choicesOf, commonAttributes, propertyState, sharersOf } from '../../panels/edit/field-state';
import { fileOf } from '../models';

type Elements = ReadonlyMap<number, ReadonlySet<number>>;

/** Suggestions are drawn from this many elements, so that a form opens at once. */
const SURVEYED = 200;
const COMMON_TYPES = [
  'IfcLabel',
  'IfcText',
  'IfcBoolean',
  'IfcInteger',
  'IfcReal',
  'IfcLengthMeasure',
  'IfcAreaMeasure',
  'IfcVolumeMeasure',
  'IfcMassMeasure',
];
const FIELDS_OF_KEYS = new Map<string, Field>([
  ['name', { kind: 'attribute', name: 'Name' }],
  ['class', { kind: 'class' }],
  ['storey', { kind: 'container' }],
  ['classification', { kind: 'classification' }],
]);

const entitiesOf = (elements: Elements): Entity[] =>
  [...elements].flatMap(([model, ids]) => fileOf(model).entities(ids));

export function attribute(elements: Elements, name: string): FieldState & { names: string[] } {
  const entities = entitiesOf(elements);
  return { ...attributeState(entities, name), names: commonAttributes(entities) };
}

export async function property(elements: Elements, set: string, name: string): Promise<FieldState> {
  const entities = entitiesOf(elements);
  return propertyState(entities, set, name, await loadStandardSets(entities[0].file.schema.name));
}

/** By set: the names of the properties that the elements have, and of those that the standard has for them. */
export async function propertyNames(elements: Elements): Promise<Map<string, string[]>> {
  const entities = entitiesOf(elements).slice(0, SURVEYED);
  const [{ file, definition }] = entities;
  const standard = definition ? (await loadStandardSets(file.schema.name)).applicableTo(definition) : [];
  const names = new Map<string, Set<string>>();
  const all = standard.flatMap((set) => set.properties.map(({ name }) => ({ set: set.name, name })));
  for (const { set, name } of [...entities.flatMap(propertiesOf), ...all])
    names.set(set, (names.get(set) ?? new Set<string>()).add(name));
  return new Map([...names].map(([set, own]) => [set, [...own]]));
}

export function measure(model: number, dataType: string): { dataTypes: string[]; units: string[]; choices: string[] } {
  const file = fileOf(model);
  const all = [...file.schema.selectLeaves('IfcValue')].filter((type) => isSimple(file.schema, type)).sort();
  return {
    dataTypes: [...new Set([...COMMON_TYPES, ...all])],
    units: [...unitsFor(file, dataType).keys()],
    choices: choicesOf(file.schema, dataType),
  };
}

export function sharers(elements: Elements, field: Field): Sharers {
  const each = [...elements].map(([model, ids]) => sharersOf(fileOf(model).entities(ids), field));
  return { others: each.reduce((sum, { others }) => sum + others, 0), type: each.find(({ type }) => type)?.type };
}

/** The first element's class, and each class that it can take with its predefined types. */
export function classes(elements: Elements): { present: string; classes: Map<string, string[]> } {
  const [{ file, definition, className }] = entitiesOf(elements);
  const { schema } = file;
  const family = definition && familyOf(definition);
  const names = schema.entities
    .filter((other) => !other.abstract && familyOf(other) === family)
    .map(({ name }) => name);
  const byType = schema.entities.filter(
    (other) => family === 'IfcElement' && other.is('IfcDistributionElementType') && !other.abstract,
  );
  const all = [...new Set([...names, ...byType.map(({ name }) => name.replace(/Type$/, ''))])].sort();
  return {
    present: className,
    classes: new Map(all.map((name) => [name, predefinedTypeChoices(schema, chooseClass(schema, name))])),
  };
}

/** A model's places, each named with the one around it, and the one that holds this element. */
export function places(model: number, element: number): { present?: number; places: { id: number; label: string }[] } {
  const file = fileOf(model);
  const nameOf = (place: Entity): string =>
    [place.text('Name'), place.text('LongName')].filter(Boolean).join(' ') || place.className;
  const all = file.ofClass(
    file.schema.entity('IfcSpatialElement') ? 'IfcSpatialElement' : 'IfcSpatialStructureElement',
  );
  const labelled = all.map((place) => {
    const around = chainFrom(place, wholeOf).filter(isSpatial);
    return { id: place.id, depth: around.length, label: [...around.slice(0, 1), place].map(nameOf).join(' › ') };
  });
  return { present: containerOf(file.entity(element)!)?.id, places: labelled.sort((a, b) => a.depth - b.depth) };
}

/** By system, the names of its codes. */
export function codes(model: number): Map<string, Map<string, string>> {
  const file = fileOf(model);
  const systems = new Map(
    file.ofClass('IfcClassification').map((system) => [system.text('Name') ?? '', new Map<string, string>()]),
  );
  for (const { system, code, name } of file
    .ofClass('IfcClassificationReference')
    .map((reference) => readClassification(reference))) {
    if (code) systems.get(system?.name ?? '')?.set(code, name ?? '');
  }
  return systems;
}

/** What a key of the query language stands for in these elements, if it can be edited. */
export function fieldOfKey(elements: Elements, key: string): Field | undefined {
  const lower = key.toLowerCase();
  if (FIELDS_OF_KEYS.has(lower)) return FIELDS_OF_KEYS.get(lower);
  if (lower.startsWith('classification:')) return { kind: 'classification', system: keyLabel(key) };
  if (!isEditable(key)) return undefined;
  const entities = entitiesOf(elements);
  const sets = new Map<string, string>();
  for (const entity of entities) {
    for (const { set, name } of propertiesOf(entity)) {
      if (`${set}.${name}`.toLowerCase() === lower) return { kind: 'property', set, name };
      if (name.toLowerCase() === lower) sets.set(set, name);
    }
  }
  // Taking the first would give a door the set of a wall.
  if (sets.size > 1) {
    const names = [...sets.keys()].slice(0, 3).join(', ');
    throw new LintelError('bad-edit', `These elements have ${key} in several sets (${names}). Edit one set at a time.`);
  }
  for (const [set, name] of sets) return { kind: 'property', set, name };
  const name = commonAttributes(entities).find((own) => own.toLowerCase() === lower);
  if (name) return { kind: 'attribute', name };
  const dot = key.indexOf('.');
  return dot > 0 ? { kind: 'property', set: key.slice(0, dot), name: key.slice(dot + 1) } : undefined;
}
