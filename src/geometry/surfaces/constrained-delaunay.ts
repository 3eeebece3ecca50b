import Constrainautor from '@kninnug/constrainautor';
import Delaunator from 'delaunator';
import type { Vec2 } from '../../base/vector';

type Side = [from: number, to: number];

/**
 * Counter-clockwise triangles over what the rings enclose, as indices into all their points and then the `inner` ones.
 * Gives `undefined` where the rings cross each other.
 */
export function constrainedDelaunay(rings: Vec2[][], inner: Vec2[]): number[] | undefined {
  const all = [...rings.flat(), ...inner];
  const { kept, numbers } = distinctPlaces(all);
  const sides: Side[] = [];
  let start = 0;
  for (const { length } of rings) {
    for (let at = 0; at < length; at++) {
      const side: Side = [numbers[start + at], numbers[start + ((at + 1) % length)]];
      if (side[0] !== side[1]) sides.push(side);
    }
    start += length;
  }
  const triangulation = Delaunator.from(kept.map((at) => all[at]));
  try {
    new Constrainautor(triangulation, sides);
  } catch {
    return undefined;
  }
  return enclosed(triangulation, sides, kept.length).map((point) => kept[point]);
}

/** The triangulation takes each place once, though a ring may pass it twice. `numbers` leads into `kept`. */
function distinctPlaces(points: Vec2[]): { kept: number[]; numbers: number[] } {
  const order = points.map((_, at) => at).sort((a, b) => points[a][0] - points[b][0] || points[a][1] - points[b][1]);
  const firsts = points.map((_, at) => at);
  for (let rank = 1; rank < order.length; rank++) {
    const [before, here] = [points[order[rank - 1]], points[order[rank]]];
    if (before[0] === here[0] && before[1] === here[1]) firsts[order[rank]] = firsts[order[rank - 1]];
  }
  const kept: number[] = [];
  const numbers: number[] = [];
  firsts.forEach((first, at) => numbers.push(first === at ? kept.push(at) - 1 : numbers[first]));
  return { kept, numbers };
}

/** The triangles that an odd number of sides part from the outside. */
function enclosed(
  { triangles, halfedges }: Pick<Delaunator<Vec2>, 'triangles' | 'halfedges'>,
  sides: Side[],
  count: number,
): number[] {
  const keyOf = (a: number, b: number): number => Math.min(a, b) * count + Math.max(a, b);
  const walls = new Set<number>();
  for (const [a, b] of sides) if (!walls.delete(keyOf(a, b))) walls.add(keyOf(a, b));
  const isWall = (edge: number): boolean =>
    walls.has(keyOf(triangles[edge], triangles[edge % 3 === 2 ? edge - 2 : edge + 1]));
  const hull = halfedges.indexOf(-1);
  const inside = new Map<number, boolean>(hull < 0 ? [] : [[hull - (hull % 3), isWall(hull)]]);
  const found: number[] = [];
  for (const [first, isInside] of inside) {
    // Delaunator winds clockwise when Y points up.
    if (isInside) found.push(triangles[first], triangles[first + 2], triangles[first + 1]);
    for (let edge = first; edge < first + 3; edge++) {
      const twin = halfedges[edge];
      if (twin >= 0 && !inside.has(twin - (twin % 3))) inside.set(twin - (twin % 3), isInside !== isWall(edge));
    }
  }
  return found;
}
