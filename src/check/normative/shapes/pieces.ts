import type { Vec3 } from '../../../base/vector';
import { VertexNumbers } from './vertex-numbers';

/** Into how many pieces faces fall that hang together by their corners. A face is a list of loops. */
export function countPieces(faces: Vec3[][][]): number {
  const vertices = new VertexNumbers();
  const parents: number[] = [];
  const rootOf = (vertex: number): number => {
    parents[vertex] ??= vertex;
    while (parents[vertex] !== vertex) vertex = parents[vertex] = parents[parents[vertex]];
    return vertex;
  };
  for (const loops of faces) {
    let first: number | undefined;
    for (const loop of loops) {
      for (const point of loop) {
        const root = rootOf(vertices.numberOf(point));
        parents[root] = first ??= root;
      }
    }
  }
  return parents.filter((parent, vertex) => parent === vertex).length;
}
