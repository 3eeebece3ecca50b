import type { Polyhedron } from './polyhedron';

/** The twin of an edge that no other face has. */
const BORDER = -1;
/** The twin of an edge that three or more faces have, or that has no length. */
const CROWDED = -2;

/** How faces meet. An edge is named by the corner that it starts from. */
export interface Adjacency {
  /** The welded point of each corner. */
  vertices: number[];
  /** The next corner in the loop. */
  nexts: number[];
  faceOf: number[];
  /** The same edge in the neighbouring face. It starts from the same vertex if the two faces disagree on outside. */
  twins: number[];
  /** Whether any edge has three or more faces. */
  isCrowded: boolean;
}

let buckets = new Int32Array(1024);

export function adjacencyOf({ corners, loops, faces }: Polyhedron, welded: number[]): Adjacency {
  const vertices: number[] = [];
  const nexts: number[] = [];
  const faceOf: number[] = [];
  for (let face = 0; face < faces.length - 1; face++) {
    for (let loop = faces[face]; loop < faces[face + 1]; loop++) {
      for (let corner = loops[loop], end = loops[loop + 1]; corner < end; corner++) {
        vertices.push(welded[corners[corner]]);
        nexts.push(corner + 1 < end ? corner + 1 : loops[loop]);
        faceOf.push(face);
      }
    }
  }
  return { vertices, nexts, faceOf, ...findTwins(vertices, nexts) };
}

function findTwins(vertices: number[], nexts: number[]): Pick<Adjacency, 'twins' | 'isCrowded'> {
  const size = 2 << (32 - Math.clz32(vertices.length));
  if (buckets.length < size) buckets = new Int32Array(size);
  buckets.fill(-1, 0, size);
  const twins: number[] = [];
  let isCrowded = false;
  for (let edge = 0; edge < vertices.length; edge++) {
    const from = vertices[edge];
    const to = vertices[nexts[edge]];
    twins.push(from === to ? CROWDED : BORDER);
    if (from === to) continue;
    let bucket = (Math.imul(Math.imul(from + to, 0x85ebca6b) ^ Math.min(from, to), 0x9e3779b1) >>> 6) & (size - 1);
    let other = buckets[bucket];
    while (
      other >= 0 &&
      !(vertices[other] + vertices[nexts[other]] === from + to && (vertices[other] === from || vertices[other] === to))
    ) {
      bucket = (bucket + 1) & (size - 1);
      other = buckets[bucket];
    }
    if (other < 0) {
      buckets[bucket] = edge;
    } else if (twins[other] === BORDER) {
      twins[other] = edge;
      twins[edge] = other;
    } else {
      if (twins[other] >= 0) twins[twins[other]] = CROWDED;
      twins[other] = twins[edge] = CROWDED;
      isCrowded = true;
    }
  }
  return { twins, isCrowded };
}
