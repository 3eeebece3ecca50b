import type { PackedBatch } from '../../geometry/pack-batch';

/** A batch whose buffers are blobs, which the browser holds outside the page's memory. */
export interface HeldBatch extends Omit<PackedBatch, 'shapes' | 'parts'> {
  shapes: Blob;
  parts: Blob;
}

/** Copies at once, so the batch's buffers may be transferred next. */
export function holdBatch(batch: PackedBatch): HeldBatch {
  return { ...batch, shapes: new Blob([batch.shapes]), parts: new Blob([batch.parts]) };
}

export async function* readHeld(batches: readonly HeldBatch[]): AsyncGenerator<PackedBatch> {
  for (const batch of batches) {
    const [shapes, parts] = await Promise.all([batch.shapes.arrayBuffer(), batch.parts.arrayBuffer()]);
    yield { ...batch, shapes, parts };
  }
}
