import type { ClashTest, KeptClash } from './clash';

/** What people said of a clash. */
export type ClashRemarks = Pick<KeptClash, 'mark' | 'note'>;

export const hasRemarks = ({ mark, note }: ClashRemarks): boolean => Boolean(mark ?? note);

/** Tells the clashes of one run apart. The place does so where GlobalIds are missing or repeated. */
export const identityOf = ({ a, b, point }: KeptClash): string => [a.guid, b.guid, ...point].join(' ');

/** The same two elements, in any run. */
export const pairKeyOf = ({ a, b }: KeptClash): string => [a.guid, b.guid].sort().join(' ');

/** Changes the remarks on the clashes that `keyOf` finds among `changes`. */
export function withRemarks<Item extends KeptClash>(
  clashes: readonly Item[],
  changes: ReadonlyMap<string, ClashRemarks>,
  keyOf = identityOf,
): Item[] {
  return clashes.map((clash) => {
    const change = changes.get(keyOf(clash));
    return change ? { ...clash, ...change } : clash;
  });
}

/** A test from a file, in the place of the one on this device. No remark is lost that the file does not overrule. */
export function mergeTests(own: ClashTest | undefined, fromFile: ClashTest): ClashTest {
  const remarked = new Map((own?.clashes ?? []).filter(hasRemarks).map((clash) => [pairKeyOf(clash), clash]));
  if (remarked.size === 0) return fromFile;
  const merged = (fromFile.clashes ?? []).map((clash) => {
    const here = remarked.get(pairKeyOf(clash));
    remarked.delete(pairKeyOf(clash));
    return here ? { ...clash, mark: clash.mark ?? here.mark, note: clash.note ?? here.note } : clash;
  });
  return { ...fromFile, clashes: [...merged, ...remarked.values()] };
}
