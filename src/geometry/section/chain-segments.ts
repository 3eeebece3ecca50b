import { distanceBetween, type Ring } from '../booleans/rings';
import type { Vec2 } from '../../base/vector';

export type Segment = [Vec2, Vec2];

/** Ends this close together, in metres, are one point. */
const WELD = 1e-5;
/** Gaps up to this wide, as at T-junctions and in sloppy meshes, are bridged. */
const GAP = 2e-3;
/** Bridging compares every pair of loose ends. */
const MOST_LOOSE_CHAINS = 400;

/** Joins segments into rings whichever way they run, and gives back those that close nothing. */
export function chainSegments(segments: readonly Segment[]): { rings: Ring[]; loose: Segment[] } {
  const { points, links } = weld(segments);
  // A link that comes twice is a wall between two solids, and cancels; unless all do, as in a two-sided mesh.
  const single = links.filter(({ count }) => count % 2 === 1);
  const neighbours = points.map((): number[] => []);
  for (const { from, to } of single.length > 0 ? single : links) {
    neighbours[from].push(to);
    neighbours[to].push(from);
  }

  const rings: Ring[] = [];
  const open: Vec2[][] = [];
  const starts = [...points.keys()];
  for (const start of [...starts.filter((node) => neighbours[node].length % 2 === 1), ...starts]) {
    while (neighbours[start].length > 0) {
      const chain = follow(start, neighbours, (loop) => rings.push(loop.map((node) => points[node])));
      if (chain.length > 1) open.push(chain.map((node) => points[node]));
    }
  }
  const loose = open.length > MOST_LOOSE_CHAINS ? open : bridge(open, rings);
  return { rings, loose: loose.flatMap((chain) => chain.slice(1).map((point, at): Segment => [chain[at], point])) };
}

function weld(segments: readonly Segment[]): { points: Vec2[]; links: { from: number; to: number; count: number }[] } {
  const points: Vec2[] = [];
  const nodes = new Map<string, number>();
  const nodeOf = (point: Vec2): number => {
    const key = `${Math.round(point[0] / WELD)} ${Math.round(point[1] / WELD)}`;
    if (!nodes.has(key)) nodes.set(key, points.push(point) - 1);
    return nodes.get(key)!;
  };
  const links = new Map<number, { from: number; to: number; count: number }>();
  for (const segment of segments) {
    const [from, to] = [nodeOf(segment[0]), nodeOf(segment[1])];
    const key = Math.min(from, to) * segments.length * 2 + Math.max(from, to);
    if (from !== to) links.set(key, { from, to, count: (links.get(key)?.count ?? 0) + 1 });
  }
  return { points, links: [...links.values()] };
}

/** Uses up links from a node until stuck. Each loop is handed over as it closes, so no ring touches itself. */
function follow(start: number, neighbours: number[][], closed: (loop: number[]) => void): number[] {
  const chain = [start];
  const places = new Map([[start, 0]]);
  for (let node = start; neighbours[node].length > 0;) {
    const next = neighbours[node].pop()!;
    neighbours[next].splice(neighbours[next].indexOf(node), 1);
    const place = places.get(next);
    if (place !== undefined) {
      closed(chain.slice(place));
      for (const passed of chain.splice(place)) places.delete(passed);
    }
    places.set(next, chain.push(next) - 1);
    node = next;
  }
  return chain;
}

function bridge(open: Vec2[][], rings: Ring[]): Vec2[][] {
  const loose: Vec2[][] = [];
  const meet = (a: Vec2, b: Vec2): boolean => distanceBetween(a, b) < GAP;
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
