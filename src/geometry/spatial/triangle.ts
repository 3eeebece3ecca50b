import type { Vec3 } from '../../base/vector';
import { PARALLEL_SQUARED_RADIANS } from '../tolerances';

/** Three corners, nine numbers. A segment or a point is a triangle that repeats a corner. */
export type Triangle = Float64Array;

export const newTriangle = (): Triangle => new Float64Array(9);

const nextCorner = (corner: number): number => (corner === 6 ? 0 : corner + 3);
const clampShare = (share: number): number => (share > 0 ? (share < 1 ? share : 1) : 0);

/** Twice the triangle's area, as a vector square to it. */
export function areaVector(t: Triangle, target: Vec3): Vec3 {
  const ux = t[3] - t[0];
  const uy = t[4] - t[1];
  const uz = t[5] - t[2];
  const vx = t[6] - t[0];
  const vy = t[7] - t[1];
  const vz = t[8] - t[2];
  target[0] = uy * vz - uz * vy;
  target[1] = uz * vx - ux * vz;
  target[2] = ux * vy - uy * vx;
  return target;
}

/** Whether the line through a point, along a direction, meets the triangle: it passes all three sides the same way. */
function linePierces(t: Triangle, x: number, y: number, z: number, along: Vec3): boolean {
  let hasLeft = false;
  let hasRight = false;
  for (let from = 0; from < 9; from += 3) {
    const to = nextCorner(from);
    const ax = t[from] - x;
    const ay = t[from + 1] - y;
    const az = t[from + 2] - z;
    const bx = t[to] - x;
    const by = t[to + 1] - y;
    const bz = t[to + 2] - z;
    // The two triangles at a side get exactly opposite numbers, so no line slips between them.
    const turn = along[0] * (ay * bz - az * by) + along[1] * (az * bx - ax * bz) + along[2] * (ax * by - ay * bx);
    if (turn > 0) hasLeft = true;
    if (turn < 0) hasRight = true;
  }
  return hasLeft !== hasRight;
}

const normal: Vec3 = [0, 0, 0];

/** How many times `direction` leads from a point to the triangle, forwards or backwards. NaN if the line misses it. */
export function lineCrossing(t: Triangle, x: number, y: number, z: number, direction: Vec3): number {
  const [nx, ny, nz] = areaVector(t, normal);
  const approach = nx * direction[0] + ny * direction[1] + nz * direction[2];
  const squared = direction[0] ** 2 + direction[1] ** 2 + direction[2] ** 2;
  if (approach * approach <= PARALLEL_SQUARED_RADIANS * squared * (nx * nx + ny * ny + nz * nz)) return NaN;
  if (!linePierces(t, x, y, z, direction)) return NaN;
  return (nx * (t[0] - x) + ny * (t[1] - y) + nz * (t[2] - z)) / approach;
}

/** Writes the point of a triangle that is closest to a point, and gives their squared distance. */
export function closestOnTriangle(t: Triangle, x: number, y: number, z: number, closest: Vec3): number {
  const [nx, ny, nz] = areaVector(t, normal);
  const squared = nx * nx + ny * ny + nz * nz;
  if (squared > 0 && linePierces(t, x, y, z, normal)) {
    const height = (nx * (x - t[0]) + ny * (y - t[1]) + nz * (z - t[2])) / squared;
    closest[0] = x - nx * height;
    closest[1] = y - ny * height;
    closest[2] = z - nz * height;
    return height * height * squared;
  }
  let least = Infinity;
  for (let from = 0; from < 9; from += 3) {
    const to = nextCorner(from);
    const dx = t[to] - t[from];
    const dy = t[to + 1] - t[from + 1];
    const dz = t[to + 2] - t[from + 2];
    const along = (x - t[from]) * dx + (y - t[from + 1]) * dy + (z - t[from + 2]) * dz;
    const share = clampShare(along / (dx * dx + dy * dy + dz * dz));
    const px = t[from] + dx * share;
    const py = t[from + 1] + dy * share;
    const pz = t[from + 2] + dz * share;
    const gap = (px - x) ** 2 + (py - y) ** 2 + (pz - z) ** 2;
    if (gap >= least) continue;
    least = gap;
    closest[0] = px;
    closest[1] = py;
    closest[2] = pz;
  }
  return least;
}

const side: Vec3 = [0, 0, 0];
const candidate: Vec3 = [0, 0, 0];

/**
 * Writes the closest points of two triangles, and gives their squared distance. Each side of either triangle offers
 * three kinds of point: where it pierces the other, where it starts, and where it passes nearest to one of its sides.
 */
export function closestOfTriangles(a: Triangle, b: Triangle, onA: Vec3, onB: Vec3): number {
  let least = Infinity;
  for (let turn = 0; turn < 6 && least > 0; turn++) {
    const isA = turn < 3;
    const own = isA ? a : b;
    const other = isA ? b : a;
    const from = (turn % 3) * 3;
    for (let axis = 0; axis < 3; axis++) side[axis] = own[nextCorner(from) + axis] - own[from + axis];
    // Pairs of sides need trying from one triangle only.
    for (let offer = 0; offer < (isA ? 5 : 2); offer++) {
      let share = 0;
      if (offer === 0) share = lineCrossing(other, own[from], own[from + 1], own[from + 2], side);
      else if (offer > 1) share = nearestToSide(own, from, other, (offer - 2) * 3);
      if (!(share >= 0 && share <= 1)) continue;
      const x = own[from] + side[0] * share;
      const y = own[from + 1] + side[1] * share;
      const z = own[from + 2] + side[2] * share;
      const measured = closestOnTriangle(other, x, y, z, candidate);
      const gap = offer === 0 ? 0 : measured;
      if (gap >= least) continue;
      least = gap;
      const onOwn = isA ? onA : onB;
      onOwn[0] = x;
      onOwn[1] = y;
      onOwn[2] = z;
      for (let axis = 0; axis < 3; axis++) (isA ? onB : onA)[axis] = candidate[axis];
    }
  }
  return least;
}

/** The share of `side`, which starts at a corner of `own`, at which it is nearest to the inside of a side of `other`. */
function nearestToSide(own: Triangle, from: number, other: Triangle, otherFrom: number): number {
  let sideSquared = 0;
  let otherSquared = 0;
  let product = 0;
  let alongSide = 0;
  let alongOther = 0;
  for (let axis = 0; axis < 3; axis++) {
    const step = other[nextCorner(otherFrom) + axis] - other[otherFrom + axis];
    const offset = other[otherFrom + axis] - own[from + axis];
    sideSquared += side[axis] * side[axis];
    otherSquared += step * step;
    product += side[axis] * step;
    alongSide += offset * side[axis];
    alongOther += offset * step;
  }
  const skew = sideSquared * otherSquared - product * product;
  if (skew <= PARALLEL_SQUARED_RADIANS * sideSquared * otherSquared) return NaN;
  const otherShare = (alongSide * product - alongOther * sideSquared) / skew;
  return otherShare > 0 && otherShare < 1 ? (alongSide * otherSquared - alongOther * product) / skew : NaN;
}

/** The signed solid angle that a triangle covers, seen from a point (Van Oosterom and Strackee's formula). */
export function solidAngle(t: Triangle, x: number, y: number, z: number): number {
  const ax = t[0] - x;
  const ay = t[1] - y;
  const az = t[2] - z;
  const bx = t[3] - x;
  const by = t[4] - y;
  const bz = t[5] - z;
  const cx = t[6] - x;
  const cy = t[7] - y;
  const cz = t[8] - z;
  const a = Math.sqrt(ax * ax + ay * ay + az * az);
  const b = Math.sqrt(bx * bx + by * by + bz * bz);
  const c = Math.sqrt(cx * cx + cy * cy + cz * cz);
  const triple = ax * (by * cz - bz * cy) + ay * (bz * cx - bx * cz) + az * (bx * cy - by * cx);
  const ab = ax * bx + ay * by + az * bz;
  const bc = bx * cx + by * cy + bz * cz;
  const ca = cx * ax + cy * ay + cz * az;
  return 2 * Math.atan2(triple, a * b * c + ab * c + bc * a + ca * b);
}
