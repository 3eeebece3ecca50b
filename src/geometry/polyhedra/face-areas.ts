import { cross, length, normalize, type Vec3 } from '../../base/vector';
import { COPLANAR_RADIANS } from '../tolerances';
import type { Polyhedron } from './polyhedron';

/** Adds a loop's area, as a vector along its normal, to the three numbers at `at`. */
export function addLoopArea({ points, corners, loops }: Polyhedron, loop: number, sums: number[], at: number): void {
  const start = loops[loop];
  const first = corners[start] * 3;
  let ax = 0;
  let ay = 0;
  let az = 0;
  for (let corner = start + 1; corner < loops[loop + 1]; corner++) {
    const point = corners[corner] * 3;
    const bx = points[point] - points[first];
    const by = points[point + 1] - points[first + 1];
    const bz = points[point + 2] - points[first + 2];
    sums[at] += (ay * bz - az * by) / 2;
    sums[at + 1] += (az * bx - ax * bz) / 2;
    sums[at + 2] += (ax * by - ay * bx) / 2;
    ax = bx;
    ay = by;
    az = bz;
  }
}

/** Three numbers for each face: its outward normal times its area. */
export function faceAreas(polyhedron: Polyhedron): number[] {
  const { faces, faceCount } = polyhedron;
  // Unlike 0, −0 makes it a list of doubles from the start, which saves a copy.
  const areas = new Array<number>(faceCount * 3).fill(-0);
  for (let face = 0; face < faceCount; face++) {
    for (let loop = faces[face]; loop < faces[face + 1]; loop++) addLoopArea(polyhedron, loop, areas, face * 3);
  }
  return areas;
}

export function faceSize(areas: number[], face: number): number {
  return Math.sqrt(areas[face * 3] ** 2 + areas[face * 3 + 1] ** 2 + areas[face * 3 + 2] ** 2);
}

/** Whether all faces look one way or the opposite way. */
export function areParallel(areas: number[]): boolean {
  const normals: Vec3[] = [];
  for (let at = 0; at < areas.length; at += 3) {
    const normal = normalize([areas[at], areas[at + 1], areas[at + 2]]);
    if (normal) normals.push(normal);
  }
  return normals.every((normal) => length(cross(normal, normals[0])) <= COPLANAR_RADIANS);
}

/** Negative if the faces look inward. It has a meaning only for a closed polyhedron. */
export function signedVolume({ points, corners, loops, faces }: Polyhedron, areas: number[]): number {
  let volume = 0;
  for (let face = 0; face < faces.length - 1; face++) {
    const point = corners[loops[faces[face]]] * 3;
    for (let axis = 0; axis < 3; axis++) volume += (points[point + axis] - points[axis]) * areas[face * 3 + axis];
  }
  return volume / 3;
}
