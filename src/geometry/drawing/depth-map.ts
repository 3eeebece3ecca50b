import { lerp, type Vec2, type Vec3 } from '../../base/vector';
import type { Box } from '../booleans/rings';
import type { CutPlane } from '../section/plane';
import type { Segment } from '../section/segment-graph';
import { IN_FACE_METRES } from '../tolerances';

const MOST_PIXELS = 12e6;
/** In pixels. A shorter piece of an edge only peeps out from under the rim of what covers it. */
const SHORTEST_PIECE = 3;

/**
 * Removes hidden lines with a depth buffer: how high the nearest surface is at each pixel of a drawing, seen from +Z.
 * Exact removal costs the square of the number of triangles, and a pixel is finer than a pen.
 */
export class DepthMap {
  private readonly pixel: number;
  private readonly width: number;
  private readonly height: number;
  private readonly heights: Float32Array;

  constructor(
    private readonly box: Box,
    finestPixel: number,
  ) {
    const [width, height] = [box[2] - box[0], box[3] - box[1]];
    this.pixel = Math.max(finestPixel, Math.sqrt((width * height) / MOST_PIXELS), (width + height) / 2 ** 16);
    this.width = Math.ceil(width / this.pixel) + 1;
    this.height = Math.ceil(height / this.pixel) + 1;
    this.heights = new Float32Array(this.width * this.height).fill(-Infinity);
  }

  /** Enters what the planes leave of some triangles. */
  addSurface(points: ArrayLike<number>, indices: ArrayLike<number>, planes: readonly CutPlane[]): void {
    for (let at = 0; at < indices.length; at += 3) {
      this.addTriangle(points, indices[at] * 3, indices[at + 1] * 3, indices[at + 2] * 3, planes);
    }
  }

  /** The pieces of an edge that no surface covers. */
  piecesInSight(from: Vec3, to: Vec3): Segment[] {
    const steps = Math.ceil(Math.hypot(to[0] - from[0], to[1] - from[1]) / this.pixel);
    const pointAt = (step: number): Vec2 => lerp(from, to, step / steps).slice(0, 2) as Vec2;
    const pieces: Segment[] = [];
    let start = 0;
    for (let step = 0; step <= steps; step++) {
      if (step < steps && this.isInSight(lerp(from, to, (step + 0.5) / steps))) continue;
      if (step > start && step - start >= Math.min(steps, SHORTEST_PIECE)) pieces.push([pointAt(start), pointAt(step)]);
      start = step + 1;
    }
    return pieces;
  }

  /** An edge lies at the rim of its own faces, so it is enough for one pixel beside it to be no higher. */
  private isInSight([x, y, z]: Vec3): boolean {
    const { box, pixel, width, height, heights } = this;
    const column = Math.max(1, Math.min(width - 2, Math.round((x - box[0]) / pixel)));
    const row = Math.max(1, Math.min(height - 2, Math.round((y - box[1]) / pixel)));
    let lowest = Infinity;
    for (let near = 0; near < 9; near++) {
      const surface = heights[(row + Math.floor(near / 3) - 1) * width + column + (near % 3) - 1];
      // The outline of a cut face is drawn already.
      if (surface > IN_FACE_METRES) return false;
      lowest = Math.min(lowest, surface);
    }
    return z >= lowest - IN_FACE_METRES;
  }

  private addTriangle(points: ArrayLike<number>, a: number, b: number, c: number, planes: readonly CutPlane[]): void {
    const { box, pixel, width, height, heights } = this;
    const firstRow = Math.max(0, Math.ceil((Math.min(points[a + 1], points[b + 1], points[c + 1]) - box[1]) / pixel));
    const top = Math.max(points[a + 1], points[b + 1], points[c + 1]);
    for (let row = firstRow; row < height && box[1] + row * pixel < top; row++) {
      const y = box[1] + row * pixel;
      if (!findSpan(points, a, b, c, y) || !planes.every((plane) => trimSpan(plane, y))) continue;
      const rise = (span.rightZ - span.leftZ) / (span.right - span.left);
      const first = Math.max(0, Math.ceil((span.left - box[0]) / pixel));
      for (let column = first; column < width && box[0] + column * pixel < span.right; column++) {
        const z = span.leftZ + (box[0] + column * pixel - span.left) * rise;
        if (z > heights[row * width + column]) heights[row * width + column] = z;
      }
    }
  }
}

/** Where the row in hand crosses the triangle in hand. */
const span = { left: 0, leftZ: 0, right: 0, rightZ: 0 };

function findSpan(points: ArrayLike<number>, a: number, b: number, c: number, y: number): boolean {
  span.left = Infinity;
  span.right = -Infinity;
  widenSpan(points, a, b, y);
  widenSpan(points, b, c, y);
  widenSpan(points, c, a, y);
  return span.left < span.right;
}

function widenSpan(points: ArrayLike<number>, from: number, to: number, y: number): void {
  if (points[from + 1] > y === points[to + 1] > y) return;
  const share = (y - points[from + 1]) / (points[to + 1] - points[from + 1]);
  const x = points[from] + (points[to] - points[from]) * share;
  const z = points[from + 2] + (points[to + 2] - points[from + 2]) * share;
  if (x < span.left) [span.left, span.leftZ] = [x, z];
  if (x > span.right) [span.right, span.rightZ] = [x, z];
}

/** Tells whether anything is left. */
function trimSpan({ normal, offset }: CutPlane, y: number): boolean {
  const left = normal[0] * span.left + normal[1] * y + normal[2] * span.leftZ - offset;
  const right = normal[0] * span.right + normal[1] * y + normal[2] * span.rightZ - offset;
  if (left > 0 === right > 0) return left <= 0;
  const share = left / (left - right);
  const x = span.left + (span.right - span.left) * share;
  const z = span.leftZ + (span.rightZ - span.leftZ) * share;
  if (left > 0) [span.left, span.leftZ] = [x, z];
  else [span.right, span.rightZ] = [x, z];
  return span.left < span.right;
}
