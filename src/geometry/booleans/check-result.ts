import { boundsHold, boundsOf, diagonalOf } from '../polyhedra/bounds';
import type { Polyhedron } from '../polyhedra/polyhedron';
import { SurfaceMoments } from '../polyhedra/surface-moments';
import { GAP_IN_TOLERANCES, KERNEL_CHORD_SHARE, VOLUME_EXCESS_SHARE } from '../tolerances';
import { volumeRange, type BooleanSolid } from './solid';

/**
 * Whether a surface can be the result of a Boolean tree: it is closed, it stays within the tree's bounds, and it has
 * neither gained volume by a cut nor lost more than the cutters hold. Each edge may be off by the tolerance.
 */
export function isSoundResult(surface: Polyhedron, solid: BooleanSolid, tolerance: number): boolean {
  const [least, most] = volumeRange(solid);
  if (surface.faceCount === 0) return least <= most * VOLUME_EXCESS_SHARE;
  const bounds = boundsOf(surface.points);
  const moments = SurfaceMoments.of(surface, bounds);
  const slack = moments.area * tolerance + most * VOLUME_EXCESS_SHARE;
  return (
    moments.gap <= (tolerance * edgeLength(surface) * diagonalOf(bounds)) / 2 &&
    moments.volume >= Math.max(0, least) - slack &&
    moments.volume <= most + slack &&
    boundsHold(solid.bounds, bounds, tolerance * GAP_IN_TOLERANCES)
  );
}

function edgeLength({ points, corners, loops }: Polyhedron): number {
  let sum = 0;
  for (let loop = 0; loop < loops.length - 1; loop++) {
    for (let corner = loops[loop] + 1; corner < loops[loop + 1]; corner++) {
      const from = corners[corner - 1] * 3;
      const to = corners[corner] * 3;
      for (let axis = 0; axis < 3; axis++) sum += Math.abs(points[to + axis] - points[from + axis]);
    }
  }
  return sum;
}

/** What is wrong with web-ifc's result for a Boolean tree, if anything. Its chords differ from ours, so it gets more room. */
export function doubtAbout(surface: Polyhedron, solid: BooleanSolid): 'impossible' | 'open' | undefined {
  const bounds = boundsOf(surface.points);
  if (!boundsHold(solid.bounds, bounds, diagonalOf(solid.bounds) * KERNEL_CHORD_SHARE)) return 'impossible';
  const moments = SurfaceMoments.of(surface, bounds);
  if (!moments.isClosed) return 'open';
  return moments.volume > volumeRange(solid)[1] * (1 + KERNEL_CHORD_SHARE) ? 'impossible' : undefined;
}
