import { determinant } from '../../base/matrix';
import { boundsOf, emptyBounds, extendBounds } from '../polyhedra/bounds';
import { SurfaceMoments } from '../polyhedra/surface-moments';
import type { DrawnBody } from '../sameness/drawn-body';
import { ElementMesh, type PlacedMesh } from '../spatial/element-mesh';
import type { Mesh } from '../spatial/shape-tree';
import { toWorld } from '../summaries';
import { WELD_METRES } from '../tolerances';

/** The part of an element that has an inside, or the part that has none: its sheets and wires. */
export interface Collider {
  mesh: ElementMesh;
  isSolid: boolean;
}

/** Of a surface's area: one whose holes are smaller than this wraps something. A flat sheet is all hole. */
const WRAPPING_SHARE = 0.5;

const momentsByShape = new WeakMap<Mesh, SurfaceMoments>();
const turnedShapes = new WeakMap<Mesh, Mesh>();
const collidersByBody = new WeakMap<DrawnBody, Collider[]>();

function momentsOf(shape: Mesh): SurfaceMoments {
  let moments = momentsByShape.get(shape);
  if (moments) return moments;
  const { positions, indices } = shape;
  momentsByShape.set(shape, (moments = new SurfaceMoments(boundsOf(positions))));
  for (let at = 0; shape.kind === 'triangles' && at < indices.length; at += 3) {
    moments.addTriangle(positions, indices[at] * 3, indices[at + 1] * 3, indices[at + 2] * 3);
  }
  return moments;
}

function jointMomentsOf(parts: PlacedMesh[]): SurfaceMoments {
  if (parts.length === 1) return momentsOf(parts[0].shape);
  const placed = parts.map(({ shape, matrix }) => toWorld(shape.positions, matrix));
  const bounds = emptyBounds();
  for (const points of placed) {
    for (let at = 0; at < points.length; at += 3) extendBounds(bounds, points[at], points[at + 1], points[at + 2]);
  }
  const moments = new SurfaceMoments(bounds);
  parts.forEach(({ shape: { indices }, matrix }, part) => {
    const [second, third] = determinant(matrix) < 0 ? [2, 1] : [1, 2];
    for (let at = 0; at < indices.length; at += 3) {
      moments.addTriangle(placed[part], indices[at] * 3, indices[at + second] * 3, indices[at + third] * 3);
    }
  });
  return moments;
}

function facingOutwards({ shape, matrix }: PlacedMesh, { volume }: SurfaceMoments): PlacedMesh {
  if (volume > 0) return { shape, matrix };
  if (!turnedShapes.has(shape)) turnedShapes.set(shape, { ...shape, indices: shape.indices.toReversed() });
  return { shape: turnedShapes.get(shape)!, matrix };
}

function sortParts(body: DrawnBody): { solid: PlacedMesh[]; open: PlacedMesh[] } {
  const solid: PlacedMesh[] = [];
  const sheets: PlacedMesh[] = [];
  const wires: PlacedMesh[] = [];
  for (const { shape, part } of body) {
    const placed = { shape, matrix: part.matrix };
    if (shape.kind === 'lines') wires.push(placed);
    else if (momentsOf(shape).isClosed) solid.push(facingOutwards(placed, momentsOf(shape)));
    else if (shape.kind === 'triangles') sheets.push(placed);
  }
  // A closed surface may be split among parts by colour.
  const joint = sheets.length > 1 ? jointMomentsOf(sheets) : undefined;
  if (joint?.isClosed) for (const sheet of sheets.splice(0)) solid.push(facingOutwards(sheet, joint));
  // Beside surfaces, lines are drawing aids, such as the swing of a door.
  return { solid, open: solid.length + sheets.length > 0 ? sheets : wires };
}

export function collidersOf(body: DrawnBody): Collider[] {
  let colliders = collidersByBody.get(body);
  if (colliders) return colliders;
  const { solid, open } = sortParts(body);
  colliders = [solid, open]
    .filter((parts) => parts.length > 0)
    .map((parts) => ({ mesh: new ElementMesh(parts), isSolid: parts === solid }));
  collidersByBody.set(body, colliders);
  return colliders;
}

/** True of a solid, and of a surface that was meant as one: a tube without ends, or a box that lacks a face. */
export function hasSolidShape(body: DrawnBody): boolean {
  const surfaces = body.filter(({ shape }) => shape.kind === 'triangles');
  if (surfaces.some(({ shape }) => momentsOf(shape).isClosed)) return true;
  if (surfaces.length === 0) return false;
  const { area, volume, openArea } = jointMomentsOf(
    surfaces.map(({ shape, part }) => ({ shape, matrix: part.matrix })),
  );
  return openArea < area * WRAPPING_SHARE && Math.abs(volume) > area * WELD_METRES;
}
