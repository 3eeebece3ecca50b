/** The three steps of opening a model, each from the device's cache if it can be. No failure costs more than time. */
import { FAILED_CODE } from '../../geometry/assemble-batch';
import { meshModelPacked } from '../../geometry/mesh-model';
import type { PackedBatch } from '../../geometry/pack-batch';
import { browserWorkers } from '../../geometry/pool/browser-workers';
import type { MeshWorkers } from '../../geometry/pool/mesh-workers';
import { packScan, unpackScan } from '../../step/pack-scan';
import type { Scan } from '../../step/scan-records';
import type { StepFile } from '../../step/step-file';
import { buildOutline, type OutlineData } from '../../model/outline';
import { findModel, HAS_CACHE, keepModel, modelFinder, type CachedModel } from './cached-model';
import { toStored, type StoredParcel } from './parcel';

/** The page draws the last batches first. */
const STORE_DELAY_MS = 200;

/** What the first step found, or did not, until the last has used it. */
const lookedUp = new WeakMap<Uint8Array, CachedModel | undefined>();

const ifCurrent = (model: CachedModel | undefined, file: StepFile): CachedModel | undefined =>
  model?.encoding === file.encoding && file.edits.size === 0 ? model : undefined;

/** Given the size of the file that is about to be read, the search starts at once. */
export function cachedScans(size?: number): (bytes: Uint8Array) => Promise<Scan | undefined> {
  const find = size === undefined ? findModel : modelFinder(size);
  return async (bytes) => {
    const model = await find(bytes);
    lookedUp.set(bytes, model);
    return model && unpackScan(model.scan, bytes);
  };
}

export function cachedOutline(file: StepFile): OutlineData {
  return ifCurrent(lookedUp.get(file.bytes), file)?.outline ?? buildOutline(file);
}

export interface CachedMeshOptions {
  signal?: AbortSignal;
  workers?: MeshWorkers;
  /** Called once a newly meshed model is in the cache, or is known not to go there. */
  onStored?(): void;
}

/** A whole model's meshes. A model that had to be meshed is put in the cache. The caller may transfer the buffers. */
export async function* cachedMeshes(file: StepFile, options: CachedMeshOptions = {}): AsyncGenerator<PackedBatch> {
  const { signal, workers = browserWorkers(file.bytes.length) } = options;
  const { bytes, revision } = file;
  const isCacheable = HAS_CACHE && file.edits.size === 0;
  const found = isCacheable && !lookedUp.has(bytes) ? findModel(bytes) : lookedUp.get(bytes);
  lookedUp.delete(bytes);
  const cached = ifCurrent(await found, file);
  if (cached) {
    for (const batch of cached.batches) {
      signal?.throwIfAborted();
      yield batch;
    }
    return;
  }

  // While the page waits, batches are only copied out of its memory; hashing and storing come after.
  let copies: StoredParcel[] | undefined = isCacheable ? [] : undefined;
  for await (const batch of meshModelPacked(file, { signal, workers })) {
    // A crash or a time-out may not happen again.
    if (batch.warnings.some(({ code }) => code === FAILED_CODE)) copies = undefined;
    copies?.push(toStored(batch));
    yield batch;
  }
  const storing = copies && file.revision === revision ? store(file, copies) : Promise.resolve();
  void storing.catch(() => undefined).then(options.onStored);
}

async function store(file: StepFile, batches: StoredParcel[]): Promise<void> {
  // Before the delay, in which the model may be edited.
  const outline = buildOutline(file);
  await new Promise((resolve) => setTimeout(resolve, STORE_DELAY_MS));
  await keepModel(file.bytes, { encoding: file.encoding, scan: packScan(file.scan, file.bytes), outline }, batches);
}
