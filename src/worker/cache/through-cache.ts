/** The three steps of opening a model, each from the device's cache if it can be. No failure costs more than time. */
import { FAILED_CODE } from '../../geometry/assemble-batch';
import { completeMeshes } from '../../geometry/complete-meshes';
import { meshModelPacked } from '../../geometry/mesh-model';
import type { PackedBatch } from '../../geometry/pack-batch';
import { browserWorkers } from '../../geometry/pool/browser-workers';
import type { MeshWorkers } from '../../geometry/pool/mesh-workers';
import { buildOutline, type OutlineData } from '../../model/outline';
import { unpackScan } from '../../step/pack-scan';
import type { Scan } from '../../step/scan-records';
import type { StepFile } from '../../step/step-file';
import { findCached, forgetCached, HAS_CACHE, keepCached } from './cached-model';
import { holdBatch, readHeld, type HeldBatch } from './held-batch';

/** The page draws the model first, and the memory that meshing took is freed. Both take longer for a large file. */
const storeDelayOf = ({ bytes }: StepFile): number => 200 + bytes.length / 40_000;

/** What the first step found, until the second has used it. */
const outlines = new WeakMap<Uint8Array, { outline: OutlineData; encoding: string }>();
/** Meshes on their way into the cache. */
const beingStored = new WeakMap<StepFile, HeldBatch[]>();
const ignore = (): undefined => undefined;

export async function cachedScan(bytes: Uint8Array): Promise<Scan | undefined> {
  const cached = await findCached(bytes);
  const found = await cached?.index().catch(() => forgetCached(bytes).catch(ignore));
  if (!cached || !found) return undefined;
  outlines.set(bytes, { outline: found.outline, encoding: cached.encoding });
  return unpackScan(found.scan, bytes);
}

export function cachedOutline(file: StepFile): OutlineData {
  const found = outlines.get(file.bytes);
  outlines.delete(file.bytes);
  return found?.encoding === file.encoding ? found.outline : buildOutline(file);
}

export interface CachedMeshOptions {
  signal?: AbortSignal;
  workers?: MeshWorkers;
  /** Called once the model is in the cache, or is known not to go there. */
  onStored?(): void;
}

async function* forgettingDamage(batches: AsyncIterable<PackedBatch>, file: StepFile): AsyncGenerator<PackedBatch> {
  try {
    yield* batches;
  } catch {
    await forgetCached(file.bytes);
  }
}

async function storedBatches(file: StepFile): Promise<AsyncIterable<PackedBatch> | undefined> {
  const held = beingStored.get(file);
  if (held) return readHeld(held);
  const cached = await findCached(file.bytes);
  return cached?.encoding === file.encoding ? forgettingDamage(cached.batches(), file) : undefined;
}

/** A whole model's meshes. A model that had to be meshed is put in the cache. The caller may transfer the buffers. */
export async function* cachedMeshes(file: StepFile, options: CachedMeshOptions = {}): AsyncGenerator<PackedBatch> {
  const { signal, workers = browserWorkers(file.bytes.length) } = options;
  const { revision } = file;
  const isCacheable = HAS_CACHE && file.edits.size === 0;
  const stored = isCacheable && (await storedBatches(file));
  if (stored) {
    yield* completeMeshes(stored, () => file, { signal, workersFor: () => workers });
    return options.onStored?.();
  }

  // While the page waits, batches are only copied out of its memory; hashing and packing come after.
  let copies: HeldBatch[] | undefined = isCacheable ? [] : undefined;
  for await (const batch of meshModelPacked(file, { signal, workers })) {
    // A crash or a time-out may not happen again.
    if (batch.warnings.some(({ code }) => code === FAILED_CODE)) copies = undefined;
    copies?.push(holdBatch(batch));
    yield batch;
  }
  const storing = copies && file.revision === revision ? store(file, copies) : Promise.resolve();
  void storing.catch(ignore).then(options.onStored);
}

async function store(file: StepFile, batches: HeldBatch[]): Promise<void> {
  // Before the delay, in which the model may be edited.
  const outline = buildOutline(file);
  beingStored.set(file, batches);
  try {
    await new Promise((resolve) => setTimeout(resolve, storeDelayOf(file)));
    const { writeCached } = await import('./write-cached');
    await keepCached(file.bytes, await writeCached(file, outline, readHeld(batches)));
  } finally {
    beingStored.delete(file);
  }
}
