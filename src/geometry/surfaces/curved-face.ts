import { distance, type Vec3 } from '../../base/vector';
import type { Entity } from '../../step/entity';
import { badGeometry } from '../faults';
import type { ItemMesh } from '../item-mesh';
import { scalesOf } from '../placement/scales';
import { boundsOf, diagonalOf } from '../polyhedra/bounds';
import { emptyMesh, flipTriangles } from '../solids/loft';
import { POLE_METRES, STRAY_BOUNDS_SHARE } from '../tolerances';
import { fillFace } from './fill-face';
import { parameterArea, parameterRectangle, type Knot } from './knots';
import { surfaceReadings } from './read-surface';
import { widthOf, type Surface } from './surface';
import { allBut, isClosedSurface, unroll } from './unroll';

/** Bounds laid flat on the surface that they lie on. */
export interface LaidFace {
  surface: Surface;
  rings: Knot[][];
  sameSense: boolean;
}

export const poleTolerance = (owner: Entity): number => POLE_METRES / scalesOf(owner.file).length;

/** Gives `undefined` if the loops lie on the surface in none of the ways in which exporters mean it. */
export function layOnSurface(face: Entity, stated: Entity, loops: Vec3[][]): LaidFace | undefined {
  const sameSense = face.boolean('SameSense') !== false;
  const ordered = sameSense ? loops : loops.map((loop) => loop.toReversed());
  const limit = diagonalOf(boundsOf(loops.flat(2))) * STRAY_BOUNDS_SHARE;
  for (const read of surfaceReadings(stated)) {
    const surface = read();
    const rings = unroll(surface, ordered, poleTolerance(face));
    const strays = ({ uv, point }: Knot): boolean => distance(surface.at(...uv), point) > limit;
    // Loops that bound nothing leave no ring, and may do so because they are not on the surface.
    const knots =
      rings[0]?.length === 0 ? loops.flat().map((point) => ({ uv: surface.locate(point), point })) : rings.flat();
    if (!knots.some(strays)) return { surface, rings, sameSense };
  }
  return undefined;
}

/** Whether the outer bound has the face to its right, as it must not. */
export const runsBackwards = ({ rings }: LaidFace): boolean => rings.length > 0 && parameterArea(rings[0]) < 0;

/** On a sphere or a torus, bounds that all run backwards are holes, and the face is all the rest. */
export function asHoles(face: Entity, laid: LaidFace): LaidFace | undefined {
  const { surface, rings } = laid;
  const areHoles = runsBackwards(laid) && rings.every((ring) => parameterArea(ring) < 0);
  if (!areHoles || !isClosedSurface(surface, poleTolerance(face))) return undefined;
  // A ring with a seam of its own goes all the way round, and is no hole.
  const goesRound = (ring: Knot[]): boolean => new Set(ring.map(({ point }) => String(point))).size < ring.length;
  return rings.some(goesRound) ? undefined : { ...laid, rings: allBut(surface, rings) };
}

export function curvedMesh(owner: Entity, { surface, rings: bounds, sameSense }: LaidFace): ItemMesh {
  const rings = bounds.length > 0 ? bounds : [wholeSurface(owner, surface)];
  const mesh = emptyMesh();
  if (rings[0].length > 2) fillFace(mesh, surface, rings);
  if (mesh.indices.length === 0) throw badGeometry(owner, 'has bounds that enclose nothing of its surface');
  // Where the bound and SameSense disagree, the bound wins: it is what the neighbouring faces go by.
  if (parameterArea(rings[0]) > 0 !== sameSense) flipTriangles(mesh.indices);
  return mesh;
}

export function wholeSurface(owner: Entity, surface: Surface): Knot[] {
  const [u, v] = surface.spans;
  if (!Number.isFinite(widthOf(u) + widthOf(v))) throw badGeometry(owner, 'has no bounds');
  return parameterRectangle(surface, [u.start, v.start], [u.end, v.end]);
}
