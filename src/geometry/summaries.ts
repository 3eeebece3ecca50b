import type { Warning } from '../base/errors';
import { elementMeshes, type Batches, type ElementMeshes } from './element-meshes';
import type { GeometrySummary } from './mesh-batch';
import { determinant } from '../base/matrix';
import { emptyBounds, extendBounds, volumeOfBox } from './polyhedra/bounds';
import { SurfaceMoments } from './polyhedra/surface-moments';
import type { PlacedMesh } from './spatial/element-mesh';
import { VOLUME_EXCESS_SHARE } from './tolerances';

export interface ModelSummary {
  /** By the element's id. An element with no geometry has none. */
  summaries: Map<number, GeometrySummary>;
  warnings: Warning[];
}

/** Measures every element of a stream of batches. */
export async function summarize(batches: Batches): Promise<ModelSummary> {
  const summary: ModelSummary = { summaries: new Map(), warnings: [] };
  for await (const { id, parts } of elementMeshes(batches, summary.warnings)) {
    summary.summaries.set(id, measureParts(parts));
  }
  return summary;
}

/** Measures one element. */
export function measureParts(parts: ElementMeshes['parts']): GeometrySummary {
  const { closed, ...sizes } = measurePlaced(parts.map(({ part, shape }) => ({ shape, matrix: part.matrix })));
  return { ...sizes, colors: [...new Map(parts.map(({ part: { color } }) => [color.join(), color])).values()], closed };
}

export function measurePlaced(parts: readonly PlacedMesh[]): Omit<GeometrySummary, 'colors'> {
  const bounds = emptyBounds();
  const placed = parts.map(({ matrix, shape: { kind, positions, indices } }) => {
    const points = toWorld(positions, matrix);
    for (const index of indices) extendBounds(bounds, points[index * 3], points[index * 3 + 1], points[index * 3 + 2]);
    return { points, indices: kind === 'triangles' ? indices : [], isMirrored: determinant(matrix) < 0 };
  });

  // One sum serves all parts, since a closed surface may be split among them by colour.
  const moments = new SurfaceMoments(bounds);
  let triangles = 0;
  for (const { points, indices, isMirrored } of placed) {
    const [second, third] = isMirrored ? [2, 1] : [1, 2];
    for (let at = 0; at < indices.length; at += 3) {
      moments.addTriangle(points, indices[at] * 3, indices[at + second] * 3, indices[at + third] * 3);
    }
    triangles += indices.length / 3;
  }
  // For an open surface, the first corner gives the figure that other tools report.
  const first = placed.find(({ indices }) => indices.length > 0);
  const volume = first ? Math.abs(moments.volumeAbout(first.points.subarray(first.indices[0] * 3))) : 0;
  return {
    min: [bounds[0], bounds[1], bounds[2]],
    max: [bounds[3], bounds[4], bounds[5]],
    volume,
    area: moments.area,
    triangles,
    closed: moments.isClosed && volume <= volumeOfBox(bounds) * (1 + VOLUME_EXCESS_SHARE),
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
