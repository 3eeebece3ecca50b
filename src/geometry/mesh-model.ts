import { elementIds } from '../model/elements';
import type { StepFile } from '../step/step-file';
import { BatchAssembler } from './assemble-batch';
import type { MeshBatch } from './mesh-batch';
import { unpackBatch, type PackedBatch } from './pack-batch';
import type { ElementPlan } from './plan/plan-element';
import { planSlices } from './plan/plan-slices';
import { THIS_THREAD, type MeshWorkers } from './pool/mesh-workers';
import { Pool } from './pool/pool';
import type { MeshJob, SliceResult } from './slices/job';
import { SliceWriter } from './slices/write-slice';

/** How many slices each worker may have waiting or finished but not yet taken, which bounds memory. */
const SLICES_AHEAD = 3;

export interface MeshOptions {
  /** The ids of the products or types to mesh. By default, all elements. */
  elements?: readonly number[];
  /** The key of the first shape, where the caller has others already. */
  firstKey?: number;
  signal?: AbortSignal;
  /** By default the work is done in this thread, where a hang cannot be stopped. */
  workers?: MeshWorkers;
}

/** Streams a model's meshes. The last batch has `done === total`; the same file always gives the same batches. */
export async function* meshModel(file: StepFile, options: MeshOptions = {}): AsyncGenerator<MeshBatch> {
  for await (const batch of meshModelPacked(file, options)) yield unpackBatch(batch);
}

/** As `meshModel`, for a caller that passes the batches on to another thread. */
export async function* meshModelPacked(file: StepFile, options: MeshOptions = {}): AsyncGenerator<PackedBatch> {
  const { signal, workers = THIS_THREAD } = options;
  signal?.throwIfAborted();
  const pool = new Pool(file, workers);
  const stop = (): void => pool.close();
  signal?.addEventListener('abort', stop);
  try {
    const elements = options.elements ?? elementIds(file);
    const writer = new SliceWriter(file);
    const planned = planSlices(file, elements, writer);
    const assembler = new BatchAssembler(file, elements.length, options.firstKey);
    const underWay: { plans: ElementPlan[]; jobs: MeshJob[]; answers: Promise<SliceResult[]> }[] = [];
    for (let ahead = workers.size; ; ahead = Math.min(ahead + 1, workers.size * SLICES_AHEAD)) {
      while (underWay.length < ahead) {
        const next = planned.next().value;
        if (!next) break;
        underWay.push({ plans: next.plans, jobs: next.slice.jobs, answers: pool.mesh(next.slice) });
      }
      const oldest = underWay.shift();
      if (!oldest) return;
      const answers = await oldest.answers;
      signal?.throwIfAborted();
      for (const { buffers } of answers) if (buffers) writer.reuse(buffers);
      yield assembler.assemble(oldest.plans, oldest.jobs, answers);
    }
  } finally {
    signal?.removeEventListener('abort', stop);
    stop();
  }
}
