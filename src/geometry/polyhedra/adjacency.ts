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

/** Without `welded`, faces meet only where they name the same points. */
export function adjacencyOf({ corners, loops, faces }: Polyhedron, welded?: number[]): Adjacency {
  const vertices = new Array<number>(corners.length);
  const nexts = new Array<number>(corners.length);
  const faceOf = new Array<number>(corners.length);
  for (let face = 0; face < faces.length - 1; face++) {
    for (let loop = faces[face]; loop < faces[face + 1]; loop++) {
      for (let corner = loops[loop], end = loops[loop + 1]; corner < end; corner++) {
        vertices[corner] = welded ? welded[corners[corner]] : corners[corner];
        nexts[corner] = corner + 1 < end ? corner + 1 : loops[loop];
        faceOf[corner] = face;
      }
    }
  }
  const { twins, isCrowded } = findTwins(vertices, nexts);
  return { vertices, nexts, faceOf, twins, isCrowded };
}

/** Brings an adjacency in line with faces whose loops were reversed, which is quicker than finding it again. */
export function turnAdjacency(
  { vertices, nexts, twins }: Adjacency,
  { loops, faces }: Polyhedron,
  senses: number[],
): void {
  const moved = nexts.map((_, edge) => edge);
  senses.forEach((sense, face) => {
    for (let loop = faces[face]; sense < 0 && loop < faces[face + 1]; loop++) {
      const first = loops[loop];
      const last = loops[loop + 1] - 1;
      // The edge that closes the loop keeps its place, and the others change ends.
      for (let edge = first; edge < last; edge++) moved[edge] = first + last - 1 - edge;
      for (let low = first, high = last; low < high; low++, high--) {
        const vertex = vertices[low];
        vertices[low] = vertices[high];
        vertices[high] = vertex;
      }
    }
  });
  twins.slice().forEach((twin, edge) => (twins[moved[edge]] = twin < 0 ? twin : moved[twin]));
}

function findTwins(vertices: number[], nexts: number[]): Pick<Adjacency, 'twins' | 'isCrowded'> {
  const size = 2 << (32 - Math.clz32(vertices.length));
  if (buckets.length < size) buckets = new Int32Array(size);
  buckets.fill(-1, 0, size);
  const twins = new Array<number>(vertices.length);
  let isCrowded = false;
  for (let edge = 0; edge < vertices.length; edge++) {
    const from = vertices[edge];
    const to = vertices[nexts[edge]];
    twins[edge] = from === to ? CROWDED : BORDER;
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
