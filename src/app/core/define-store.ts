import { useDeferredValue, useSyncExternalStore } from 'react';
import { create, type StoreApi, type UseBoundStore } from 'zustand';

const listeners = new Set<() => void>();

/** Hears of each change to any store made by `defineStore`. */
export function subscribeToAll(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** A zustand store whose changes also refresh the frame's buttons, tabs and parts. */
export function defineStore<State>(initial: State): UseBoundStore<StoreApi<State>> {
  const store = create<State>(() => initial);
  store.subscribe(() => listeners.forEach((listener) => listener()));
  return store;
}

/** Follows a plain value that is computed from any stores made by `defineStore`. */
export function useLive<Value extends string | number | boolean | undefined>(read: () => Value): Value {
  return useSyncExternalStore(subscribeToAll, read);
}

function usePasses<Item>(items: readonly Item[], test: (item: Item) => boolean): string {
  return useLive(() => items.map((item) => Number(test(item))).join(''));
}

/** Those of a fixed list that pass a test on the stores. */
export function useLiveFilter<Item>(items: readonly Item[], test: (item: Item) => boolean): Item[] {
  const passes = usePasses(items, test);
  return items.filter((_, position) => passes[position] === '1');
}

/** As `useLive`, for mounting something large: it turns true in a render that can be interrupted, and false at once. */
export function useLiveDeferred(read: () => boolean): boolean {
  const value = useLive(read);
  return useDeferredValue(value) && value;
}

/** As `useLiveFilter`, but items join as with `useLiveDeferred`. */
export function useLiveFilterDeferred<Item>(items: readonly Item[], test: (item: Item) => boolean): Item[] {
  const passes = usePasses(items, test);
  const passed = useDeferredValue(passes);
  return items.filter((_, position) => passes[position] === '1' && passed[position] === '1');
}
