import type { Rgba } from '../mesh-batch';
import { normalize } from '../../base/vector';
import { boundsMeet, emptyBounds, extendBounds } from '../polyhedra/bounds';
import { Polyhedron } from '../polyhedra/polyhedron';
import { FaceCutter } from './face-cutter';
import { isWatertight } from './is-watertight';
import { CuttingPlane } from './plane';
import { groupHoles, type Ring } from './rings';
import { OpenSolidError, type PlaneSide } from './section';
import type { Combination, Leaf, BooleanSolid } from './solid';

/** Faces that are all but flush can be told apart wrongly at one tolerance, and rightly at another. */
const TOLERANCE_FACTORS = [1, 20, 0.02];

/** The faces of a result, each with the colour of the face that it is part of. Those that a cut exposes have none. */
export class BooleanSurface extends Polyhedron {
  readonly colors = new Map<number, Rgba>();
}

/** A combination, and which of its operands leads to the leaf in hand. */
interface Step {
  parent: Combination;
  position: number;
}

/**
 * The surface of a Boolean tree, or `undefined` if no watertight one is found. Every face of the result is part of a
 * face of a leaf, so each of those is cut, as a 2D problem, by the sections of the other operands in its plane.
 * Operands are never cut themselves, so errors do not build up along a chain of operations.
 */
export function evaluate(solid: BooleanSolid, tolerance: number): BooleanSurface | undefined {
  for (const factor of TOLERANCE_FACTORS) {
    const surface = new BooleanSurface();
    try {
      addSurface(solid, [], tolerance * factor, surface);
    } catch (error) {
      if (error instanceof OpenSolidError) continue;
      throw error;
    }
    if (isWatertight(surface, tolerance * factor)) return surface;
  }
  return undefined;
}

/** What cutters leave of a surface that encloses nothing, or `undefined` if one of them is not closed. */
export function trimSheet(sheet: Leaf, difference: Combination, tolerance: number): BooleanSurface | undefined {
  const surface = new BooleanSurface();
  try {
    addSurface(sheet, [{ parent: difference, position: 0 }], tolerance, surface);
  } catch (error) {
    if (error instanceof OpenSolidError) return undefined;
    throw error;
  }
  return surface;
}

function addSurface(solid: BooleanSolid, path: Step[], tolerance: number, surface: BooleanSurface): void {
  if (path.length > 0 && !boundsMeet(solid.bounds, path[0].parent.bounds, tolerance)) return;
  if (solid.operator === 'leaf') {
    for (let face = 0; face < solid.polyhedron.faceCount; face++) addFace(solid, face, path, tolerance, surface);
  } else {
    solid.operands.forEach((operand, position) =>
      addSurface(operand, [{ parent: solid, position }, ...path], tolerance, surface),
    );
  }
}

function addFace(
  { polyhedron, areas, colors }: Leaf,
  face: number,
  path: Step[],
  tolerance: number,
  surface: BooleanSurface,
): void {
  const { points, corners, loops, faces } = polyhedron;
  const bounds = emptyBounds();
  for (let corner = loops[faces[face]]; corner < loops[faces[face] + 1]; corner++) {
    const at = corners[corner] * 3;
    extendBounds(bounds, points[at], points[at + 1], points[at + 2]);
  }
  if (path.some(({ parent }) => !boundsMeet(bounds, parent.bounds, tolerance))) return;
  const normal = normalize([areas[face * 3], areas[face * 3 + 1], areas[face * 3 + 2]]);
  if (!normal) return;

  const plane = CuttingPlane.ofFace(polyhedron, face, normal);
  const whole: Ring[] = [];
  for (let loop = faces[face]; loop < faces[face + 1]; loop++) {
    const ring: Ring = [];
    for (let corner = loops[loop]; corner < loops[loop + 1]; corner++)
      ring.push(plane.project(points, corners[corner] * 3));
    whole.push(ring);
  }
  const { area, outer } = boundaryPart(whole, path, new FaceCutter(plane, bounds, tolerance));
  const first = surface.faceCount;
  if (area === whole) surface.addFaceOf(polyhedron, face, outer < 0);
  else addArea(area, plane, outer, surface);
  const color = outer > 0 && colors?.[face];
  for (let added = first; color && added < surface.faceCount; added++) surface.colors.set(added, color);
}

/**
 * What is left of a leaf's face at the root: the part with material on one side only. Where faces of two operands
 * coincide, the earlier operand's is kept.
 */
function boundaryPart(area: Ring[], path: Step[], cutter: FaceCutter): { area: Ring[]; outer: PlaneSide } {
  let outer: PlaneSide = 1;
  let inner: PlaneSide = -1;
  for (const { parent, position } of path) {
    if (area.length === 0) break;
    const earlier = parent.operands.slice(0, position);
    const later = parent.operands.slice(position + 1);
    if (parent.operator === 'union') {
      area = cutter.outside(cutter.outside(area, [...earlier, ...later], outer), earlier, inner);
    } else if (parent.operator === 'intersection') {
      for (const other of [...earlier, ...later]) area = cutter.within(area, other, inner);
      for (const other of earlier) area = cutter.within(area, other, outer);
    } else if (position === 0) {
      area = cutter.outside(area, later, inner);
    } else {
      [outer, inner] = [inner, outer];
      const host = earlier.shift()!;
      area = cutter.within(cutter.within(area, host, inner), host, outer);
      area = cutter.outside(cutter.outside(area, [...earlier, ...later], inner), earlier, outer);
    }
  }
  return { area, outer };
}

function addArea(area: Ring[], plane: CuttingPlane, outer: PlaneSide, surface: Polyhedron): void {
  for (const rings of area.length === 1 ? [area] : groupHoles(area)) {
    for (const ring of rings) {
      for (const point of outer > 0 ? ring : ring.toReversed()) surface.corners.push(plane.lift(point, surface));
      surface.endLoop();
    }
    surface.endFace();
  }
}
