import { normalize } from '../../base/vector';
import { boundsMeet, emptyBounds, extendBounds, type PolyhedronBounds } from '../polyhedra/bounds';
import { faceSize } from '../polyhedra/face-areas';
import type { Polyhedron } from '../polyhedra/polyhedron';
import { BoxTree } from '../spatial/box-tree';
import { COPLANAR_RADIANS } from '../tolerances';
import { CuttingPlane } from './plane';
import type { Ring } from './rings';
import type { Leaf } from './solid';

const MOST_FACES_WITHOUT_TREE = 96;
const LEAST_COPLANAR_COSINE = Math.cos(COPLANAR_RADIANS);

/** By their count. */
const allFaces: number[][] = [];

/** The face that is being cut. */
export interface CutFace {
  leaf: Leaf;
  index: number;
  bounds: PolyhedronBounds;
  plane: CuttingPlane;
  /** In its plane. */
  rings: Ring[];
}

/** Gives `undefined` for a face with no area. */
export function cutFace(leaf: Leaf, index: number, bounds: PolyhedronBounds): CutFace | undefined {
  const { polyhedron, areas } = leaf;
  const normal = normalize([areas[index * 3], areas[index * 3 + 1], areas[index * 3 + 2]]);
  if (!normal) return undefined;
  const plane = CuttingPlane.ofFace(polyhedron, index, normal);
  return { leaf, index, bounds, plane, rings: projectFace(polyhedron, index, plane) };
}

export function projectFace({ points, corners, loops, faces }: Polyhedron, face: number, plane: CuttingPlane): Ring[] {
  const rings: Ring[] = [];
  for (let loop = faces[face]; loop < faces[face + 1]; loop++) {
    const ring: Ring = [];
    for (let corner = loops[loop]; corner < loops[loop + 1]; corner++) {
      ring.push(plane.project(points, corners[corner] * 3));
    }
    rings.push(ring);
  }
  return rings;
}

export function faceBounds({ points, corners, loops, faces }: Polyhedron, face: number): PolyhedronBounds {
  const bounds = emptyBounds();
  for (let corner = loops[faces[face]]; corner < loops[faces[face] + 1]; corner++) {
    const at = corners[corner] * 3;
    extendBounds(bounds, points[at], points[at + 1], points[at + 2]);
  }
  return bounds;
}

/** The tree over a leaf's faces, if it has so many that one pays. */
export function faceTree(leaf: Leaf): BoxTree | undefined {
  const { polyhedron } = leaf;
  if (leaf.tree || polyhedron.faceCount <= MOST_FACES_WITHOUT_TREE) return leaf.tree;
  const boxes = new Float64Array(polyhedron.faceCount * 6);
  for (let face = 0; face < polyhedron.faceCount; face++) boxes.set(faceBounds(polyhedron, face), face * 6);
  return (leaf.tree = new BoxTree(boxes));
}

/** Of a small leaf, all faces. */
export function facesNear(leaf: Leaf, bounds: PolyhedronBounds, gap: number): number[] {
  const { faceCount } = leaf.polyhedron;
  return (
    faceTree(leaf)?.near(bounds, gap) ?? (allFaces[faceCount] ??= Array.from({ length: faceCount }, (_, face) => face))
  );
}

/** 1 if a leaf's face looks the way that the plane does, −1 if it looks the other way, and 0 if it is at an angle. */
export function parallelSense({ areas }: Leaf, face: number, { normal }: CuttingPlane): number {
  const along = areas[face * 3] * normal[0] + areas[face * 3 + 1] * normal[1] + areas[face * 3 + 2] * normal[2];
  return along !== 0 && Math.abs(along) > LEAST_COPLANAR_COSINE * faceSize(areas, face) ? Math.sign(along) : 0;
}

/** Whether the cut face meets a leaf's face and lies within `tolerance` of its plane. */
export function liesOn(cut: CutFace, { polyhedron, areas }: Leaf, face: number, tolerance: number): boolean {
  const { points, corners, loops, faces } = cut.leaf.polyhedron;
  const origin = polyhedron.corners[polyhedron.loops[polyhedron.faces[face]]] * 3;
  const limit = tolerance * faceSize(areas, face);
  for (let corner = loops[faces[cut.index]]; corner < loops[faces[cut.index] + 1]; corner++) {
    let height = 0;
    for (let axis = 0; axis < 3; axis++) {
      height += (points[corners[corner] * 3 + axis] - polyhedron.points[origin + axis]) * areas[face * 3 + axis];
    }
    if (Math.abs(height) > limit) return false;
  }
  return boundsMeet(cut.bounds, faceBounds(polyhedron, face), tolerance);
}
