import { createStore, del, entries, get, update, type UseStore } from 'idb-keyval';
import type { ClashTest } from '../../../check/clash/clash';

// The format's version starts each key, so that an older release never overwrites what a newer one keeps.
const KEY = '1 test ';

let opened: UseStore | undefined;
const store = (): UseStore => (opened ??= createStore('lintel-clashes', 'tests'));

export async function readKeptTests(): Promise<ClashTest[]> {
  return (await entries<string, ClashTest>(store())).flatMap(([key, test]) => (key.startsWith(KEY) ? [test] : []));
}

export const readKeptTest = (name: string): Promise<ClashTest | undefined> => get(KEY + name, store());

/** Reads and writes in one transaction, so that what another tab did meanwhile stays. */
export function changeKeptTest(name: string, change: (kept: ClashTest | undefined) => ClashTest): Promise<void> {
  return update(KEY + name, change, store());
}

export const removeKeptTest = (name: string): Promise<void> => del(KEY + name, store());
