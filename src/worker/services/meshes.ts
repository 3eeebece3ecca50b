import { transfer } from 'comlink';
import type { PackedBatch } from '../../geometry/pack-batch';
import { startSpareWorker } from '../../geometry/pool/browser-workers';
import { cachedMeshes } from '../cache/recall';
import { fileOf } from '../models';
import type { Task } from '../../base/progress';

/** Gets ready for a model that is about to come. */
export function prepare(): void {
  startSpareWorker();
}

/** Hands a model's shapes to `receive`, a comlink proxy, and ends when the last has arrived. */
export async function mesh(model: number, receive: (batch: PackedBatch) => unknown, task: Task): Promise<void> {
  const deliveries: unknown[] = [];
  for await (const packed of cachedMeshes(fileOf(model), { signal: task.signal })) {
    // Not awaited here, so that a busy page does not hold up the pool.
    deliveries.push(receive(transfer(packed, [packed.shapes, packed.parts])));
    await task.pause();
  }
  await Promise.all(deliveries);
}
