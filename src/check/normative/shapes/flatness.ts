import { add, cross, dot, length, normalize, ORIGIN, subtract, type Vec3 } from '../../../base/vector';

/** Twice the loop's area, along its normal. Taken about its first corner, so that far coordinates lose no digits. */
function areaVector(loop: Vec3[]): Vec3 {
  let sum = ORIGIN;
  for (let at = 2; at < loop.length; at++)
    sum = add(sum, cross(subtract(loop[at - 1], loop[0]), subtract(loop[at], loop[0])));
  return sum;
}

const longest = (vectors: Vec3[]): Vec3 =>
  vectors.reduce((best, vector) => (length(vector) > length(best) ? vector : best), ORIGIN);

/** The normal of a large triangle of the corners. It serves a loop whose areas cancel, such as a figure of eight. */
function spanningNormal(loop: Vec3[]): Vec3 {
  const arms = loop.map((point) => subtract(point, loop[0]));
  const base = longest(arms);
  return longest(arms.map((arm) => cross(base, arm)));
}

/** The greatest distance of any corner from the plane with that normal through the middle of `outer`. */
function departure(loops: Vec3[][], outer: Vec3[], direction: Vec3): number | undefined {
  const normal = normalize(direction);
  if (!normal) return undefined;
  const heightOf = (point: Vec3): number => dot(subtract(point, outer[0]), normal);
  const middle = outer.reduce((sum, point) => sum + heightOf(point), 0) / outer.length;
  let most = 0;
  for (const loop of loops) for (const point of loop) most = Math.max(most, Math.abs(heightOf(point) - middle));
  return most;
}

/** How far a face's corners lie from the plane of its largest loop, if that is more than `precision`. */
export function warpOf(loops: Vec3[][], precision: number): number | undefined {
  if (loops.length === 0 || (loops.length === 1 && loops[0].length < 4)) return undefined;
  const areas = loops.map(areaVector);
  const largest = longest(areas);
  const outer = loops[Math.max(0, areas.indexOf(largest))];
  const fitted = departure(loops, outer, largest) ?? Infinity;
  if (fitted <= precision) return undefined;
  const warp = Math.min(fitted, departure(loops, outer, spanningNormal(outer)) ?? 0);
  return warp > precision ? warp : undefined;
}
