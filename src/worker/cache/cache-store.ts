import { clear, createStore, delMany, get, getMany, keys, set, setMany, type UseStore } from 'idb-keyval';

export const CACHE_LIMIT_BYTES = 512 * 2 ** 20;
const MAX_ENTRIES = 64;
/** An entry has two records, so that its use can be noted without writing its content again. */
const ABOUT = 'about ';
const CONTENT = 'meshes ';

interface About {
  bytes: number;
  usedAt: number;
}

let opened: UseStore | undefined;
const store = (): UseStore => (opened ??= createStore('lintel-meshes', 'entries'));

export async function storedKeys(): Promise<string[]> {
  const all = (await keys(store())).map(String);
  return all.filter((key) => key.startsWith(ABOUT)).map((key) => key.slice(ABOUT.length));
}

/** Whatever is stored under the key. The caller must check it. */
export async function readEntry(key: string): Promise<unknown> {
  const [about, content] = await Promise.all([get<About>(ABOUT + key, store()), get<unknown>(CONTENT + key, store())]);
  if (about) set(ABOUT + key, { ...about, usedAt: Date.now() }, store()).catch(() => undefined);
  return content;
}

/** Makes room first, by dropping the entries that were used longest ago. */
export async function writeEntry(key: string, content: Blob, limit = CACHE_LIMIT_BYTES): Promise<void> {
  const bytes = content.size;
  if (bytes > limit) return;
  const others = (await entries()).filter((entry) => entry.key !== key).sort((a, b) => b.usedAt - a.usedAt);
  let total = bytes;
  const dropped = others.filter((entry, rank) => (total += entry.bytes) > limit || rank + 1 >= MAX_ENTRIES);
  await delMany(
    dropped.flatMap((entry) => [ABOUT + entry.key, CONTENT + entry.key]),
    store(),
  );
  await setMany(
    [
      [ABOUT + key, { bytes, usedAt: Date.now() }],
      [CONTENT + key, content],
    ],
    store(),
  );
}

export function deleteEntry(key: string): Promise<void> {
  return delMany([ABOUT + key, CONTENT + key], store());
}

async function entries(): Promise<(About & { key: string })[]> {
  const stored = await storedKeys();
  const abouts = await getMany<Partial<About> | undefined>(
    stored.map((key) => ABOUT + key),
    store(),
  );
  return stored.map((key, at) => ({
    key,
    bytes: Number(abouts[at]?.bytes) || 0,
    usedAt: Number(abouts[at]?.usedAt) || 0,
  }));
}

/** Nothing, where the browser allows no storage. */
export async function cacheUsage(): Promise<{ models: number; bytes: number }> {
  const all = await entries().catch(() => []);
  return { models: all.length, bytes: all.reduce((sum, { bytes }) => sum + bytes, 0) };
}

export function clearCache(): Promise<void> {
  return clear(store());
}
