import { classificationsOf, type Classification } from '../model/classifications';
import { groupsOf, guidOf, isSystem, typeOf } from '../model/elements';
import { layersOf } from '../model/layers';
import { materialNamesOf } from '../model/materials';
import { propertySetsOf } from '../model/properties';
import { readAttributes, type PropertyReading } from '../model/read-property';
import { inheritedGroupsOf, storeyOf, zonesOf } from '../model/structure';
import type { Entity } from '../step/entity';
import { perFile } from '../step/per-file';
import type { StepFile } from '../step/step-file';

/** One value of a key. */
export type KeyValue = Pick<PropertyReading, 'value' | 'unit' | 'dataType' | 'definingUnit'>;
export type KeyReader = (element: Entity) => KeyValue[];

const MOST_REMEMBERED_KEYS = 24;

const namesOf = (entities: (Entity | undefined)[]): string[] =>
  entities.flatMap((entity) => entity?.text('Name') ?? []);

/** Those of the references above too, so that a parent finds all that is under it. */
const codesAndNames = (own: Classification): string[] =>
  [own, ...own.parents].flatMap(({ code, name }) => [code ?? [], name ?? []].flat());

/** For the key `classification`, or `classification:SYSTEM`, what reads an element's classifications. */
export function classificationReader(key: string): ((element: Entity) => Classification[]) | undefined {
  const [matched, wanted] = /^classification(?::(.+))?$/s.exec(key.toLowerCase()) ?? [];
  if (!matched) return undefined;
  return (element) =>
    classificationsOf(element).filter(({ system }) => !wanted || system?.name?.toLowerCase() === wanted);
}

/** The keys that are neither properties nor attributes. */
export const BUILT_IN_KEYS = {
  name: (element: Entity): string[] => namesOf([element]),
  class: (element: Entity): string[] => [element.className],
  guid: (element: Entity): string[] => [guidOf(element) ?? []].flat(),
  stepid: (element: Entity): string[] => [String(element.id)],
  type: (element: Entity): string[] => namesOf([typeOf(element)]),
  typeclass: (element: Entity): string[] => [typeOf(element)?.className ?? []].flat(),
  storey: (element: Entity): string[] => namesOf([storeyOf(element)]),
  material: materialNamesOf,
  layer: (element: Entity): string[] => namesOf(layersOf(element)),
  system: (element: Entity): string[] => namesOf(inheritedGroupsOf(element).filter(isSystem)),
  zone: (element: Entity): string[] => namesOf(zonesOf(element)),
  group: (element: Entity): string[] => namesOf(groupsOf(element)),
  classification: (element: Entity): string[] => classificationsOf(element).flatMap(codesAndNames),
};

function propertyValues(element: Entity, key: string): KeyValue[] {
  const inSet = (set: string): boolean => key.startsWith(`${set.toLowerCase()}.`);
  const qualified = key.includes('.')
    ? propertySetsOf(element, inSet).flatMap((set) =>
        set.properties.filter(({ name }) => name.toLowerCase() === key.slice(set.name.length + 1)),
      )
    : [];
  if (qualified.length > 0) return qualified;
  return propertySetsOf(element).flatMap((set) => set.properties.filter(({ name }) => name.toLowerCase() === key));
}

function attributeValues(element: Entity, key: string): KeyValue[] {
  const read = (owner: Entity | undefined): KeyValue[] =>
    owner?.definition?.attributes.some(({ name }) => name.toLowerCase() === key)
      ? readAttributes(owner, []).filter(({ name }) => name.toLowerCase() === key)
      : [];
  const own = read(element);
  const isLeftToType = key === 'predefinedtype' && (own[0]?.value ?? 'NOTDEFINED') === 'NOTDEFINED';
  const inherited = isLeftToType ? read(typeOf(element)) : [];
  return inherited.length > 0 ? inherited : own;
}

function plainReader(key: string): KeyReader {
  const classifications = classificationReader(key);
  const builtIn = Object.hasOwn(BUILT_IN_KEYS, key) ? BUILT_IN_KEYS[key as keyof typeof BUILT_IN_KEYS] : undefined;
  const texts = builtIn ?? (classifications && ((element: Entity) => classifications(element).flatMap(codesAndNames)));
  if (texts) return (element) => texts(element).map((value) => ({ value }));
  return (element) => {
    const properties = propertyValues(element, key);
    return properties.length > 0 ? properties : attributeValues(element, key);
  };
}

/** The values that were read, by key and element, with the key last used at the end. */
const readValues = perFile(() => new Map<string, Map<number, KeyValue[]>>());

function valuesOfKey(file: StepFile, key: string): Map<number, KeyValue[]> {
  const byKey = readValues(file);
  const values = byKey.get(key) ?? new Map<number, KeyValue[]>();
  byKey.delete(key);
  byKey.set(key, values);
  if (byKey.size > MOST_REMEMBERED_KEYS) byKey.delete(byKey.keys().next().value!);
  return values;
}

/**
 * Reads a key: a built-in one, `Set.Property`, `Property` in any set, or else an attribute such as `Tag`. Values are
 * remembered until the next edit, since a search is run again at each keystroke.
 */
export function keyReader(key: string): KeyReader {
  const lowerKey = key.toLowerCase();
  const read = plainReader(lowerKey);
  const remembered = perFile((file) => valuesOfKey(file, lowerKey));
  return (element) => {
    const known = remembered(element.file);
    let values = known.get(element.id);
    if (!values) known.set(element.id, (values = read(element)));
    return values;
  };
}
