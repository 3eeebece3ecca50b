import type { ElementSet } from './element-set';
import { outlineOf } from './outline';

const counts = new WeakMap<ElementSet, number>();

/** Counts what people see: not the storeys, openings and ports that come along, unless there is nothing else. */
export function countShapes(elements: ElementSet): number {
  if (!counts.has(elements)) {
    let [shapes, all] = [0, 0];
    for (const [model, ids] of elements) {
      const outline = outlineOf(model);
      all += ids.size;
      for (const id of ids) {
        const row = outline?.rowOf(id);
        if (row === undefined || !outline!.data.shaped[row]) continue;
        const { kind, name } = outline!.classAt(row);
        if (kind !== 'opening' && name !== 'IfcDistributionPort') shapes++;
      }
    }
    counts.set(elements, shapes || all);
  }
  return counts.get(elements)!;
}

export const counted = (count: number, noun: string): string =>
  `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
