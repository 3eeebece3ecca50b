import { nearestAlong } from '../../model/nearest';
import { wholeOf } from '../../model/structure';
import type { Entity } from '../../step/entity';
import type { Pace } from '../../base/progress';
import { eachElement } from '../../query/pace';
import { addMember, type Members } from '../../query/source';
import { cellText, compareCells } from '../../query/table/cells';
import { readColumn } from '../../query/table/read-column';
import type { Cell, Column, TableSource } from '../../query/table/table';
import { CATEGORY_COLORS, OTHER_COLOR, RAMP_COLORS, rampColor } from './palette';

export type ColorScale = 'categories' | 'ramp';

export interface LegendEntry {
  /** Names the entry in a link. It is empty for the elements with no value. */
  key: string;
  /** Its value; for a step of a ramp, the least and the greatest. */
  from: Cell;
  to?: Cell;
  /** None for the elements with no value. */
  color?: string;
  count: number;
  members: Members;
}

export interface Legend {
  column: Column;
  scale: ColorScale;
  /** Most of the values are numbers in one unit. */
  canRamp: boolean;
  entries: LegendEntry[];
}

/** The elements that have one value. */
interface Bucket {
  cell: Cell;
  elements: { model: number; id: number }[];
}

const hasShape = (element: Entity): boolean => element.get('Representation') !== null || element.is('IfcTypeProduct');

const countOf = (buckets: Bucket[]): number => buckets.reduce((sum, { elements }) => sum + elements.length, 0);

function entryOf(buckets: Bucket[], color?: string): LegendEntry {
  const members: Members = new Map();
  const elements = buckets.flatMap((bucket) => bucket.elements);
  for (const { model, id } of elements) addMember(members, model, id);
  const [from, to] = [buckets[0].cell, buckets.length > 1 ? buckets.at(-1)!.cell : undefined];
  return { key: cellText(from), from, to, color, count: elements.length, members };
}

/** The commonest values get the colours, in the order of the values. */
function categories(buckets: Bucket[]): LegendEntry[] {
  const commonest = new Set(
    buckets.toSorted((a, b) => b.elements.length - a.elements.length).slice(0, CATEGORY_COLORS.length),
  );
  return [
    ...buckets.filter((bucket) => commonest.has(bucket)).map((bucket, at) => entryOf([bucket], CATEGORY_COLORS[at])),
    ...buckets.filter((bucket) => !commonest.has(bucket)).map((bucket) => entryOf([bucket], OTHER_COLOR)),
  ];
}

/** Steps hold about as many elements each. With steps of one width, a single large slab would leave all else in the first. */
function ramp(buckets: Bucket[]): LegendEntry[] {
  const steps: Bucket[][] = [];
  let waiting = countOf(buckets);
  for (let at = 0; at < buckets.length;) {
    const stepsAfter = RAMP_COLORS.length - steps.length - 1;
    const leave = waiting - waiting / (stepsAfter + 1);
    const start = at;
    do waiting -= buckets[at++].elements.length;
    while (waiting > leave && buckets.length - at > stepsAfter);
    steps.push(buckets.slice(start, at));
  }
  return steps.map((step, at) => entryOf(step, rampColor(at, steps.length)));
}

/** The numbers in the commonest unit. A stray "n/a" among them must not cost the ramp. */
function numbersOf(buckets: Bucket[]): Bucket[] {
  const numbers = buckets.filter(({ cell }) => typeof cell.value === 'number');
  const units = [...new Set(numbers.map(({ cell }) => cell.unit))];
  const byUnit = units.map((unit) => numbers.filter(({ cell }) => cell.unit === unit));
  return byUnit.sort((a, b) => countOf(b) - countOf(a))[0] ?? [];
}

const hasValue = (cell?: Cell): boolean => cell !== undefined && cell.value !== null;

/** A stair's fire rating is stated on the stair, and only its flights are drawn. */
function valuedWholeFinder(cells: ReadonlyMap<number, Cell>): (part: Entity) => Entity | undefined {
  return nearestAlong(wholeOf, (whole) => whole.is('IfcElement') && !hasShape(whole) && hasValue(cells.get(whole.id)));
}

async function bucketsOf(sources: readonly TableSource[], cells: Cell[], pace?: Pace): Promise<Map<string, Bucket>> {
  const cellsById = new Map(sources.map((source) => [source, new Map<number, Cell>()]));
  let next = 0;
  await eachElement(sources, pace, ({ id }, source) => cellsById.get(source)!.set(id, cells[next++]));
  const valuedWholeIn = new Map([...cellsById].map(([source, own]) => [source, valuedWholeFinder(own)]));
  const buckets = new Map<string, Bucket>();
  await eachElement(sources, pace, (element, source) => {
    if (!hasShape(element) || element.is('IfcFeatureElementSubtraction')) return;
    const own = cellsById.get(source)!;
    const holder = hasValue(own.get(element.id)) ? element : (valuedWholeIn.get(source)!(element) ?? element);
    const cell = own.get(holder.id) ?? { value: null };
    const text = cellText(cell);
    if (!buckets.has(text)) buckets.set(text, { cell, elements: [] });
    buckets.get(text)!.elements.push({ model: source.model ?? 0, id: element.id });
  });
  return buckets;
}

/** Gives a colour to each element with a shape by its value of a key. Numbers get a ramp, unless told otherwise. */
export async function buildLegend(
  sources: readonly TableSource[],
  key: string,
  wanted: ColorScale = 'ramp',
  pace?: Pace,
): Promise<Legend> {
  const { column, cells } = await readColumn(sources, key, pace);
  const buckets = await bucketsOf(sources, cells, pace);
  const without = buckets.get('');
  const valued = [...buckets.values()]
    .filter((bucket) => bucket !== without)
    .sort((a, b) => compareCells(a.cell, b.cell));
  const numbers = numbersOf(valued);
  const canRamp = countOf(numbers) * 2 > countOf(valued);
  const scale = canRamp ? wanted : 'categories';
  const ramped = new Set(numbers);
  const odd = valued.filter((bucket) => !ramped.has(bucket));
  const colored =
    scale === 'ramp' ? [...ramp(numbers), ...odd.map((bucket) => entryOf([bucket], OTHER_COLOR))] : categories(valued);
  const entries = [...colored, ...(without ? [entryOf([without])] : [])];
  return { column, scale, canRamp, entries };
}
