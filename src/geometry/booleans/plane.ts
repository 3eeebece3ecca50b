import { cross, perpendicular, type Vec2, type Vec3 } from '../../base/vector';
import type { Polyhedron } from '../polyhedra/polyhedron';
import type { PackedBoxes } from '../spatial/box-tree';

/** The plane of a face, with axes in which the face runs counter-clockwise. */
export class CuttingPlane {
  private constructor(
    private readonly origin: Vec3,
    private readonly u: Vec3,
    private readonly v: Vec3,
    readonly normal: Vec3,
  ) {}

  /** The first axis follows the face's first edge, which keeps the boxes around its cuts tight. */
  static ofFace({ points, corners, loops, faces }: Polyhedron, face: number, normal: Vec3): CuttingPlane {
    const a = corners[loops[faces[face]]] * 3;
    const b = corners[loops[faces[face]] + 1] * 3;
    const u = perpendicular(normal, [
      points[b] - points[a],
      points[b + 1] - points[a + 1],
      points[b + 2] - points[a + 2],
    ]);
    return new CuttingPlane([points[a], points[a + 1], points[a + 2]], u, cross(normal, u), normal);
  }

  heightOf(points: number[], at: number): number {
    return this.along(this.normal, points, at);
  }

  project(points: number[], at: number): Vec2 {
    return [this.along(this.u, points, at), this.along(this.v, points, at)];
  }

  /** Adds the point to a polyhedron, and gives its number there. */
  lift(point: Vec2, into: Polyhedron): number {
    const { origin, u, v } = this;
    return into.addPoint(
      origin[0] + u[0] * point[0] + v[0] * point[1],
      origin[1] + u[1] * point[0] + v[1] * point[1],
      origin[2] + u[2] * point[0] + v[2] * point[1],
    );
  }

  /** Whether a packed box comes within `gap` of the plane. */
  meetsBox(boxes: PackedBoxes, at: number, gap: number): boolean {
    return this.reaches(this.normal, boxes, at, 0, gap);
  }

  /** Whether a packed box may come within `gap` of the ray from a point of the plane along its first axis. */
  rayMeetsBox(from: Vec2, boxes: PackedBoxes, at: number, gap: number): boolean {
    return (
      this.reaches(this.v, boxes, at, from[1], gap) &&
      this.reaches(this.normal, boxes, at, 0, gap) &&
      this.furthest(this.u, 1, boxes, at) >= from[0] - gap
    );
  }

  private reaches(axis: Vec3, boxes: PackedBoxes, at: number, level: number, gap: number): boolean {
    return this.furthest(axis, 1, boxes, at) >= level - gap && this.furthest(axis, -1, boxes, at) <= level + gap;
  }

  /** How far along an axis a box reaches, or with `sense` −1 where it starts. */
  private furthest(axis: Vec3, sense: number, boxes: PackedBoxes, at: number): number {
    let sum = 0;
    for (let part = 0; part < 3; part++) {
      sum += (boxes[at + part + (axis[part] * sense > 0 ? 3 : 0)] - this.origin[part]) * axis[part];
    }
    return sum;
  }

  private along(axis: Vec3, points: number[], at: number): number {
    const { origin } = this;
    return (
      (points[at] - origin[0]) * axis[0] +
      (points[at + 1] - origin[1]) * axis[1] +
      (points[at + 2] - origin[2]) * axis[2]
    );
  }
}
