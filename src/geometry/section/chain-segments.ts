import { distanceBetween, type Ring } from '../booleans/rings';
import type { Vec2 } from '../../base/vector';
import { type Segment, segmentGraph, unlink } from './segment-graph';
import { SECTION_GAP_METRES } from '../tolerances';

/** Bridging compares every pair of loose ends. */
const MOST_LOOSE_CHAINS = 400;

/** Joins segments into rings whichever way they run, and gives back those that close nothing. */
export function chainSegments(segments: readonly Segment[]): { rings: Ring[]; loose: Segment[] } {
  const { points, neighbours } = segmentGraph(segments);
  const rings: Ring[] = [];
  const open: Vec2[][] = [];
  const places = points.map(() => -1);
  const pointsOf = (nodes: number[]): Vec2[] => nodes.map((node) => points[node]);
  const closed = (loop: number[]): unknown => rings.push(pointsOf(loop));
  // Open chains are taken from their ends first, so that they stay whole.
  for (const endsOnly of [true, false]) {
    for (let start = 0; start < points.length; start++) {
      while (endsOnly ? neighbours[start].length % 2 === 1 : neighbours[start].length > 0) {
        const chain = follow(start, neighbours, places, closed);
        if (chain.length > 1) open.push(pointsOf(chain));
      }
    }
  }
  const loose = open.length > MOST_LOOSE_CHAINS ? open : bridge(open, rings);
  return { rings, loose: loose.flatMap((chain) => chain.slice(1).map((point, at): Segment => [chain[at], point])) };
}

/**
 * Uses up links from a node until stuck. Each loop is handed over as it closes, so no ring touches itself.
 * `places` tells where in the chain a node is, and is left as it was found.
 */
function follow(start: number, neighbours: number[][], places: number[], closed: (loop: number[]) => void): number[] {
  const chain = [start];
  places[start] = 0;
  for (let node = start; neighbours[node].length > 0;) {
    const next = neighbours[node].at(-1)!;
    unlink(neighbours, node, next);
    if (places[next] >= 0) {
      const loop = chain.splice(places[next]);
      for (const passed of loop) places[passed] = -1;
      closed(loop);
    }
    places[next] = chain.push(next) - 1;
    node = next;
  }
  for (const passed of chain) places[passed] = -1;
  return chain;
}

function bridge(open: Vec2[][], rings: Ring[]): Vec2[][] {
  const loose: Vec2[][] = [];
  const meet = (a: Vec2, b: Vec2): boolean => distanceBetween(a, b) < SECTION_GAP_METRES;
  for (let chain = open.pop(); chain; chain = open.pop()) {
    const end = chain.at(-1)!;
    const next = open.findIndex((other) => meet(end, other[0]) || meet(end, other.at(-1)!));
    if (chain.length > 2 && meet(end, chain[0])) rings.push(chain);
    else if (next < 0) loose.push(chain);
    else {
      const [other] = open.splice(next, 1);
      open.push(chain.concat(meet(end, other[0]) ? other : other.reverse()));
    }
  }
  return loose;
}
