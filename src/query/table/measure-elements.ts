import type { Warning } from '../../base/errors';
import type { Pace } from '../../base/progress';
import { elementMeshes, type Batches } from '../../geometry/element-meshes';
import { measureParts } from '../../geometry/summaries';
import type { Measure } from './table';

/** Vertices are floats, so further digits would be noise. */
const rounded = (value: number): number => Number(value.toPrecision(6));

/** The surface area and the volume of each element that has triangles, by its id. */
export async function measureElements(
  batches: Batches,
  pace?: Pace,
  warnings?: Warning[],
): Promise<Map<number, Measure>> {
  const measures = new Map<number, Measure>();
  for await (const { id, parts } of elementMeshes(batches, warnings)) {
    const { triangles, area, volume, closed } = measureParts(parts);
    if (triangles > 0) measures.set(id, { area: rounded(area), volume: closed ? rounded(volume) : null });
    await pace?.pause();
  }
  return measures;
}
