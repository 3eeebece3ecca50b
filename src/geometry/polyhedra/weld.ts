import { WELD_METRES, WELD_SHARE } from '../tolerances';

const CELL_IN_TOLERANCES = 64;
/** Keeps round coordinates away from the cells' walls, where a search has to look in two cells. */
const CELL_OFFSET = 0.381966;

let buckets = new Int32Array(1024);

/** How near the corners of a shape of this size must be to be one vertex. Both are in metres. */
export const weldTolerance = (size: number): number => Math.min(WELD_METRES, size * WELD_SHARE);

/** For each point, the first point that lies within `tolerance` of it on every axis. */
export function weld(points: number[], tolerance: number): number[] {
  const count = points.length / 3;
  const size = 2 << (32 - Math.clz32(count));
  if (buckets.length < size) buckets = new Int32Array(size);
  buckets.fill(-1, 0, size);
  const scale = 1 / (tolerance * CELL_IN_TOLERANCES);
  const cellOf = (value: number): number => Math.floor(value * scale + CELL_OFFSET);
  const bucketOf = (i: number, j: number, k: number): number =>
    ((Math.imul(i, 0x9e3779b1) ^ Math.imul(j, 0x85ebca6b) ^ Math.imul(k, 0xc2b2ae35)) >>> 7) & (size - 1);
  const firsts = new Array<number>(count);
  const nextInBucket = new Array<number>(count);

  for (let point = 0; point < count; point++) {
    const x = points[point * 3];
    const y = points[point * 3 + 1];
    const z = points[point * 3 + 2];
    const i = cellOf(x - tolerance);
    const j = cellOf(y - tolerance);
    const k = cellOf(z - tolerance);
    const straddled =
      (cellOf(x + tolerance) > i ? 1 : 0) | (cellOf(y + tolerance) > j ? 2 : 0) | (cellOf(z + tolerance) > k ? 4 : 0);
    let found = -1;
    for (let step = 0; step <= straddled && found < 0; step++) {
      if ((step & ~straddled) !== 0) continue;
      found = buckets[bucketOf(i + (step & 1), j + ((step >> 1) & 1), k + (step >> 2))];
      while (
        found >= 0 &&
        (Math.abs(points[found * 3] - x) > tolerance ||
          Math.abs(points[found * 3 + 1] - y) > tolerance ||
          Math.abs(points[found * 3 + 2] - z) > tolerance)
      ) {
        found = nextInBucket[found];
      }
    }
    const bucket = bucketOf(cellOf(x), cellOf(y), cellOf(z));
    firsts[point] = found < 0 ? point : found;
    nextInBucket[point] = buckets[bucket];
    if (found < 0) buckets[bucket] = point;
  }
  return firsts;
}
