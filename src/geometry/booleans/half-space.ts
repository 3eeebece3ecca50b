import type { Entity } from '../../step/entity';
import { inFrame } from '../curves/shared-chords';
import { badGeometry, requiredRef } from '../faults';
import { boxBody, prism } from '../items/extrusion';
import { axisMatrix } from '../placement/axes';
import { invertAffine, multiply, type Matrix } from '../../base/matrix';
import { boundsOf, diagonalOf, type PolyhedronBounds } from '../polyhedra/bounds';
import { region } from '../profiles/polygon';
import { curveRing } from '../profiles/profile-outline';
import { combineSolids, leaf, type BooleanSolid } from './solid';

/** As much of an IfcHalfSpaceSolid as covers `reach`. */
export function halfSpace(item: Entity, matrix: Matrix, reach: PolyhedronBounds): BooleanSolid {
  const stated = requiredRef(item, 'BaseSurface');
  const surface = stated.ref('BasisSurface') ?? stated;
  if (!surface.is('IfcPlane')) throw badGeometry(item, `lies on an ${surface.className}, and only a plane can cut`);
  const frame = multiply(matrix, axisMatrix(surface.ref('Position')));
  const cover = coverIn(frame, reach);
  const thickness = cover[5] - cover[2];
  // With AgreementFlag the normal points away from the material.
  if (item.boolean('AgreementFlag') === false) [cover[2], cover[5]] = [0, Math.max(cover[5], thickness)];
  else [cover[2], cover[5]] = [Math.min(cover[2], -thickness), 0];
  const unbounded = leaf(boxBody(cover).transformed(frame));

  const boundary = item.ref('PolygonalBoundary');
  if (!boundary) return unbounded;
  const position = multiply(matrix, axisMatrix(item.ref('Position')));
  const [, , bottom, , , top] = coverIn(position, reach);
  const column = prism([region(inFrame(position, () => curveRing(boundary)))], bottom, [0, 0, top - bottom]);
  return combineSolids('intersection', leaf(column.transformed(position)), [unbounded]);
}

/** Bounds in another frame that hold the given ones with room to spare. */
function coverIn(frame: Matrix, reach: PolyhedronBounds): PolyhedronBounds {
  const bounds = boundsOf(boxBody(reach).transformed(invertAffine(frame)).points);
  const margin = diagonalOf(bounds) / 8;
  return bounds.map((value, at) => (at < 3 ? value - margin : value + margin)) as PolyhedronBounds;
}
