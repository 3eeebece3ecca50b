import type { Shape } from '../mesh-batch';
import { EDGE_ON_SQUARE_METRES } from '../tolerances';

/**
 * The edges to draw of a shape that is seen from +Z, two indices each: its creases and borders, and where a smooth
 * surface turns away, as at the sides of a round column. `points` are its placed positions.
 */
export function outlineEdges({ indices, edges = new Uint32Array(), normals }: Shape, points: Float64Array): number[] {
  const outline = Array.from(edges);
  if (!normals) return outline;
  const facingBySide = new Map<number, boolean>();
  for (let at = 0; at < indices.length; at += 3) {
    const [a, b, c] = [indices[at] * 3, indices[at + 1] * 3, indices[at + 2] * 3];
    const turn =
      (points[b] - points[a]) * (points[c + 1] - points[a + 1]) -
      (points[b + 1] - points[a + 1]) * (points[c] - points[a]);
    const isFacing = turn > EDGE_ON_SQUARE_METRES;
    for (let side = 0; side < 3; side++) {
      const [from, to] = [indices[at + side], indices[at + ((side + 1) % 3)]];
      const key = Math.min(from, to) * points.length + Math.max(from, to);
      if (facingBySide.get(key) === !isFacing) outline.push(from, to);
      else facingBySide.set(key, isFacing);
    }
  }
  return outline;
}
