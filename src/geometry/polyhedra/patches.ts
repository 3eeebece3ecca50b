import type { Adjacency } from './adjacency';
import { emptyBounds, extendBounds, type PolyhedronBounds } from './bounds';
import type { Polyhedron } from './polyhedron';
import { SurfaceMoments } from './surface-moments';

/** Faces that hang together by edges which just two of them have. */
export interface FacePatch {
  faces: number[];
  bounds: PolyhedronBounds;
  /** Signed, once its faces agree. It has a meaning only if the patch is closed. */
  volume: number;
  /** Whether any edge has one face, or more than two. */
  hasRim: boolean;
}

export interface Patchwork {
  patches: FacePatch[];
  /** For each face, −1 if it must be turned to agree with the greater part of its patch, and else 1. */
  senses: number[];
}

export function findPatches(polyhedron: Polyhedron, adjacency: Adjacency, areas: number[]): Patchwork {
  const senses = new Array<number>(polyhedron.faceCount).fill(0);
  const patches: FacePatch[] = [];
  for (let face = 0; face < senses.length; face++) {
    if (senses[face] === 0) patches.push(growPatch(face, senses, polyhedron, adjacency, areas));
  }
  return { patches, senses };
}

export function turnPatch(patch: FacePatch, senses: number[]): void {
  for (const face of patch.faces) senses[face] = -senses[face];
  patch.volume = -patch.volume;
}

export function momentsOfPatch({ faces, bounds }: FacePatch, polyhedron: Polyhedron, senses: number[]): SurfaceMoments {
  const moments = new SurfaceMoments(bounds);
  for (const face of faces) moments.addFace(polyhedron, face, senses[face] < 0);
  return moments;
}

function growPatch(
  seed: number,
  senses: number[],
  { points, loops, faces }: Polyhedron,
  { vertices, nexts, faceOf, twins }: Adjacency,
  areas: number[],
): FacePatch {
  const patch: FacePatch = { faces: [seed], bounds: emptyBounds(), volume: 0, hasRim: false };
  const apex = vertices[loops[faces[seed]]] * 3;
  let agreeingArea = 0;
  senses[seed] = 1;
  for (const face of patch.faces) {
    const sense = senses[face];
    const first = loops[faces[face]];
    for (let axis = 0; axis < 3; axis++) {
      const along = areas[face * 3 + axis];
      agreeingArea += sense * Math.abs(along);
      patch.volume += (sense * along * (points[vertices[first] * 3 + axis] - points[apex + axis])) / 3;
    }
    for (let edge = first; edge < loops[faces[face + 1]]; edge++) {
      const at = vertices[edge] * 3;
      extendBounds(patch.bounds, points[at], points[at + 1], points[at + 2]);
      const twin = twins[edge];
      if (twin < 0) {
        patch.hasRim ||= vertices[edge] !== vertices[nexts[edge]];
      } else if (senses[faceOf[twin]] === 0) {
        senses[faceOf[twin]] = vertices[twin] === vertices[edge] ? -sense : sense;
        patch.faces.push(faceOf[twin]);
      }
    }
  }
  if (agreeingArea < 0) turnPatch(patch, senses);
  return patch;
}
