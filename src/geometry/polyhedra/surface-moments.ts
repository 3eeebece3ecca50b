import type { Vec3 } from '../../base/vector';
import { CLOSED_VOLUME_SHARE, LEAST_THICKNESS_SHARE } from '../tolerances';
import { boundsOf, centreOf, diagonalOf, type PolyhedronBounds } from './bounds';
import type { Polyhedron } from './polyhedron';

const NORMALS = 9;

/**
 * Sums over a surface that tell its volume and whether it is closed. Over a closed surface, normals sum to nothing,
 * and position times normal sums to the volume along each axis and to nothing across axes. A missing, doubled or
 * turned face breaks this. Unlike a pairing of edges, it holds where faces meet in T-junctions.
 */
export class SurfaceMoments {
  /** The area of the triangles. A face that is not convex counts for more. */
  area = 0;
  /** Position times normal, row by row, and then the normal. */
  private readonly sums = [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0];
  private readonly origin: Vec3;
  private readonly size: number;

  /** Sums, as yet empty, for a surface within these bounds. */
  constructor(bounds: PolyhedronBounds) {
    this.origin = centreOf(bounds);
    this.size = diagonalOf(bounds);
  }

  static of(polyhedron: Polyhedron, bounds = boundsOf(polyhedron.points)): SurfaceMoments {
    const moments = new SurfaceMoments(bounds);
    for (let face = 0; face < polyhedron.faceCount; face++) moments.addFace(polyhedron, face);
    return moments;
  }

  /** Negative if the faces look inward. */
  get volume(): number {
    return (this.sums[0] + this.sums[4] + this.sums[8]) / 3;
  }

  /** The signed volume of the cones from an apex to the faces. The apex matters only if the surface is open. */
  volumeAbout(apex: ArrayLike<number>): number {
    return this.origin.reduce(
      (sum, at, axis) => sum + ((at - apex[axis]) * this.sums[NORMALS + axis]) / 3,
      this.volume,
    );
  }

  /** The area of its holes, seen from where they look largest. Holes that face each other cancel. */
  get openArea(): number {
    return Math.hypot(...this.sums.slice(NORMALS));
  }

  /** By how much the ways of working out the volume differ. */
  get gap(): number {
    const { sums, volume, size } = this;
    let gap = 0;
    for (let at = 0; at < sums.length; at++) {
      const miss = at >= NORMALS ? (sums[at] * size) / 2 : at % 4 === 0 ? sums[at] - volume : sums[at];
      gap += miss * miss;
    }
    return Math.sqrt(gap);
  }

  get isClosed(): boolean {
    const volume = Math.abs(this.volume);
    return volume > this.area * this.size * LEAST_THICKNESS_SHARE && this.gap <= volume * CLOSED_VOLUME_SHARE;
  }

  /** `a`, `b` and `c` are where its corners start in `points`. */
  addTriangle(points: ArrayLike<number>, a: number, b: number, c: number): void {
    const { sums, origin } = this;
    const ux = points[b] - points[a];
    const uy = points[b + 1] - points[a + 1];
    const uz = points[b + 2] - points[a + 2];
    const vx = points[c] - points[a];
    const vy = points[c + 1] - points[a + 1];
    const vz = points[c + 2] - points[a + 2];
    const nx = (uy * vz - uz * vy) / 2;
    const ny = (uz * vx - ux * vz) / 2;
    const nz = (ux * vy - uy * vx) / 2;
    this.area += Math.sqrt(nx * nx + ny * ny + nz * nz);
    for (let axis = 0; axis < 3; axis++) {
      const position = (points[a + axis] + points[b + axis] + points[c + axis]) / 3 - origin[axis];
      sums[axis * 3] += position * nx;
      sums[axis * 3 + 1] += position * ny;
      sums[axis * 3 + 2] += position * nz;
    }
    sums[NORMALS] += nx;
    sums[NORMALS + 1] += ny;
    sums[NORMALS + 2] += nz;
  }

  addFace({ points, corners, loops, faces }: Polyhedron, face: number, isTurned = false): void {
    for (let loop = faces[face]; loop < faces[face + 1]; loop++) {
      const a = corners[loops[loop]] * 3;
      for (let corner = loops[loop] + 2; corner < loops[loop + 1]; corner++) {
        const b = corners[corner - 1] * 3;
        const c = corners[corner] * 3;
        this.addTriangle(points, a, isTurned ? c : b, isTurned ? b : c);
      }
    }
  }

  /** Adds another surface, which may have another origin, or with `sense` −1 that surface turned over. */
  add(other: SurfaceMoments, sense = 1): void {
    this.area += other.area;
    for (let across = 0; across < 3; across++) {
      const normal = other.sums[NORMALS + across];
      this.sums[NORMALS + across] += sense * normal;
      for (let axis = 0; axis < 3; axis++) {
        const shift = (other.origin[axis] - this.origin[axis]) * normal;
        this.sums[axis * 3 + across] += sense * (other.sums[axis * 3 + across] + shift);
      }
    }
  }
}
