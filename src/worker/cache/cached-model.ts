import type { PackedBatch } from '../../geometry/pack-batch';
import { hashOf } from '../../base/bytes';
import type { PackedScan } from '../../step/pack-scan';
import type { OutlineData } from '../../model/outline';
import { readEntry, storedKeys, writeEntry } from './cache-store';
import { fromStored, toStored, toStoredInPieces, type StoredParcel } from './parcel';

/**
 * In a build, this script's name holds a hash of all the code that it imports, the workers' too, so it names the
 * engine's version. The development server has no such names, and so no cache.
 */
const ENGINE = import.meta.env.MODE === 'development' ? undefined : import.meta.url;
export const HAS_CACHE = ENGINE !== undefined;

/** All that opening a model works out from its bytes. */
export interface CachedModel {
  /** In which the outline's names and the batches' warnings were read. */
  encoding: string;
  scan: PackedScan;
  outline: OutlineData;
  batches: PackedBatch[];
}

const prefixOf = (size: number): string => `${ENGINE} ${size} `;
const keyOf = async (bytes: Uint8Array): Promise<string> => prefixOf(bytes.length) + (await hashOf(bytes));

async function readModel(key: string): Promise<CachedModel> {
  const parcels = await Promise.all(((await readEntry(key)) as StoredParcel[]).map(fromStored));
  const [{ encoding, batchCount }, scan, outline, ...batches] = parcels as [
    { encoding: string; batchCount: number },
    PackedScan,
    OutlineData,
    ...PackedBatch[],
  ];
  if (batches.length !== batchCount) throw new Error('A cached model is incomplete.');
  return { encoding, scan, outline, batches };
}

/** Gives nothing if the entry is missing or damaged. */
export type ModelFinder = (bytes: Uint8Array) => Promise<CachedModel | undefined>;

/**
 * Starts to look for a model by its size alone. If just one of that size is cached, it is read while the file is, as it
 * is nearly always the right one. If none is, the file is not hashed, so a first opening never waits for that.
 */
export function modelFinder(size: number): ModelFinder {
  if (!HAS_CACHE) return () => Promise.resolve(undefined);
  const listed = storedKeys().then(
    (keys) => keys.filter((key) => key.startsWith(prefixOf(size))),
    (): string[] => [],
  );
  const likely = listed.then((keys) => (keys.length === 1 ? readModel(keys[0]) : undefined)).catch(() => undefined);
  async function find(bytes: Uint8Array): Promise<CachedModel | undefined> {
    const keys = await listed;
    if (keys.length === 0) return undefined;
    const key = await keyOf(bytes);
    if (!keys.includes(key)) return undefined;
    return keys.length === 1 ? likely : readModel(key);
  }
  return (bytes) => (bytes.length === size ? find(bytes).catch(() => undefined) : findModel(bytes));
}

export const findModel: ModelFinder = (bytes) => modelFinder(bytes.length)(bytes);

export async function keepModel(
  bytes: Uint8Array,
  { encoding, scan, outline }: Omit<CachedModel, 'batches'>,
  batches: StoredParcel[],
): Promise<void> {
  const key = await keyOf(bytes);
  const head = toStored({ encoding, batchCount: batches.length });
  await writeEntry(key, [head, await toStoredInPieces(scan), await toStoredInPieces(outline), ...batches]);
}
