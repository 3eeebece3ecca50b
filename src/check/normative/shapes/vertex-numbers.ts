import type { Vec3 } from '../../../base/vector';

const HASH_RANGE = 2 ** 30;

/** Numbers points by their coordinates, so that two records of one place are one vertex. */
export class VertexNumbers {
  readonly points: Vec3[] = [];
  private readonly lastOfHash = new Map<number, number>();
  private readonly earlier: (number | undefined)[] = [];

  numberOf(point: Vec3): number {
    const [x, y, z] = point;
    const hash = ((x * 73856.093 + y * 1934966.3 + z * 83492791.7) % HASH_RANGE) | 0;
    const last = this.lastOfHash.get(hash);
    for (let at = last; at !== undefined; at = this.earlier[at]) {
      const known = this.points[at];
      if (known[0] === x && known[1] === y && known[2] === z) return at;
    }
    this.earlier.push(last);
    this.lastOfHash.set(hash, this.points.length);
    return this.points.push(point) - 1;
  }
}
