import earcut from 'earcut';
import type { Shape } from '../mesh-batch';
import type { Region } from '../profiles/polygon';

/** The regions as a flat shape at z = 0, with their outlines as its edges. */
export function capShape(regions: readonly Region[]): Shape {
  const { positions, indices, edges } = regionTriangles(regions, 0);
  return {
    key: -1,
    kind: 'triangles',
    positions: new Float32Array(positions),
    indices: new Uint32Array(indices),
    edges: new Uint32Array(edges),
  };
}

export function regionTriangles(
  regions: readonly Region[],
  z: number,
): Record<'positions' | 'indices' | 'edges', number[]> {
  const positions: number[] = [];
  const indices: number[] = [];
  const edges: number[] = [];
  for (const { outer, holes } of regions) {
    const first = positions.length / 3;
    const starts = [outer, ...holes].map((ring) => {
      const start = positions.length / 3;
      ring.forEach(([x, y], at) => {
        positions.push(x, y, z);
        edges.push(start + at, start + ((at + 1) % ring.length));
      });
      return start - first;
    });
    for (const index of earcut(positions.slice(first * 3), starts.slice(1), 3)) indices.push(first + index);
  }
  return { positions, indices, edges };
}
