import { elementIds } from '../../model/elements';
import { formatValue, withUnit } from '../../model/format-value';
import { readPropertySet } from '../../model/properties';
import type { Entity } from '../../step/entity';
import { perFile } from '../../step/per-file';
import type { StepFile } from '../../step/step-file';
import { BUILT_IN_KEYS, keyReader } from '../keys';
import type { Pace } from '../../base/progress';
import { eachElement } from '../pace';
import { compareText } from '../source';
import { scalarsOf } from '../value-filter';

/** The built-in keys whose values are the names of other entities, and where those are. */
const NAME_HOLDERS = {
  storey: 'IfcBuildingStorey',
  material: 'IfcMaterial',
  classification: 'IfcClassificationReference',
  system: 'IfcSystem',
  zone: 'IfcZone',
  layer: 'IfcPresentationLayerAssignment',
  type: 'IfcTypeObject',
};
const OWN_KEYS = ['GlobalId', 'Name'];

const countInto = (counts: Map<string, number>, text: string, count = 1): unknown =>
  counts.set(text, (counts.get(text) ?? 0) + count);

const ownClassCounts = perFile((file) => {
  const counts = new Map<string, number>();
  for (const id of elementIds(file)) countInto(counts, file.classOf(id)!);
  return counts;
});

/** How many elements each class has, those of its subclasses too. With `exact`, only classes that are in use. */
export function classCounts(files: readonly StepFile[], exact = false): Map<string, number> {
  const counts = new Map<string, number>();
  for (const file of files) {
    for (const [own, count] of ownClassCounts(file)) {
      const lineage = exact ? [own] : (file.schema.entity(own)?.lineage ?? [own]);
      for (const name of lineage) countInto(counts, name, count);
    }
  }
  return counts;
}

const namesIn = perFile((file) =>
  Object.entries(NAME_HOLDERS).flatMap(([key, className]) => {
    const holders = file.ofClass(className).filter((holder) => key !== 'system' || !holder.is('IfcZone'));
    const attributes = key === 'classification' ? ['Identification', 'ItemReference', 'Name'] : ['Name'];
    const names = holders.flatMap((holder) => attributes.flatMap((attribute) => holder.text(attribute) || []));
    return [...new Set(names)].map((name) => ({ key, name }));
  }),
);

/** The names of storeys, materials, types and the like, each with its key. It reads no element, so it is quick. */
export function namedThings(files: readonly StepFile[]): { key: string; name: string }[] {
  return files.flatMap(namesIn);
}

function attributeKeys(file: StepFile): string[] {
  const holdsValue = (type: unknown): boolean =>
    typeof type === 'string' && !file.schema.entity(type) && file.schema.type(type)?.kind !== 'select';
  return [...ownClassCounts(file).keys()]
    .flatMap((name) => file.schema.entity(name)?.attributes ?? [])
    .flatMap(({ name, type }) => (holdsValue(type) && !OWN_KEYS.includes(name) ? name : []));
}

/** Work that was cut short goes on from `done`, as each keystroke ends the call before it. */
const propertyScans = perFile(() => ({ done: 0, keys: new Set<string>() }));

function* scanPropertyKeys(files: readonly StepFile[]): Generator<void> {
  for (const file of files) {
    const scan = propertyScans(file);
    const sets = file.idsOfClass('IfcPropertySetDefinition');
    while (scan.done < sets.length) {
      const entity = file.entity(sets[scan.done++]);
      const set = entity && readPropertySet(entity);
      for (const { name } of set?.properties ?? []) scan.keys.add(set!.name ? `${set!.name}.${name}` : name);
      if (scan.done % 64 === 0) yield;
    }
  }
}

/** The keys that are known at once: the built-in ones, each classification system, and attributes. */
export function plainKeys(files: readonly StepFile[]): string[] {
  const systems = files.flatMap((file) => file.ofClass('IfcClassification').flatMap((one) => one.text('Name') || []));
  const attributes = files.flatMap(attributeKeys).sort(compareText);
  return [
    ...new Set([...Object.keys(BUILT_IN_KEYS), ...systems.map((name) => `classification:${name}`), ...attributes]),
  ];
}

/** Every key of these files: the plain ones, then each `Set.Property`. */
export function allKeysAtOnce(files: readonly StepFile[]): string[] {
  for (const scan = scanPropertyKeys(files); !scan.next().done;);
  const properties = new Set(files.flatMap((file) => [...propertyScans(file).keys]));
  return [...new Set([...plainKeys(files), ...[...properties].sort(compareText)])];
}

/** As `allKeysAtOnce`, in steps that let other work run. */
export async function allKeys(files: readonly StepFile[], pace?: Pace): Promise<string[]> {
  for (const scan = scanPropertyKeys(files); !scan.next().done;) await pace?.pause();
  return allKeysAtOnce(files);
}

export interface ValueCount {
  text: string;
  /** The symbol of a number's unit. */
  unit?: string;
  count: number;
}

/** How many elements have each value of a key. */
export async function valueCounts(files: readonly StepFile[], key: string, pace?: Pace): Promise<ValueCount[]> {
  const read = keyReader(key);
  const counts = new Map<string, ValueCount & { last?: Entity }>();
  const sources = files.map((file) => ({ file, ids: elementIds(file) }));
  await eachElement(sources, pace, (element) => {
    for (const { value, unit } of read(element)) {
      for (const text of scalarsOf(value).map((scalar) => formatValue(scalar))) {
        const label = withUnit(text.trim(), unit?.symbol);
        const entry = counts.get(label) ?? { text, unit: unit?.symbol, count: 0 };
        if (label && entry.last !== element) counts.set(label, { ...entry, count: entry.count + 1, last: element });
      }
    }
  });
  return [...counts.values()];
}
