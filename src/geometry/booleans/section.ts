import type { Vec2 } from '../../base/vector';
import type { BoxMeasure, BoxTree } from '../spatial/box-tree';
import { GAP_IN_TOLERANCES } from '../tolerances';
import { chainRings, type Segments } from './chain-rings';
import { crossingSegments, type PlaneSide } from './crossings';
import { facesNear, faceTree, liesOn, parallelSense, type CutFace } from './face';
import { boxOf, grownBox, leftOf, segmentMeetsBox, type Box, type Ring } from './rings';
import type { Leaf } from './solid';

/** Where in a face's box a ray starts: on no line of symmetry, so that it grazes no corner. */
const RAY_START_SHARE = 0.4714;

const NO_SEGMENTS: Segments = { starts: [], ends: [] };

/** The height of each point of the leaf in hand. Reused, since a large leaf is asked about a few faces at a time. */
let heights = new Float64Array(1024);

/**
 * The area that a leaf fills a hair to one side of a face's plane, right at least where the face is. A face of the leaf
 * that lies in the plane is solid on one side and empty on the other.
 */
export class LeafSection {
  /** Whether a section that was taken met points on the plane. Without any, both sides are alike. */
  differsBySide = false;
  private readonly near: number[];
  /** Points that count as on the plane, though further from it than the tolerance. By place, since faces may not share them. */
  private flushPoints?: Set<string>;
  /** How far from the plane a point may be, and yet count as on it. */
  private reach: number;

  constructor(
    private readonly leaf: Leaf,
    private readonly face: CutFace,
    private readonly tolerance: number,
  ) {
    this.near = facesNear(leaf, face.bounds, tolerance);
    this.reach = tolerance;
    for (const other of this.near) if (parallelSense(leaf, other, face.plane) !== 0) this.noteIfFlush(other);
  }

  /** With `bridgesGaps`, a section that does not close is closed by straight lines, and not refused. */
  at(side: PlaneSide, bridgesGaps: boolean): Ring[] {
    const { tolerance } = this;
    const widestGap = bridgesGaps ? Infinity : tolerance * GAP_IN_TOLERANCES;
    const nearby = this.segmentsOf(this.near, side);
    const tree = faceTree(this.leaf);
    if (!tree) return chainRings(nearby, tolerance, widestGap);

    // Most faces of a large solid are wholly inside another or wholly outside it, which one ray tells.
    const box = boxOf(this.face.rings);
    const isCrossed = nearby.starts.some((start, at) =>
      segmentMeetsBox(start, nearby.ends[at], grownBox(box, -tolerance)),
    );
    if (!isCrossed && !bridgesGaps) return this.isFilled(tree, box, side) ? [ringAround(box)] : [];
    const inPlane = search(tree, (boxes, at) => this.face.plane.meetsBox(boxes, at, this.reach));
    return chainRings(this.segmentsOf(inPlane, side), tolerance, widestGap);
  }

  /** The plane of a small face with rounded corners strays from a large one that it is flush with. The large one counts. */
  private noteIfFlush(other: number): void {
    const { points, corners, loops, faces } = this.leaf.polyhedron;
    if (!liesOn(this.face, this.leaf, other, this.tolerance)) return;
    for (let corner = loops[faces[other]]; corner < loops[faces[other + 1]]; corner++) {
      const height = Math.abs(this.face.plane.heightOf(points, corners[corner] * 3));
      if (height > this.tolerance) (this.flushPoints ??= new Set()).add(placeOf(points, corners[corner]));
      this.reach = Math.max(this.reach, height);
    }
  }

  private segmentsOf(chosen: number[], side: PlaneSide): Segments {
    const { polyhedron } = this.leaf;
    const { points, corners, loops, faces } = polyhedron;
    if (heights.length < points.length / 3) heights = new Float64Array(points.length / 3);
    const level = side * this.tolerance;
    let count = 0;
    let above = 0;
    if (chosen.length === polyhedron.faceCount) {
      for (; count < points.length / 3; count++) if (this.measure(count) > level) above++;
    } else {
      for (const face of chosen) {
        for (let corner = loops[faces[face]]; corner < loops[faces[face + 1]]; corner++, count++) {
          if (this.measure(corners[corner]) > level) above++;
        }
      }
    }
    if (above === 0 || above === count) return NO_SEGMENTS;
    return crossingSegments(polyhedron, chosen, heights, this.face.plane, side, this.tolerance);
  }

  /** Notes a point's height, and gives it. */
  private measure(point: number): number {
    const { points } = this.leaf.polyhedron;
    let height = this.face.plane.heightOf(points, point * 3);
    if (this.flushPoints && Math.abs(height) <= this.reach && this.flushPoints.has(placeOf(points, point))) height = 0;
    if (Math.abs(height) <= this.tolerance) this.differsBySide = true;
    return (heights[point] = height);
  }

  /** Whether the section winds round a point of the box, by the segments that a ray along the plane's first axis crosses. */
  private isFilled(tree: BoxTree, [left, bottom, right, top]: Box, side: PlaneSide): boolean {
    const from: Vec2 = [left + (right - left) * RAY_START_SHARE, bottom + (top - bottom) * RAY_START_SHARE];
    const alongRay = search(tree, (boxes, at) => this.face.plane.rayMeetsBox(from, boxes, at, this.reach));
    const { starts, ends } = this.segmentsOf(alongRay, side);
    let winding = 0;
    starts.forEach((start, at) => {
      const rises = ends[at][1] > from[1];
      if (start[1] > from[1] !== rises && leftOf(start, ends[at], from) > 0 === rises) winding += rises ? 1 : -1;
    });
    return winding > 0;
  }
}

const placeOf = (points: number[], point: number): string => points.slice(point * 3, point * 3 + 3).join();

function search(tree: BoxTree, test: BoxMeasure<boolean>): number[] {
  const found: number[] = [];
  tree.search(test, (face) => void found.push(face));
  return found;
}

function ringAround(box: Box): Ring {
  const [left, bottom, right, top] = grownBox(box, box[2] - box[0] + box[3] - box[1]);
  return [
    [left, bottom],
    [right, bottom],
    [right, top],
    [left, top],
  ];
}
