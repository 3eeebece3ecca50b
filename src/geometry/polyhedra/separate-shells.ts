import { adjacencyOf, type Adjacency } from './adjacency';
import type { Double } from './doubled-faces';
import { findPatches, momentsOfPatch } from './patches';
import type { Polyhedron } from './polyhedron';

export interface Separation {
  /** The faces of each shell that closes on its own points. */
  shells: number[][];
  /** How faces meet if those shells are not welded to their neighbours. */
  adjacency: Adjacency;
}

/**
 * Welding would join the faces of a frame to those of its panel, and lose what the file knew. Gives `undefined` if no
 * shell closes without it.
 */
export function separateShells(polyhedron: Polyhedron, welded: number[], areas: number[]): Separation | undefined {
  if (welded.every((vertex, point) => vertex === point)) return undefined;
  const { corners, loops, faces } = polyhedron;
  const unwelded = adjacencyOf(polyhedron, [...welded.keys()]);
  const { patches, senses } = findPatches(polyhedron, unwelded, areas);
  const closed = patches.filter(
    (patch) => patch.faces.length > 3 && (!patch.hasRim || momentsOfPatch(patch, polyhedron, senses).isClosed),
  );
  if (closed.length === 0) return undefined;
  const shells = closed.map((patch) => patch.faces);
  if (closed.length === patches.length) return { shells, adjacency: unwelded };

  const isOwn = new Uint8Array(welded.length);
  for (const face of shells.flat()) {
    for (let corner = loops[faces[face]]; corner < loops[faces[face + 1]]; corner++) isOwn[corners[corner]] = 1;
  }
  const firsts = new Array<number>(welded.length);
  const vertices = welded.map((vertex, point) => (isOwn[point] ? point : (firsts[vertex] ??= point)));
  return { shells, adjacency: adjacencyOf(polyhedron, vertices) };
}

/** The doubles that can go without opening one of these shells. A shell that is there twice goes whole. */
export function sparing(shells: number[][], doubles: Double[]): Double[] {
  const copies = new Set(doubles.flatMap(({ dropped }) => dropped));
  const needed = new Set(shells.filter((faces) => !faces.every((face) => copies.has(face))).flat());
  return doubles.flatMap((double) => {
    if (!needed.has(double.dropped[0])) return [double];
    return needed.has(double.kept[0]) ? [] : [{ ...double, kept: double.dropped, dropped: double.kept }];
  });
}
