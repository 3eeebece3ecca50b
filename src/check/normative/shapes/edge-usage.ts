import type { Vec3 } from '../../../base/vector';
import { VertexNumbers } from './vertex-numbers';

export interface MisusedEdge {
  from: Vec3;
  to: Vec3;
  uses: number;
}

/** The edges that the loops do not run along exactly once in each direction. */
export function misusedEdges(loops: Vec3[][]): MisusedEdge[] {
  const vertices = new VertexNumbers();
  const numbered = loops.map((loop) => loop.map((point) => vertices.numberOf(point)));
  const { points } = vertices;
  // Twice an edge's key, plus 1 if it runs backwards. Sorted, a sound edge is two neighbouring numbers.
  const uses = new Float64Array(numbered.reduce((sum, loop) => sum + loop.length, 0));
  let count = 0;
  for (const loop of numbered) {
    loop.forEach((from, at) => {
      const to = loop[(at + 1) % loop.length];
      if (from !== to)
        uses[count++] = 2 * (Math.min(from, to) * points.length + Math.max(from, to)) + Number(from > to);
    });
  }
  const sorted = uses.subarray(0, count).sort();
  const misused: MisusedEdge[] = [];
  for (let first = 0, end = 0; first < count; first = end) {
    const key = Math.floor(sorted[first] / 2);
    while (end < count && Math.floor(sorted[end] / 2) === key) end++;
    if (end - first === 2 && sorted[first] !== sorted[first + 1]) continue;
    misused.push({ from: points[Math.floor(key / points.length)], to: points[key % points.length], uses: end - first });
  }
  return misused;
}
