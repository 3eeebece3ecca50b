import { boundsMeet, type PolyhedronBounds } from '../polyhedra/bounds';
import { intersectAreas, subtractAreas } from './areas';
import type { CuttingPlane } from './plane';
import type { Ring } from './rings';
import { sectionOfSolid, type PlaneSide } from './section';
import type { BooleanSolid } from './solid';

/** Narrows an area in the plane of one face by what other solids hold just beside that plane. */
export class FaceCutter {
  constructor(
    private readonly plane: CuttingPlane,
    private readonly bounds: PolyhedronBounds,
    private readonly tolerance: number,
  ) {}

  /** The part of the area that the solid fills on that side. */
  within(area: Ring[], solid: BooleanSolid, side: PlaneSide): Ring[] {
    const { plane, tolerance } = this;
    if (area.length === 0 || !boundsMeet(this.bounds, solid.bounds, tolerance)) return [];
    switch (solid.operator) {
      case 'leaf':
        return intersectAreas(area, sectionOfSolid(solid.polyhedron, plane, side, tolerance), tolerance);
      case 'intersection':
        return solid.operands.reduce((rest, operand) => this.within(rest, operand, side), area);
      case 'difference':
        return this.outside(this.within(area, solid.operands[0], side), solid.operands.slice(1), side);
      case 'union':
        return subtractAreas(area, [this.outside(area, solid.operands, side)], tolerance);
    }
  }

  /** The part of the area that none of the solids fills on that side. */
  outside(area: Ring[], solids: BooleanSolid[], side: PlaneSide): Ring[] {
    const { plane, tolerance } = this;
    const clips: Ring[][] = [];
    for (const solid of solids) {
      if (area.length === 0) break;
      if (!boundsMeet(this.bounds, solid.bounds, tolerance)) continue;
      if (solid.operator === 'leaf') clips.push(sectionOfSolid(solid.polyhedron, plane, side, tolerance));
      else if (solid.operator === 'union') area = this.outside(area, solid.operands, side);
      else clips.push(this.within(area, solid, side));
    }
    return subtractAreas(area, clips, tolerance);
  }
}
