import { boundsMeet } from '../polyhedra/bounds';
import { intersectAreas, subtractAreas } from './areas';
import type { PlaneSide } from './crossings';
import { facesNear, liesOn, parallelSense, projectFace, type CutFace } from './face';
import type { Ring } from './rings';
import { LeafSection } from './section';
import { operandsNear, type BooleanSolid, type Combination, type Leaf } from './solid';

export interface CutSettings {
  /** Faces this near are flush. */
  tolerance: number;
  /** A host that is known to have gaps, which its sections bridge. */
  openHost?: Leaf;
}

/** Narrows an area in the plane of one face by what other solids hold just beside that plane. */
export class FaceCutter {
  private readonly tolerance: number;

  constructor(
    private readonly face: CutFace,
    private readonly settings: CutSettings,
  ) {
    this.tolerance = settings.tolerance;
  }

  /** The positions of the operands that can matter to the face. */
  near(solid: Combination): number[] {
    return operandsNear(solid, this.face.bounds, this.tolerance);
  }

  /** The part of the area that the solid fills on that side. */
  within(area: Ring[], solid: BooleanSolid, side: PlaneSide): Ring[] {
    const { tolerance } = this;
    if (area.length === 0 || !boundsMeet(this.face.bounds, solid.bounds, tolerance)) return [];
    switch (solid.operator) {
      case 'leaf':
        return intersectAreas(area, this.section(solid, side), tolerance);
      case 'intersection':
        return solid.operands.reduce((rest, operand) => this.within(rest, operand, side), area);
      case 'difference':
        return this.outside(this.within(area, solid.operands[0], side), this.nearFrom(solid, 1), side);
      case 'union':
        return subtractAreas(area, [this.outside(area, this.nearFrom(solid, 0), side)], tolerance);
    }
  }

  /** The part of the area that the solid fills on both sides. */
  deepWithin(area: Ring[], solid: BooleanSolid): Ring[] {
    const { face, tolerance, settings } = this;
    if (solid.operator !== 'leaf') return this.within(this.within(area, solid, 1), solid, -1);
    const section = new LeafSection(solid, face, tolerance);
    const isOpen = solid === settings.openHost;
    const part = intersectAreas(area, section.at(1, isOpen), tolerance);
    return part.length > 0 && section.differsBySide ? intersectAreas(part, section.at(-1, isOpen), tolerance) : part;
  }

  /** The part of the area that none of the solids fills on that side. */
  outside(area: Ring[], solids: BooleanSolid[], side: PlaneSide): Ring[] {
    const clips: Ring[][] = [];
    for (const solid of solids) {
      if (area.length === 0) break;
      if (solid.operator === 'union') {
        area = this.outside(area, this.nearFrom(solid, 0), side);
        continue;
      }
      const clip = solid.operator === 'leaf' ? this.section(solid, side) : this.within(area, solid, side);
      if (clip.length > 0) clips.push(clip);
    }
    return subtractAreas(area, clips, this.tolerance);
  }

  /** The area, less what other solids of the face's own leaf bury, and less what an earlier face of that leaf covers too. */
  exposed(area: Ring[]): Ring[] {
    const { face, tolerance } = this;
    const { leaf, plane } = face;
    const covers = facesNear(leaf, face.bounds, tolerance)
      .filter((other) => other < face.index && parallelSense(leaf, other, plane) > 0)
      .filter((other) => liesOn(face, leaf, other, tolerance))
      .map((other) => projectFace(leaf.polyhedron, other, plane));
    return subtractAreas(area, [this.section(leaf, 1), ...covers], tolerance);
  }

  private nearFrom(solid: Combination, first: number): BooleanSolid[] {
    return this.near(solid)
      .filter((position) => position >= first)
      .map((position) => solid.operands[position]);
  }

  private section(leaf: Leaf, side: PlaneSide): Ring[] {
    return new LeafSection(leaf, this.face, this.tolerance).at(side, leaf === this.settings.openHost);
  }
}
