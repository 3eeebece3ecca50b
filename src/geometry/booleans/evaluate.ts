import type { Body } from '../items/body';
import { boundsMeet } from '../polyhedra/bounds';
import { Polyhedron } from '../polyhedra/polyhedron';
import { noteProgress } from '../progress';
import { OpenSolidError } from './chain-rings';
import type { PlaneSide } from './crossings';
import { cutFace, faceBounds, type CutFace } from './face';
import { FaceCutter, type CutSettings } from './face-cutter';
import type { CuttingPlane } from './plane';
import { groupHoles, type Ring } from './rings';
import type { Combination, Leaf, BooleanSolid } from './solid';

/** The faces of a result. */
export class BooleanSurface extends Polyhedron {
  /** The body that a face is part of, where its leaf tells. Faces that a cut exposes have none. */
  readonly sources = new Map<number, Body>();
}

/** A combination, and which of its operands leads to the leaf in hand. */
interface Step {
  parent: Combination;
  position: number;
}

export interface EvaluateSettings extends CutSettings {
  /** Faces that the solids of one leaf hide in each other are left in, as a last resort. */
  keepsBuriedFaces?: boolean;
}

/**
 * The surface of a Boolean tree, or `undefined` if an operand is not closed. Every face of the result is part of a
 * face of a leaf, so each of those is cut, as a 2D problem, by the sections of the other operands in its plane.
 * Operands are never cut themselves, so errors do not build up along a chain of operations.
 */
export function evaluate(solid: BooleanSolid, settings: EvaluateSettings): BooleanSurface | undefined {
  return unlessOpen((surface) => addSurface(solid, [], settings, surface));
}

/** What cutters leave of a surface that encloses nothing. It has no inside, so one that is flush with either side cuts it. */
export function trimSheet(sheet: Leaf, difference: Combination, tolerance: number): BooleanSurface | undefined {
  return unlessOpen((surface) => {
    for (let index = 0; index < sheet.polyhedron.faceCount; index++) {
      noteProgress();
      const face = cutFace(sheet, index, faceBounds(sheet.polyhedron, index));
      if (!face) continue;
      const cutter = new FaceCutter(face, { tolerance });
      const cutters = cutter.near(difference).flatMap((at) => (at > 0 ? [difference.operands[at]] : []));
      addPart(face, cutter.outside(cutter.outside(face.rings, cutters, -1), cutters, 1), 1, surface);
    }
  });
}

function unlessOpen(fill: (surface: BooleanSurface) => void): BooleanSurface | undefined {
  const surface = new BooleanSurface();
  try {
    fill(surface);
  } catch (error) {
    if (error instanceof OpenSolidError) return undefined;
    throw error;
  }
  return surface;
}

function addSurface(solid: BooleanSolid, path: Step[], settings: EvaluateSettings, surface: BooleanSurface): void {
  if (path.length > 0 && !boundsMeet(solid.bounds, path[0].parent.bounds, settings.tolerance)) return;
  if (solid.operator === 'leaf') {
    for (let face = 0; face < solid.polyhedron.faceCount; face++) addFace(solid, face, path, settings, surface);
  } else {
    solid.operands.forEach((operand, position) =>
      addSurface(operand, [{ parent: solid, position }, ...path], settings, surface),
    );
  }
}

function addFace(leaf: Leaf, index: number, path: Step[], settings: EvaluateSettings, surface: BooleanSurface): void {
  noteProgress();
  const bounds = faceBounds(leaf.polyhedron, index);
  if (path.some(({ parent }) => !boundsMeet(bounds, parent.bounds, settings.tolerance))) return;
  const face = cutFace(leaf, index, bounds);
  if (!face) return;
  const cutter = new FaceCutter(face, settings);
  const hasBuriedFaces = leaf.isCompound && leaf !== settings.openHost && !settings.keepsBuriedFaces;
  const { area, outer } = boundaryPart(face.rings, path, cutter);
  addPart(face, hasBuriedFaces && area.length > 0 ? cutter.exposed(area) : area, outer, surface);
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
    const { operator, operands } = parent;
    const earlier: BooleanSolid[] = [];
    const later: BooleanSolid[] = [];
    for (const at of operator === 'intersection' ? operands.keys() : cutter.near(parent)) {
      if (at > position) later.push(operands[at]);
      else if (at < position && (at > 0 || operator !== 'difference')) earlier.push(operands[at]);
    }
    const others = earlier.concat(later);
    if (operator === 'union') {
      area = cutter.outside(cutter.outside(area, others, outer), earlier, inner);
    } else if (operator === 'intersection') {
      for (const other of others) area = cutter.within(area, other, inner);
      for (const other of earlier) area = cutter.within(area, other, outer);
    } else if (position === 0) {
      area = cutter.outside(area, later, inner);
    } else {
      [outer, inner] = [inner, outer];
      area = cutter.deepWithin(area, operands[0]);
      area = cutter.outside(cutter.outside(area, others, inner), earlier, outer);
    }
  }
  return { area, outer };
}

function addPart(
  { leaf, index, plane, rings }: CutFace,
  area: Ring[],
  outer: PlaneSide,
  surface: BooleanSurface,
): void {
  const first = surface.faceCount;
  if (area === rings) surface.addFaceOf(leaf.polyhedron, index, outer < 0);
  else addArea(area, plane, outer, surface);
  const source = outer > 0 && leaf.sources?.[index];
  for (let added = first; source && added < surface.faceCount; added++) surface.sources.set(added, source);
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
