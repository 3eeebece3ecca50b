import type { MeshBatch } from '../../geometry/mesh-batch';
import { meshModel } from '../../geometry/mesh-model';
import { nodeWorkers } from '../../geometry/pool/workers.node';
import { summarize, type ModelSummary } from '../../geometry/summaries';
import { perFile } from '../../step/per-file';
import type { StepFile } from '../../step/step-file';
import type { Call } from './tool';

const wholeModel = perFile((): { summary?: ModelSummary } => ({}));

export async function* batchesOf(
  file: StepFile,
  { signal, report }: Call,
  elements?: readonly number[],
): AsyncGenerator<MeshBatch> {
  for await (const batch of meshModel(file, { elements, signal, workers: nodeWorkers(file.bytes.length) })) {
    report(batch.done, batch.total, 'Meshing');
    yield batch;
  }
}

/** Measures some elements, or all. The measures of all are kept until the next edit. */
export async function measure(file: StepFile, call: Call, elements?: readonly number[]): Promise<ModelSummary> {
  if (elements) return summarize(batchesOf(file, call, elements));
  return (wholeModel(file).summary ??= await summarize(batchesOf(file, call)));
}
