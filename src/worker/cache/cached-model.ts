import { hashOf } from '../../base/bytes';
import { deleteEntry, readEntry, storedKeys, writeEntry } from './cache-store';
import type { CachedModel } from './read-cached';

/**
 * In a build, this script's name holds a hash of all the code that it imports, the workers' too, so it names the
 * engine's version. The development server has no such names, and so no cache.
 */
const ENGINE = import.meta.env.MODE === 'development' ? undefined : import.meta.url;
export const HAS_CACHE = ENGINE !== undefined;

const hashes = new WeakMap<Uint8Array, Promise<string>>();
const prefixOf = (size: number): string => `${ENGINE} ${size} `;

async function keyOf(bytes: Uint8Array): Promise<string> {
  if (!hashes.has(bytes)) hashes.set(bytes, hashOf(bytes));
  return prefixOf(bytes.length) + (await hashes.get(bytes));
}

/** Whether a model of this size is cached. If none is, a file is not hashed, so a first opening never waits for that. */
export async function hasCachedSize(size: number): Promise<boolean> {
  const keys = HAS_CACHE ? await storedKeys().catch(() => []) : [];
  return keys.some((key) => key.startsWith(prefixOf(size)));
}

/** Gives nothing if the entry is missing or cannot be read. */
export async function findCached(bytes: Uint8Array): Promise<CachedModel | undefined> {
  try {
    if (!(await hasCachedSize(bytes.length))) return undefined;
    const [{ readCached }, stored] = await Promise.all([import('./read-cached'), keyOf(bytes).then(readEntry)]);
    return stored instanceof Blob ? await readCached(stored) : undefined;
  } catch {
    return undefined;
  }
}

export async function keepCached(bytes: Uint8Array, content: Blob): Promise<void> {
  await writeEntry(await keyOf(bytes), content);
}

export async function forgetCached(bytes: Uint8Array): Promise<void> {
  await deleteEntry(await keyOf(bytes));
}
