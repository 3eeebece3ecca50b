import type { Pace } from '../base/progress';
import type { MeshBatch } from '../geometry/mesh-batch';
import { emptyBounds, extendBounds } from '../geometry/polyhedra/bounds';
import { summarize, type ModelSummary } from '../geometry/summaries';
import { perFile } from '../step/per-file';
import type { OpenModel } from './model';

/** The meshes of these elements, or of all, with progress. A model that `meshesAll` gives the others too. */
export async function* streamMeshes(
  model: OpenModel,
  elements?: readonly number[],
  pace?: Pace,
): AsyncGenerator<MeshBatch> {
  for await (const batch of model.meshes(elements, pace?.signal)) {
    pace?.report?.(batch.done, batch.total, 'Meshing');
    yield batch;
    await pace?.pause();
  }
}

/** Bounds, volume and area of these elements. */
export async function measureShapes(model: OpenModel, elements: readonly number[], pace?: Pace): Promise<ModelSummary> {
  const measured = await summarize(streamMeshes(model, elements, pace));
  if (!model.meshesAll) return measured;
  const asked = new Set(elements);
  return {
    summaries: new Map([...measured.summaries].filter(([id]) => asked.has(id))),
    warnings: measured.warnings.filter(({ id }) => id === undefined || asked.has(id)),
  };
}

export interface Extent extends Pick<ModelSummary, 'warnings'> {
  /** In metres, in the file's world frame. `null` if nothing has a shape. */
  bounds: { min: number[]; max: number[] } | null;
}

const extents = perFile((): { extent?: Extent } => ({}));

/** The box around all shapes. It is kept until the next edit. */
export async function measureExtent(model: OpenModel, pace?: Pace): Promise<Extent> {
  const kept = extents(model.file);
  if (kept.extent) return kept.extent;
  const { summaries, warnings } = await summarize(streamMeshes(model, undefined, pace));
  const box = emptyBounds();
  for (const { min, max } of summaries.values()) for (const corner of [min, max]) extendBounds(box, ...corner);
  const bounds = box[0] <= box[3] ? { min: [...box.slice(0, 3)], max: [...box.slice(3)] } : null;
  return (kept.extent = { bounds, warnings });
}
