import { VOLUME_EXCESS_SHARE } from '../tolerances';
import { joinBounds } from './bounds';
import { someFaces, type FaceProbe, type Sighting } from './face-probe';
import type { FacePatch } from './patches';
import type { Polyhedron } from './polyhedron';
import { SurfaceMoments } from './surface-moments';

const RAYS_PER_PATCH = 6;
const FACES_OF_TETRAHEDRON = 4;

/** A patch that is not closed, with the moments of its faces once they agree. */
export interface OpenPatch extends Pick<FacePatch, 'faces' | 'bounds'> {
  moments: SurfaceMoments;
}

/** One way in which the faces could look. */
interface Reading {
  moments: SurfaceMoments;
  apply(): void;
}

/**
 * Makes one shell of open patches, which meet in T-junctions or along edges of several faces, and notes in `senses`
 * how its faces must look. Three readings are tried: as written, as each patch agrees within itself, and as rays find
 * the material.
 */
export function joinPatches(
  polyhedron: Polyhedron,
  patches: OpenPatch[],
  senses: number[],
  probe: () => FaceProbe,
): FacePatch | undefined {
  const faces = patches.flatMap((patch) => patch.faces);
  const allAgree = faces.every((face) => senses[face] > 0);
  if (faces.length < FACES_OF_TETRAHEDRON || (patches.length === 1 && allAgree)) return undefined;
  const bounds = joinBounds(patches.map((patch) => patch.bounds));
  const summed = (turns: number[]): SurfaceMoments => {
    const sum = new SurfaceMoments(bounds);
    patches.forEach(({ moments }, at) => sum.add(moments, turns[at]));
    return sum;
  };
  const turnBy = (turns: number[]) => () =>
    patches.forEach((patch, at) => patch.faces.forEach((face) => (senses[face] *= turns[at])));

  const agreed: Reading = { moments: summed(patches.map(() => 1)), apply: () => undefined };
  const turns = patches.length > 1 ? turnsByRays(patches, faces, probe()) : [1];
  const byRays: Reading = { moments: summed(turns), apply: turnBy(turns) };
  let best: Reading | undefined;
  if (allAgree) {
    best = largestClosed([agreed, byRays]);
  } else {
    const written = new SurfaceMoments(bounds);
    for (const face of faces) written.addFace(polyhedron, face);
    const asWritten: Reading = { moments: written, apply: () => faces.forEach((face) => (senses[face] = 1)) };
    // Where neighbours disagree, the sense that most faces of a patch have is chance, and comes last.
    best = largestClosed([asWritten, byRays]) ?? largestClosed([agreed]);
  }
  best?.apply();
  return best && { faces, bounds, volume: best.moments.volume, hasRim: false };
}

/** A part that is inside out takes its volume away, so of the readings that close, the largest is right. */
function largestClosed(readings: Reading[]): Reading | undefined {
  const closed = readings.filter(({ moments }) => moments.isClosed);
  const most = Math.max(...closed.map(({ moments }) => Math.abs(moments.volume)));
  return closed.find(({ moments }) => Math.abs(moments.volume) >= most * (1 - VOLUME_EXCESS_SHARE));
}

/** For each patch, −1 if it looks into material: a ray from it then leaves through an odd number of faces. */
function turnsByRays(patches: OpenPatch[], faces: number[], probe: FaceProbe): number[] {
  const mesh = probe.meshOf(faces);
  const turns = patches.map(() => 0);
  const covers = new Map<number, Sighting['touching'][number]>();
  patches.forEach((patch, at) => {
    for (const face of someFaces(patch.faces, RAYS_PER_PATCH)) {
      const spot = probe.spotOn(face);
      if (!spot) continue;
      const { crossings, touching } = probe.lookOut(face, spot, mesh);
      if (touching.length === 0) {
        turns[at] = crossings % 2 === 0 ? 1 : -1;
        return;
      }
      covers.set(at, touching[0]);
    }
  });
  if (covers.size === 0) return turns.map((turn) => turn || 1);

  // Where two solids touch there is material on both sides, and all that counts is that their faces look opposite ways.
  const patchOf = new Map<number, number>();
  patches.forEach((patch, at) => patch.faces.forEach((face) => patchOf.set(face, at)));
  const settle = (at: number, depth: number): number => {
    const cover = covers.get(at);
    if (turns[at] !== 0) return turns[at];
    if (!cover || depth > 2) return (turns[at] = 1);
    const other = settle(patchOf.get(cover.face)!, depth + 1);
    return (turns[at] ||= cover.looksAlike ? -other : other);
  };
  return patches.map((_, at) => settle(at, 0));
}
