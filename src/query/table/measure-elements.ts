import { determinant } from '../../base/matrix';
import type { Shape } from '../../geometry/mesh-batch';
import { boundsOf, centreOf, joinBounds } from '../../geometry/polyhedra/bounds';
import { toWorld } from '../../geometry/summaries';
import type { Warning } from '../../base/errors';
import { elementMeshes, type Batches } from '../../geometry/element-meshes';
import type { Pace } from '../../base/progress';
import type { Measure } from './table';

/** The share by which the ways of working out a volume may differ. */
const VOLUME_TOLERANCE = 0.005;
/** In metres. What is thinner is a sheet with two faces. */
const LEAST_THICKNESS = 1e-6;

/** Vertices are floats, so further digits would be noise. */
const rounded = (value: number): number => Number(value.toPrecision(6));

/**
 * Over a closed surface, normals sum to nothing, and position times normal sums to the volume along each axis and to
 * nothing across axes. A hole breaks this. Unlike a pairing of edges, it holds where faces meet in T-junctions.
 */
export function measureSurface(parts: readonly { shape: Shape; matrix: ArrayLike<number> }[]): Measure | undefined {
  const surfaces = parts
    .filter(({ shape }) => shape.kind === 'triangles')
    .map(({ shape, matrix }) => ({
      points: toWorld(shape.positions, matrix),
      indices: shape.indices,
      sense: Math.sign(determinant(matrix)),
    }));
  if (surfaces.length === 0) return undefined;
  const bounds = joinBounds(surfaces.map(({ points }) => boundsOf(points)));
  const centre = centreOf(bounds);
  const normal = new Float64Array(3);
  const normalSum = new Float64Array(3);
  const moments = new Float64Array(9);
  let area = 0;
  for (const { points, indices, sense } of surfaces) {
    for (let at = 0; at < indices.length; at += 3) {
      const a = indices[at] * 3;
      const b = indices[at + 1] * 3;
      const c = indices[at + 2] * 3;
      for (let axis = 0; axis < 3; axis++) {
        const u = (axis + 1) % 3;
        const v = (axis + 2) % 3;
        const along = (points[b + u] - points[a + u]) * (points[c + v] - points[a + v]);
        normal[axis] = (sense * (along - (points[b + v] - points[a + v]) * (points[c + u] - points[a + u]))) / 2;
        normalSum[axis] += normal[axis];
      }
      area += Math.sqrt(normal[0] ** 2 + normal[1] ** 2 + normal[2] ** 2);
      for (let axis = 0; axis < 3; axis++) {
        const position = (points[a + axis] + points[b + axis] + points[c + axis]) / 3 - centre[axis];
        for (let across = 0; across < 3; across++) moments[axis * 3 + across] += position * normal[across];
      }
    }
  }
  const volume = (moments[0] + moments[4] + moments[8]) / 3;
  const slack = Math.abs(volume) * VOLUME_TOLERANCE;
  const isClosed =
    Math.abs(volume) > area * LEAST_THICKNESS &&
    normalSum.every((sum, axis) => Math.abs(sum) * (bounds[axis + 3] - bounds[axis]) <= slack) &&
    moments.every((moment, at) => Math.abs(moment - (at % 4 === 0 ? volume : 0)) <= slack);
  return { area: rounded(area), volume: isClosed ? rounded(Math.abs(volume)) : null };
}

/** The surface area and the volume of each element that has triangles, by its id. */
export async function measureElements(
  batches: Batches,
  pace?: Pace,
  warnings?: Warning[],
): Promise<Map<number, Measure>> {
  const measures = new Map<number, Measure>();
  for await (const { id, parts } of elementMeshes(batches, warnings)) {
    const measured = measureSurface(parts.map(({ part, shape }) => ({ shape, matrix: part.matrix })));
    if (measured) measures.set(id, measured);
    await pace?.pause();
  }
  return measures;
}
