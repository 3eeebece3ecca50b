import type { MeshBatch, Part, Shape } from './mesh-batch';
import type { Warning } from '../base/errors';

export type Batches = AsyncIterable<MeshBatch> | Iterable<MeshBatch>;

export interface ElementMeshes {
  id: number;
  parts: { part: Part; shape: Shape }[];
}

/** A stream of batches, element by element. Their warnings are added to `warnings`. */
export async function* elementMeshes(batches: Batches, warnings: Warning[] = []): AsyncGenerator<ElementMeshes> {
  const shapes = new Map<number, Shape>();
  for await (const batch of batches) {
    for (const shape of batch.shapes) shapes.set(shape.key, shape);
    for (const warning of batch.warnings) warnings.push(warning);
    const elements = new Map<number, ElementMeshes>();
    for (const part of batch.parts) {
      if (!elements.has(part.element)) elements.set(part.element, { id: part.element, parts: [] });
      elements.get(part.element)!.parts.push({ part, shape: shapes.get(part.shape)! });
    }
    yield* elements.values();
  }
}
