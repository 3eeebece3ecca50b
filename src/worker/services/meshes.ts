import { transfer } from 'comlink';
import { completeMeshes } from '../../geometry/complete-meshes';
import type { PackedBatch } from '../../geometry/pack-batch';
import { browserWorkers, startSpareWorker } from '../../geometry/pool/browser-workers';
import { cachedMeshes } from '../cache/through-cache';
import { warmUpWorkers } from '../loading/warm-up';
import { fileOf, onceOpen, undrawnPreviews } from '../models';
import type { Task } from '../../base/progress';

/** Gets ready for a model that is about to come. */
export function prepare(): void {
  startSpareWorker();
}

/** The same, with time to spare. */
export function warmUp(): void {
  warmUpWorkers();
}

function meshesToDraw(model: number, signal: AbortSignal): AsyncIterable<PackedBatch> {
  const preview = undrawnPreviews.get(model);
  undrawnPreviews.delete(model);
  if (!preview) return cachedMeshes(fileOf(model), { signal });
  return completeMeshes(preview.batches(), () => onceOpen(() => fileOf(model), signal), {
    signal,
    workersFor: browserWorkers,
  });
}

/** Hands a model's shapes to `receive`, a comlink proxy, and ends when the last has arrived. */
export async function mesh(model: number, receive: (batch: PackedBatch) => unknown, task: Task): Promise<void> {
  const deliveries: unknown[] = [];
  for await (const packed of meshesToDraw(model, task.signal)) {
    // Not awaited here, so that a busy page does not hold up the pool.
    deliveries.push(receive(transfer(packed, [packed.shapes, packed.parts])));
    await task.pause();
  }
  await Promise.all(deliveries);
}
