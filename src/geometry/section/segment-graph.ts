import type { Vec2 } from '../../base/vector';
import { WELD_METRES } from '../tolerances';

export type Segment = [Vec2, Vec2];

export interface SegmentGraph {
  points: Vec2[];
  /** For each point, the points that a segment links it to. */
  neighbours: number[][];
}

/** A link that comes twice is a wall between two solids, and cancels; unless all do, as in a two-sided mesh. */
export function segmentGraph(segments: readonly Segment[]): SegmentGraph {
  const { points, ends } = weld(segments);
  const neighbours = points.map((): number[] => []);
  for (const cancels of [true, false]) {
    let links = 0;
    for (let at = 0; at < ends.length; at += 2) {
      const from = ends[at];
      const to = ends[at + 1];
      if (from === to) continue;
      if (!neighbours[from].includes(to)) {
        neighbours[from].push(to);
        neighbours[to].push(from);
        links++;
      } else if (cancels) {
        unlink(neighbours, from, to);
        links--;
      }
    }
    if (links > 0) break;
  }
  return { points, neighbours };
}

export function unlink(neighbours: number[][], from: number, to: number): void {
  remove(neighbours[from], to);
  remove(neighbours[to], from);
}

function remove(list: number[], value: number): void {
  const last = list.pop()!;
  if (last !== value) list[list.indexOf(value)] = last;
}

/** An open hash table, kept between calls: a large plan welds tens of thousands of small outlines. */
let table = new Int32Array(256);

/** The distinct points, and the number of the point at each end of each segment. */
function weld(segments: readonly Segment[]): { points: Vec2[]; ends: number[] } {
  const size = 1 << (32 - Math.clz32(segments.length * 4));
  if (table.length < size) table = new Int32Array(size);
  table.fill(-1, 0, size);
  const points: Vec2[] = [];
  const ends: number[] = [];
  const cell = (value: number): number => Math.round(value / WELD_METRES);
  for (const segment of segments) {
    for (const point of segment) {
      const x = cell(point[0]);
      const y = cell(point[1]);
      let at = ((Math.imul(x, 0x9e3779b1) + Math.imul(y, 0x85ebca6b)) >>> 8) & (size - 1);
      while (table[at] >= 0 && (cell(points[table[at]][0]) !== x || cell(points[table[at]][1]) !== y)) {
        at = (at + 1) & (size - 1);
      }
      if (table[at] < 0) table[at] = points.push(point) - 1;
      ends.push(table[at]);
    }
  }
  return { points, ends };
}
