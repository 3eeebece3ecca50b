import { elementIds } from '../model/elements';
import type { StepFile } from '../step/step-file';
import { meshModelPacked } from './mesh-model';
import { forEachPart, type PackedBatch } from './pack-batch';
import type { MeshWorkers } from './pool/mesh-workers';

/**
 * Passes on meshes that were stored. If they break off or lack elements, it meshes the others, and only then asks for
 * the file. The caller may transfer the buffers.
 */
export async function* completeMeshes(
  stored: AsyncIterable<PackedBatch>,
  whenFile: () => StepFile | Promise<StepFile>,
  { signal, workersFor }: { signal?: AbortSignal; workersFor?(fileSize: number): MeshWorkers } = {},
): AsyncGenerator<PackedBatch> {
  const covered = new Set<number | undefined>();
  let firstKey = 0;
  let isComplete = false;
  try {
    for await (const batch of stored) {
      signal?.throwIfAborted();
      forEachPart(batch, (element, shape) => {
        covered.add(element);
        firstKey = Math.max(firstKey, shape + 1);
      });
      for (const { id } of batch.warnings) covered.add(id);
      isComplete = batch.done === batch.total;
      yield batch;
    }
  } catch {
    signal?.throwIfAborted();
    isComplete = false;
  }
  if (isComplete) return;

  const file = await whenFile();
  const workers = workersFor?.(file.bytes.length);
  const all = elementIds(file);
  const elements = all.filter((id) => !covered.has(id));
  for await (const batch of meshModelPacked(file, { elements, firstKey, signal, workers }))
    yield { ...batch, done: all.length - elements.length + batch.done, total: all.length };
}
