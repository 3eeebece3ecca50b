import { cross, perpendicular, type Vec2, type Vec3 } from '../../base/vector';
import type { Polyhedron } from '../polyhedra/polyhedron';

/** The plane of a face, with axes in which the face runs counter-clockwise. */
export class CuttingPlane {
  private constructor(
    private readonly origin: Vec3,
    private readonly u: Vec3,
    private readonly v: Vec3,
    private readonly normal: Vec3,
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

  private along(axis: Vec3, points: number[], at: number): number {
    const { origin } = this;
    return (
      (points[at] - origin[0]) * axis[0] +
      (points[at + 1] - origin[1]) * axis[1] +
      (points[at + 2] - origin[2]) * axis[2]
    );
  }
}
