import { classInWords } from '../../model/class-words';
import type { ElementKind, OutlineData } from '../../model/outline';
import { defineStore } from './define-store';
import { setByModel, sizeOf, type ElementRef, type ElementSet } from './element-set';

/** A model's structure and names, at hand on the page's thread. */
export class Outline {
  private readonly idsByKind = new Map<ElementKind, number[]>();
  private readonly kinds: string[] = [];

  constructor(readonly data: OutlineData) {}

  rowOf(id: number): number | undefined {
    const { ids, rowsById } = this.data;
    let low = 0;
    for (let high = ids.length; low < high;) {
      const middle = (low + high) >>> 1;
      if (ids[rowsById[middle]] < id) low = middle + 1;
      else high = middle;
    }
    return ids[rowsById[low]] === id ? rowsById[low] : undefined;
  }

  classAt(row: number): { name: string; kind: ElementKind } {
    return this.data.classes[this.data.classOfRow[row]];
  }

  /** Empty if it has none. */
  nameAt(row: number): string {
    const { names, nameStarts } = this.data;
    return names.slice(nameStarts[row], nameStarts[row + 1]);
  }

  /** Its class in words. */
  kindAt(row: number): string {
    return (this.kinds[this.data.classOfRow[row]] ??= classInWords(this.classAt(row).name));
  }

  labelAt(row: number): string {
    return this.nameAt(row) || `${this.kindAt(row)} #${this.data.ids[row]}`;
  }

  /** The rows from `start` to `end` that stand under none of them. */
  topRows(start: number, end: number): number[] {
    const rows: number[] = [];
    for (let row = start; row < end; row = this.data.ends[row]) rows.push(row);
    return rows;
  }

  idsOfKind(kind: ElementKind): readonly number[] {
    let ids = this.idsByKind.get(kind);
    if (!ids) this.idsByKind.set(kind, (ids = [...this.data.ids.filter((_, row) => this.classAt(row).kind === kind)]));
    return ids;
  }

  /** The given ids, and all that stands under those whose row passes the test. */
  expand(ids: Iterable<number>, opens: (row: number) => boolean): Set<number> {
    const found = new Set<number>();
    for (const id of ids) {
      const row = this.rowOf(id);
      found.add(id);
      if (row === undefined || !opens(row)) continue;
      for (let under = row + 1; under < this.data.ends[row]; under++) found.add(this.data.ids[under]);
    }
    return found;
  }
}

export const useOutlines = defineStore<{ outlines: ReadonlyMap<number, Outline> }>({ outlines: new Map() });

export function outlineOf(model: number): Outline | undefined {
  return useOutlines.getState().outlines.get(model);
}

export function setOutline(model: number, data: OutlineData | null): void {
  const outlines = new Map(useOutlines.getState().outlines);
  if (data) outlines.set(model, new Outline(data));
  else outlines.delete(model);
  useOutlines.setState({ outlines });
}

/** An element's name, or its class in words and its id. */
export function labelOf({ model, id }: ElementRef): string {
  const row = outlineOf(model)?.rowOf(id);
  return row === undefined ? `#${id}` : outlineOf(model)!.labelAt(row);
}

function expanded(elements: ElementSet, opens: (outline: Outline, row: number) => boolean): ElementSet {
  return setByModel(
    [...elements].map(([model, ids]) => {
      const outline = outlineOf(model);
      return [model, outline?.expand(ids, (row) => opens(outline, row)) ?? ids];
    }),
  );
}

/** The elements and all that stands under them. */
export function withContents(elements: ElementSet): ElementSet {
  return expanded(elements, () => true);
}

/** What the elements stand for in the view: a storey its contents, a stair its parts, but a room or a terrain itself. */
export function withParts(elements: ElementSet): ElementSet {
  return expanded(
    elements,
    (outline, row) => !outline.data.shaped[row] || !['space', 'site'].includes(outline.classAt(row).kind),
  );
}

/**
 * How many things a person would count. A storey stands for its contents, and an element's ports, openings and parts
 * do not count beside it.
 */
export function countThings(elements: ElementSet): number {
  let count = 0;
  for (const [model, ids] of elements) {
    const outline = outlineOf(model);
    const isThing = (id: number): boolean => {
      const row = outline?.rowOf(id);
      if (!outline || row === undefined) return true;
      const parent = outline.data.parents[row];
      const holder = parent >= 0 && ids.has(outline.data.ids[parent]) ? outline.classAt(parent).kind : undefined;
      const { kind } = outline.classAt(row);
      if (kind === 'element') return holder !== 'element';
      return kind === 'space' || kind === 'opening' ? !holder : !holder && !ids.has(outline.data.ids[row + 1]);
    };
    for (const id of ids) if (isThing(id)) count++;
  }
  return count || sizeOf(elements);
}
