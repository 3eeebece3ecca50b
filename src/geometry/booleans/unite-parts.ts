import type { Polyhedron } from '../polyhedra/polyhedron';
import { SurfaceMoments } from '../polyhedra/surface-moments';
import { GAP_IN_TOLERANCES, VOLUME_EXCESS_SHARE } from '../tolerances';
import { isSoundResult } from './check-result';
import { evaluate } from './evaluate';
import { leaf } from './solid';

/** Larger meshes are assemblies such as furniture, whose parts other programs add up too, and would be slow to unite. */
const MOST_FACES = 48;

/** The surface of the solids in a polyhedron as one, if they overlap. Solids that only touch keep their own faces. */
export function unitedParts(polyhedron: Polyhedron, weldTolerance: number): Polyhedron | undefined {
  if (polyhedron.faceCount > MOST_FACES) return undefined;
  const parts = leaf(polyhedron, true);
  for (const tolerance of [weldTolerance, weldTolerance * GAP_IN_TOLERANCES]) {
    const surface = evaluate(parts, { tolerance });
    if (!surface?.faceCount || !isSoundResult(surface, parts, tolerance)) continue;
    const { isClosed, volume } = SurfaceMoments.of(surface);
    if (isClosed) return volume < parts.volume * (1 - VOLUME_EXCESS_SHARE) ? surface : undefined;
  }
  return undefined;
}
