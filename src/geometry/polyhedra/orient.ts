import { BORDER, type Adjacency } from './adjacency';
import { emptyBounds, extendBounds, type PolyhedronBounds } from './bounds';
import type { Polyhedron } from './polyhedron';

/** A patch is closed if its faces' vector areas cancel to within this share of its area. */
const GAP_SHARE = 1e-4;
/** Only the largest closed patches are searched for one that holds a cavity. */
const MAX_ENCLOSERS = 32;

/** Faces that hang together by their edges. */
interface Patch {
  faces: number[];
  bounds: PolyhedronBounds;
  /** Signed, once its faces agree; 0 if it is open. */
  volume: number;
  /** Of the faces that keep their sense, less that of those which are turned to agree with them. */
  keptArea: number;
  hasBorder: boolean;
}

/**
 * Turns faces so that neighbours agree on which side is outside and closed shells look outward, which exporters
 * often leave to chance. A shell within another keeps its sense relative to that one, since it may be a cavity.
 * If the polyhedron `isPart` of a surface, a tube in it may be the lining of a hole, and keeps its sense too.
 * Returns whether anything changed.
 */
export function orient(polyhedron: Polyhedron, adjacency: Adjacency, areas: number[], isPart = false): boolean {
  const senses = new Array<number>(polyhedron.faceCount).fill(0);
  const patches: Patch[] = [];
  for (let face = 0; face < senses.length; face++) {
    if (senses[face] === 0) patches.push(growPatch(face, senses, polyhedron, adjacency, areas));
  }
  patches.sort((a, b) => Math.abs(b.volume) - Math.abs(a.volume));
  const enclosers: { bounds: PolyhedronBounds; turn: number }[] = [];
  for (const { faces, bounds, volume, keptArea, hasBorder } of patches) {
    const asGiven = keptArea < 0 ? -1 : 1;
    let sense = asGiven;
    if (volume !== 0 && !(isPart && hasBorder)) {
      const encloser = enclosers.find((outer) => encloses(outer.bounds, bounds));
      sense = encloser ? asGiven * encloser.turn : Math.sign(volume);
      if (!encloser && enclosers.length < MAX_ENCLOSERS) enclosers.push({ bounds, turn: sense * asGiven });
    }
    if (sense < 0) for (const face of faces) senses[face] *= -1;
  }
  senses.forEach((sense, face) => {
    if (sense > 0) return;
    for (let loop = polyhedron.faces[face]; loop < polyhedron.faces[face + 1]; loop++) polyhedron.reverseLoop(loop);
  });
  return senses.includes(-1);
}

function encloses(outer: PolyhedronBounds, inner: PolyhedronBounds): boolean {
  return outer.every((value, at) => (at < 3 ? value < inner[at] : value > inner[at]));
}

/** Notes in `senses` whether each face of the patch agrees with the seed (1) or not (-1). */
function growPatch(
  seed: number,
  senses: number[],
  polyhedron: Polyhedron,
  adjacency: Adjacency,
  areas: number[],
): Patch {
  const { points, loops, faces } = polyhedron;
  const { vertices, faceOf, twins } = adjacency;
  const patch: Patch = { faces: [seed], bounds: emptyBounds(), volume: 0, keptArea: 0, hasBorder: false };
  const apex = vertices[loops[faces[seed]]] * 3;
  const gap = [0, 0, 0];
  let area = 0;
  senses[seed] = 1;
  for (const face of patch.faces) {
    const sense = senses[face];
    const first = loops[faces[face]];
    for (let axis = 0; axis < 3; axis++) {
      const along = sense * areas[face * 3 + axis];
      gap[axis] += along;
      area += Math.abs(along);
      patch.keptArea += sense * Math.abs(along);
      patch.volume += (along * (points[vertices[first] * 3 + axis] - points[apex + axis])) / 3;
    }
    for (let edge = first; edge < loops[faces[face + 1]]; edge++) {
      const at = vertices[edge] * 3;
      extendBounds(patch.bounds, points[at], points[at + 1], points[at + 2]);
      const twin = twins[edge];
      if (twin === BORDER) patch.hasBorder = true;
      if (twin < 0 || senses[faceOf[twin]] !== 0) continue;
      senses[faceOf[twin]] = vertices[twin] === vertices[edge] ? -sense : sense;
      patch.faces.push(faceOf[twin]);
    }
  }
  if (Math.abs(gap[0]) + Math.abs(gap[1]) + Math.abs(gap[2]) > area * GAP_SHARE) patch.volume = 0;
  return patch;
}
