import { column } from '../../base/matrix';
import { length, type Vec3 } from '../../base/vector';
import { CHORD_METRES } from '../tolerances';
import type { Shape } from '../mesh-batch';
import { BoxTree } from '../spatial/box-tree';
import { readTriangle, triangleCount } from '../spatial/shape-tree';
import { closestOnTriangle, newTriangle, type Triangle } from '../spatial/triangle';
import type { DrawnBody } from './drawn-body';

/** In metres. Faces that would stray further than this from a curve are taken as the flat faces that they are. */
export const MAX_SAG = 0.01;
/** On a surface that curves both ways, a triangle's middle sags this much more than its sides. */
const MIDDLE_SAG = 4 / 3;

/** How far a triangle may lie from the curved surface that it stands for. A chord of a circle sags by angle × length / 8. */
function sagOf({ kind, positions, normals, indices }: Shape, triangle: number, stretch: number): number {
  if (kind === 'lines') return CHORD_METRES;
  if (!normals) return 0;
  let greatest = 0;
  for (let corner = 0; corner < 3; corner++) {
    const from = indices[triangle * 3 + corner] * 3;
    const to = indices[triangle * 3 + ((corner + 1) % 3)] * 3;
    let bend = 0;
    for (let axis = 0; axis < 3; axis++) {
      bend += (normals[to + axis] - normals[from + axis]) * (positions[to + axis] - positions[from + axis]);
    }
    greatest = Math.max(greatest, (Math.abs(bend) / 8) * stretch);
  }
  return greatest > MAX_SAG ? 0 : Math.min(MAX_SAG, greatest * MIDDLE_SAG);
}

const closest: Vec3 = [0, 0, 0];

/** A body's triangles in the world, each with its sag. Lines and points are triangles that repeat a corner. */
export class Facets {
  /** Where each part's triangles start, and where the last one's end. */
  readonly starts = [0];
  readonly sags: Float32Array;
  private readonly corners: Float64Array;
  private readonly tree: BoxTree;

  constructor(readonly body: DrawnBody) {
    for (const { shape } of body) this.starts.push(this.starts.at(-1)! + triangleCount(shape));
    const count = this.starts.at(-1)!;
    this.sags = new Float32Array(count);
    this.corners = new Float64Array(count * 9);
    const boxes = new Float64Array(count * 6);
    const local = newTriangle();
    body.forEach(({ shape, part: { matrix: m } }, part) => {
      const stretch = Math.max(...[0, 1, 2].map((axis) => length(column(m, axis))));
      for (let facet = this.starts[part]; facet < this.starts[part + 1]; facet++) {
        readTriangle(shape, facet - this.starts[part], local);
        this.sags[facet] = sagOf(shape, facet - this.starts[part], stretch);
        const t = this.triangle(facet);
        for (let axis = 0; axis < 3; axis++) {
          for (let at = 0; at < 9; at += 3) {
            t[at + axis] =
              m[axis] * local[at] + m[axis + 4] * local[at + 1] + m[axis + 8] * local[at + 2] + m[axis + 12];
          }
          boxes[facet * 6 + axis] = Math.min(t[axis], t[axis + 3], t[axis + 6]) - this.sags[facet];
          boxes[facet * 6 + axis + 3] = Math.max(t[axis], t[axis + 3], t[axis + 6]) + this.sags[facet];
        }
      }
    });
    this.tree = new BoxTree(boxes);
  }

  triangle(facet: number): Triangle {
    return this.corners.subarray(facet * 9, facet * 9 + 9);
  }

  /** The facets that come within `reach` of a point, or within their sag beyond it. Nearest first. */
  near([x, y, z]: Vec3, reach: number): number[] {
    return this.tree
      .near([x, y, z, x, y, z], reach)
      .map((facet) => ({ facet, gap: Math.sqrt(closestOnTriangle(this.triangle(facet), x, y, z, closest)) }))
      .filter(({ facet, gap }) => gap <= reach + this.sags[facet])
      .sort((a, b) => a.gap - b.gap)
      .map(({ facet }) => facet);
  }
}
