import { column, fromAxes, type Matrix } from '../../base/matrix';
import { addScaled, cross, dot, length, perpendicular, scale, type Vec3 } from '../../base/vector';

/** Cuts away all that lies on the side that its unit normal points to, where `normal · point > offset`. */
export interface CutPlane {
  normal: Vec3;
  offset: number;
}

/** Positive on the side that is cut away. */
export const heightAbove = ({ normal, offset }: CutPlane, point: Vec3): number => dot(normal, point) - offset;

/** A world plane in the frame that `matrix` takes to the world. */
export function planeInFrame(plane: CutPlane, matrix: ArrayLike<number>): CutPlane {
  const normal = [0, 1, 2].map((axis) => dot(plane.normal, column(matrix, axis))) as Vec3;
  const size = length(normal);
  return { normal: scale(normal, 1 / size), offset: -heightAbove(plane, column(matrix, 3)) / size };
}

/** A frame whose XY plane is the cut, with its origin beside a point so that numbers in it stay small. */
export function frameOfCut(plane: CutPlane, near: Vec3, right?: Vec3): Matrix {
  const x = perpendicular(plane.normal, right);
  return fromAxes(x, cross(plane.normal, x), plane.normal, addScaled(near, plane.normal, -heightAbove(plane, near)));
}
