import type { Warning } from '../base/errors';
import type { GeometrySummary, MeshBatch, Part, Shape } from './mesh-batch';
import { determinant } from '../base/matrix';
import { emptyBounds, extendBounds } from './polyhedra/bounds';

export interface ModelSummary {
  /** By the element's id. An element with no geometry has none. */
  summaries: Map<number, GeometrySummary>;
  warnings: Warning[];
}

/** Measures every element of a stream of batches. */
export async function summarize(batches: AsyncIterable<MeshBatch> | Iterable<MeshBatch>): Promise<ModelSummary> {
  const summary: ModelSummary = { summaries: new Map(), warnings: [] };
  const shapes = new Map<number, Shape>();
  for await (const batch of batches) {
    for (const shape of batch.shapes) shapes.set(shape.key, shape);
    const partsByElement = new Map<number, Part[]>();
    for (const part of batch.parts) {
      if (!partsByElement.get(part.element)?.push(part)) partsByElement.set(part.element, [part]);
    }
    for (const [element, parts] of partsByElement) summary.summaries.set(element, measure(parts, shapes));
    for (const warning of batch.warnings) summary.warnings.push(warning);
  }
  return summary;
}

function measure(parts: Part[], shapes: Map<number, Shape>): GeometrySummary {
  const bounds = emptyBounds();
  const placed = parts.map(({ shape, matrix }) => {
    const { kind, positions, indices } = shapes.get(shape)!;
    const points = toWorld(positions, matrix);
    for (const index of indices) extendBounds(bounds, points[index * 3], points[index * 3 + 1], points[index * 3 + 2]);
    return { points, indices: kind === 'triangles' ? indices : [], sense: Math.sign(determinant(matrix)) };
  });

  // One apex serves all parts, since a closed surface may be split among them by colour. It matters only for an open
  // surface, where the first corner gives the figure that other tools report.
  const first = placed.find(({ indices }) => indices.length > 0);
  const [x, y, z] = first?.points.subarray(first.indices[0] * 3, first.indices[0] * 3 + 3) ?? [0, 0, 0];
  let volume = 0;
  let area = 0;
  let triangles = 0;
  for (const { points, indices, sense } of placed) {
    triangles += indices.length / 3;
    for (let at = 0; at < indices.length; at += 3) {
      const a = indices[at] * 3;
      const b = indices[at + 1] * 3;
      const c = indices[at + 2] * 3;
      const [ux, uy, uz] = [points[b] - points[a], points[b + 1] - points[a + 1], points[b + 2] - points[a + 2]];
      const [vx, vy, vz] = [points[c] - points[a], points[c + 1] - points[a + 1], points[c + 2] - points[a + 2]];
      const [nx, ny, nz] = [uy * vz - uz * vy, uz * vx - ux * vz, ux * vy - uy * vx];
      area += Math.sqrt(nx * nx + ny * ny + nz * nz) / 2;
      volume += (sense * (nx * (points[a] - x) + ny * (points[a + 1] - y) + nz * (points[a + 2] - z))) / 6;
    }
  }
  return {
    min: [bounds[0], bounds[1], bounds[2]],
    max: [bounds[3], bounds[4], bounds[5]],
    volume: Math.abs(volume),
    area,
    triangles,
    colors: [...new Map(parts.map(({ color }) => [color.join(), color])).values()],
  };
}

export function toWorld(positions: Float32Array, m: ArrayLike<number>): Float64Array {
  const points = new Float64Array(positions.length);
  for (let at = 0; at < points.length; at += 3) {
    for (let axis = 0; axis < 3; axis++) {
      points[at + axis] =
        m[axis] * positions[at] + m[axis + 4] * positions[at + 1] + m[axis + 8] * positions[at + 2] + m[axis + 12];
    }
  }
  return points;
}
