import type { ItemMesh } from '../item-mesh';
import { fromAxes, type Matrix } from '../../base/matrix';
import { cross, dot, subtract, type Vec2, type Vec3 } from '../../base/vector';
import type { Region } from '../profiles/polygon';
import { fillRings } from '../polyhedra/fill-rings';
import { SAME_POINT_UNITS } from '../tolerances';

export const emptyMesh = (kind: ItemMesh['kind'] = 'triangles'): ItemMesh => ({ kind, positions: [], indices: [] });

export const vertexAt = ({ positions }: ItemMesh, index: number): Vec3 => [
  positions[index * 3],
  positions[index * 3 + 1],
  positions[index * 3 + 2],
];

/** Returns the index of the first. */
export function addVertices(mesh: ItemMesh, points: readonly Vec3[]): number {
  const first = mesh.positions.length / 3;
  for (const point of points) mesh.positions.push(point[0], point[1], point[2]);
  return first;
}

/** Leaves out a triangle that has two corners in one place, as at the tip of a cone. */
export function addTriangle({ positions: at, indices }: ItemMesh, a: number, b: number, c: number): void {
  const same = (p: number, q: number): boolean =>
    Math.abs(at[p] - at[q]) + Math.abs(at[p + 1] - at[q + 1]) + Math.abs(at[p + 2] - at[q + 2]) < SAME_POINT_UNITS;
  if (!same(a * 3, b * 3) && !same(b * 3, c * 3) && !same(c * 3, a * 3)) indices.push(a, b, c);
}

/** Joins rows of equal length, each to the next. With `closed`, each row is a ring. */
export function addSkin(mesh: ItemMesh, rows: Vec3[][], closed: boolean): void {
  const count = rows[0].length;
  let previous = addVertices(mesh, rows[0]);
  for (let row = 1; row < rows.length; row++) {
    const current = addVertices(mesh, rows[row]);
    for (let at = 0; at < (closed ? count : count - 1); at++) {
      const next = (at + 1) % count;
      const [a, b, c, d] = [previous + at, previous + next, current + next, current + at];
      // The diagonals alternate, since on a twisted side one kind adds volume and the other takes it away.
      addTriangle(mesh, a, b, row % 2 ? c : d);
      addTriangle(mesh, row % 2 ? a : b, c, d);
    }
    previous = current;
  }
}

export const ringsOf = ({ outer, holes }: Region): Vec2[][] => [outer, ...holes];

/** Closes an end of a loft. `points` are those of `rings`, in space. */
export function addCap(mesh: ItemMesh, rings: Vec2[][], points: Vec3[], end: 'start' | 'end'): void {
  const first = addVertices(mesh, points);
  const triangles = fillRings(rings);
  const [second, third] = end === 'end' ? [1, 2] : [2, 1];
  for (let at = 0; at < triangles.length; at += 3) {
    addTriangle(mesh, first + triangles[at], first + triangles[at + second], first + triangles[at + third]);
  }
}

export function flipTriangles(indices: number[], from = 0, to = indices.length): void {
  for (let at = from; at < to; at += 3) [indices[at + 1], indices[at + 2]] = [indices[at + 2], indices[at + 1]];
}

/** Turns the closed shell that starts at index `from` so that it faces outwards, or with `sign` -1 inwards. */
export function faceOutwards(mesh: ItemMesh, from = 0, sign = 1): void {
  const { indices } = mesh;
  const origin = vertexAt(mesh, indices[from] ?? 0);
  const corner = (at: number): Vec3 => subtract(vertexAt(mesh, indices[at]), origin);
  let volume = 0;
  for (let at = from; at < indices.length; at += 3) volume += dot(corner(at), cross(corner(at + 1), corner(at + 2)));
  if (volume * sign < 0) flipTriangles(indices, from);
}

/** Puts a point of a profile in space. */
export type Station = (point: Vec2) => Vec3;

/** The frame in which a station puts a profile. */
export function frameAt(station: Station): Matrix {
  const origin = station([0, 0]);
  const [x, y] = [subtract(station([1, 0]), origin), subtract(station([0, 1]), origin)];
  return fromAxes(x, y, cross(x, y), origin);
}

/** Adds the solid that an area sweeps through its stations. With `loop`, the last station joins the first. */
export function addSweep(mesh: ItemMesh, area: Region, stations: Station[], loop = false): void {
  const from = mesh.indices.length;
  const rings = ringsOf(area);
  const route = loop ? [...stations, stations[0]] : stations;
  for (const ring of rings)
    addSkin(
      mesh,
      route.map((station) => ring.map(station)),
      true,
    );
  if (!loop) {
    addCap(mesh, rings, rings.flat().map(stations[0]), 'start');
    addCap(mesh, rings, rings.flat().map(stations.at(-1)!), 'end');
  }
  faceOutwards(mesh, from);
}
