import { adjacencyOf, type Adjacency } from './adjacency';
import type { Double } from './doubled-faces';
import { findPatches, momentsOfPatch, type FacePatch, type Patchwork } from './patches';
import type { Polyhedron } from './polyhedron';
import { VOLUME_EXCESS_SHARE } from '../tolerances';

export interface Meeting extends Patchwork {
  adjacency: Adjacency;
  /** The shells that close on their own points, and were not welded to their neighbours. */
  separate: FacePatch[];
}

/**
 * How faces meet. Welding would join the faces of a frame to those of its panel, and lose what the file knew, so shells
 * that close without it are kept apart.
 */
export function meetingOf(polyhedron: Polyhedron, welded: number[], areas: number[]): Meeting {
  const { points, corners, loops, faces } = polyhedron;
  const by = (vertices: number[] | undefined, separate: FacePatch[] = []): Meeting => {
    const adjacency = adjacencyOf(polyhedron, vertices);
    const { patches, senses } = findPatches(polyhedron, adjacency, areas);
    return { adjacency, patches, senses, separate };
  };
  const sharesPoints = points.length / 3 < corners.length;
  if (!sharesPoints || welded.every((vertex, point) => vertex === point)) return by(welded);

  const unwelded = by(undefined);
  const separate = unwelded.patches.filter(
    (patch) => patch.faces.length > 3 && (!patch.hasRim || momentsOfPatch(patch, polyhedron, unwelded.senses).isClosed),
  );
  if (separate.length === unwelded.patches.length) return { ...unwelded, separate };

  const isOwn = new Uint8Array(welded.length);
  for (const patch of separate) {
    for (const face of patch.faces) {
      for (let corner = loops[faces[face]]; corner < loops[faces[face + 1]]; corner++) isOwn[corners[corner]] = 1;
    }
  }
  const firsts = new Array<number>(welded.length);
  return by(
    welded.map((vertex, point) => (isOwn[point] ? point : (firsts[vertex] ??= point))),
    separate,
  );
}

/** Separate shells that are there twice: with the same box and the same volume, on the same vertices. */
export function doubledShells(shells: FacePatch[], { corners, loops, faces }: Polyhedron, welded: number[]): Double[] {
  const verticesOf = (shell: FacePatch): Set<number> =>
    new Set(
      shell.faces
        .flatMap((face) => corners.slice(loops[faces[face]], loops[faces[face + 1]]))
        .map((point) => welded[point]),
    );
  const unpaired = new Map<number, FacePatch>();
  return shells.flatMap((shell) => {
    const key = shell.bounds.reduce((sum, value) => sum * Math.PI + value, 0);
    const other = unpaired.get(key);
    unpaired.set(key, shell);
    if (!other || Math.abs(Math.abs(other.volume / shell.volume) - 1) > VOLUME_EXCESS_SHARE) return [];
    const known = verticesOf(other);
    if (![...verticesOf(shell)].every((vertex) => known.has(vertex))) return [];
    unpaired.delete(key);
    return [{ kept: other.faces, dropped: shell.faces, isBack: other.volume * shell.volume < 0 }];
  });
}
