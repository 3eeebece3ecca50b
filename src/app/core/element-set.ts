import type { ElementRef } from '../../viewer/types';

export type { ElementRef };

/** Entity ids by model number. A set is never changed once made, and has no empty entries. */
export type ElementSet = ReadonlyMap<number, ReadonlySet<number>>;

export const NO_ELEMENTS: ElementSet = new Map();

export function setByModel(entries: Iterable<readonly [model: number, ids: Iterable<number>]>): ElementSet {
  const set = new Map<number, ReadonlySet<number>>();
  for (const [model, ids] of entries) {
    const members = new Set(ids);
    if (members.size > 0) set.set(model, members);
  }
  return set;
}

export function setIn(model: number, ids: Iterable<number>): ElementSet {
  return setByModel([[model, ids]]);
}

export function setOf(refs: Iterable<ElementRef>): ElementSet {
  const set = new Map<number, Set<number>>();
  for (const { model, id } of refs) set.set(model, (set.get(model) ?? new Set<number>()).add(id));
  return set;
}

export function refsOf(set: ElementSet): ElementRef[] {
  return [...set].flatMap(([model, ids]) => Array.from(ids, (id) => ({ model, id })));
}

export function firstOf(set: ElementSet): ElementRef | undefined {
  for (const [model, ids] of set) for (const id of ids) return { model, id };
  return undefined;
}

export function sizeOf(set: ElementSet): number {
  return [...set.values()].reduce((sum, ids) => sum + ids.size, 0);
}

export function has(set: ElementSet, { model, id }: ElementRef): boolean {
  return set.get(model)?.has(id) ?? false;
}

export function includesAll(set: ElementSet, part: ElementSet): boolean {
  return [...part].every(([model, ids]) => [...ids].every((id) => set.get(model)?.has(id)));
}

export function union(a: ElementSet, b: ElementSet): ElementSet {
  const joined = new Map(a);
  for (const [model, ids] of b) joined.set(model, a.has(model) ? new Set([...a.get(model)!, ...ids]) : ids);
  return joined;
}

export function without(a: ElementSet, b: ElementSet): ElementSet {
  return setByModel([...a].map(([model, ids]) => [model, [...ids].filter((id) => !b.get(model)?.has(id))]));
}

export function withoutModel(set: ElementSet, model: number): ElementSet {
  return set.has(model) ? new Map([...set].filter(([other]) => other !== model)) : set;
}
