import type { Pace } from '../../base/progress';
import { elementIds } from '../../model/elements';
import { relatedIds } from '../../model/relations';
import type { UnitSystem } from '../../model/unit-systems';
import { toSi } from '../../model/units';
import { keyReader, type KeyValue } from '../../query/keys';
import { eachElement } from '../../query/pace';
import { unseenClassOf } from '../../query/search/unseen';
import { addMember, type Members, type ModelElements } from '../../query/source';
import type { Entity } from '../../step/entity';
import { entitySheet } from './entity-sheet';
import type { MeasuredShapes } from './measure-shape';
import type { InspectorRow } from './sheet';

/** Numbers that differ by less than this share were the same before they were written or converted. */
const TOLERANCE = 1e-6;

/** As many items of a list as the inspector shows at first. */
const LEAST_ITEMS = 100;

const isBlank = ({ value }: KeyValue): boolean => value === null || value === '';

function isSame(a: KeyValue, b: KeyValue): boolean {
  if (typeof a.value !== 'number' || typeof b.value !== 'number')
    return JSON.stringify(a.value) === JSON.stringify(b.value) && a.unit?.symbol === b.unit?.symbol;
  const areConvertible = [a, b].every(({ unit }) => unit && !unit.nominal);
  if (!areConvertible) return a.value === b.value && a.unit?.symbol === b.unit?.symbol;
  const [first, second] = [toSi(a.value, a.unit), toSi(b.value, b.unit)];
  return Math.abs(first - second) <= Math.abs(first) * TOLERANCE;
}

export interface WantedValue {
  key: string;
  value: KeyValue;
  /** Of the element that the value is from. Openings and ports are found only by one of their own. */
  className?: string;
}

/** The elements that have just this value for a key, in whatever unit. Unlike a query, no sign in it has a meaning. */
export async function withSameValue(
  sources: readonly ModelElements[],
  { key, value: wanted, className }: WantedValue,
  pace?: Pace,
): Promise<Members> {
  const read = keyReader(key);
  const members: Members = new Map();
  await eachElement(sources, pace, (element, { model = 0 }) => {
    if (unseenClassOf(element) && element.className !== className && key !== 'class') return;
    const values = read(element);
    const matches = isBlank(wanted) ? values.some(isBlank) : values.some((own) => isSame(own, wanted));
    if (matches) addMember(members, model, element.id);
  });
  return members;
}

/** The elements that have `target` under a relation, such as all doors and windows whose host is one wall. */
export async function withSameRelated(target: Entity, relation: string, pace?: Pace): Promise<number[]> {
  const { file } = target;
  const found: number[] = [];
  await eachElement([{ file, ids: elementIds(file) }], pace, (element) => {
    if (relatedIds(element).get(relation)?.has(target.id)) found.push(element.id);
  });
  return found;
}

export interface WantedRow {
  sectionKey: string;
  row: InspectorRow;
  system: UnitSystem;
}

/** The elements in whose own sheet a row reads the same. */
export async function withSameRow(
  sources: readonly ModelElements[],
  shapes: MeasuredShapes,
  { sectionKey, row, system }: WantedRow,
  pace?: Pace,
): Promise<Members> {
  const maxItems = Math.max(row.links?.length ?? 0, LEAST_ITEMS);
  const members: Members = new Map();
  await eachElement(sources, pace, (element, { model = 0 }) => {
    const { sections } = entitySheet(element, { maxItems, system, shape: shapes.get(model)?.get(element.id) });
    const rows = sections.find(({ key }) => key === sectionKey)?.rows ?? [];
    if (rows.some(({ name, text, unit }) => name === row.name && text === row.text && unit === row.unit))
      addMember(members, model, element.id);
  });
  return members;
}
