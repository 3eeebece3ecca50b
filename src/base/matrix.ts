import { cross, dot, scale, type Vec3 } from './vector';

/** An affine 4×4 matrix, column-major. A plain list, since a typed one of this size is ten times as slow to make. */
export type Matrix = readonly number[];

export function fromAxes(x: Vec3, y: Vec3, z: Vec3, origin: Vec3): Matrix {
  return [x[0], x[1], x[2], 0, y[0], y[1], y[2], 0, z[0], z[1], z[2], 0, origin[0], origin[1], origin[2], 1];
}

export const translation = (offset: Vec3): Matrix => fromAxes([1, 0, 0], [0, 1, 0], [0, 0, 1], offset);
export const IDENTITY: Matrix = translation([0, 0, 0]);

/** The X, Y or Z axis (0 to 2), or the origin (3). */
export const column = (m: ArrayLike<number>, at: number): Vec3 => [m[at * 4], m[at * 4 + 1], m[at * 4 + 2]];

/** Applies `b` first, then `a`. */
export function multiply(a: Matrix, b: Matrix): Matrix {
  if (a === IDENTITY) return b;
  if (b === IDENTITY) return a;
  const product = a.slice();
  for (let at = 0; at < 16; at += 4) {
    for (let row = 0; row < 3; row++) {
      product[at + row] = a[row] * b[at] + a[4 + row] * b[at + 1] + a[8 + row] * b[at + 2] + a[12 + row] * b[at + 3];
    }
  }
  return product;
}

export function transformPoint(m: Matrix, point: readonly number[]): Vec3 {
  const x = point[0];
  const y = point[1];
  const z = point[2] ?? 0;
  return [
    m[0] * x + m[4] * y + m[8] * z + m[12],
    m[1] * x + m[5] * y + m[9] * z + m[13],
    m[2] * x + m[6] * y + m[10] * z + m[14],
  ];
}

export function transformDirection(m: Matrix, [x, y, z]: Vec3): Vec3 {
  return [m[0] * x + m[4] * y + m[8] * z, m[1] * x + m[5] * y + m[9] * z, m[2] * x + m[6] * y + m[10] * z];
}

/** Below zero for a matrix that mirrors. */
export function determinant(m: ArrayLike<number>): number {
  return dot(column(m, 0), cross(column(m, 1), column(m, 2)));
}

export function invertAffine(m: Matrix): Matrix {
  if (m === IDENTITY) return m;
  const factor = 1 / determinant(m);
  const rows = [0, 1, 2].map((at) => scale(cross(column(m, (at + 1) % 3), column(m, (at + 2) % 3)), factor));
  const axis = (at: number): Vec3 => [rows[0][at], rows[1][at], rows[2][at]];
  const origin = column(m, 3);
  return fromAxes(axis(0), axis(1), axis(2), [-dot(rows[0], origin), -dot(rows[1], origin), -dot(rows[2], origin)]);
}
