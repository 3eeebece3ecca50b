/**
 * Whether two elements overlap by more than a tolerance, and by how much.
 *
 * Two convex solids have an exact answer. For all others, the question is asked at points inside the overlap: is there
 * a direction in which a move of the tolerance would part the two here? A pipe that is a little too wide for its hole
 * passes everywhere, though no one move frees it. A thin bar through a thin plate fails, though neither lies deep in
 * the other.
 */
import { column } from '../../base/matrix';
import { addScaled, distance, dot, length, normalize, scale, subtract, type Vec3 } from '../../base/vector';
import { centreOf, volumeOfBox } from '../polyhedra/bounds';
import { closestPoint } from '../spatial/point-queries';
import { WELD_METRES } from '../tolerances';
import { addDirection, convexDepth } from './convex';
import { findCrossings, type Crossing, type Face } from './crossings';
import { faceExtent, solidExtent, stepsToFaces } from './extents';
import { enclosedProbes, holds, probesFrom, type ColliderPair, type OverlapProbe } from './probes';

export interface Overlap {
  /** The least move that would about clear it. */
  depth: number;
  /** It lies in both. */
  point: Vec3;
}

/** A sheet is followed this many tolerances from a probe. One that rises less over that way lies along the surface. */
const SHEET_REACH = 4;
/** So many crossings, spread over all, are probed for the depth. */
const DEPTH_CROSSINGS = 6;
/** The cosine from which two directions of a move give about the same depth. */
const SIMILAR_DIRECTION = 0.9995;

/** How far the second must move in a direction to leave the first, on the line through a probe. */
function moveAt({ point, faces }: OverlapProbe, pair: ColliderPair, direction: Vec3, sheetRadius: number): number {
  return pair.reduce((sum, { mesh, isSolid }, side) => {
    const towards = side === 0 ? direction : scale(direction, -1);
    return sum + (isSolid ? solidExtent(mesh, point, towards) : faceExtent(faces[side]!, point, towards, sheetRadius));
  }, 0);
}

/** A short move ends at a face nearby, so only the ways to those are tried. */
function isDeep(probe: OverlapProbe, pair: ColliderPair, tolerance: number): boolean {
  const steps = pair.map(({ mesh, isSolid }, side): Vec3[] => {
    if (isSolid) return stepsToFaces(mesh, probe.point, tolerance).map((step) => scale(step, side === 0 ? 1 : -1));
    const { normal } = probe.faces[side]!;
    return [normal, scale(normal, -1)];
  });
  // A point on a solid's face is as much outside it as inside.
  if (steps.some((own, side) => pair[side].isSolid && own.some((step) => length(step) < WELD_METRES))) return false;
  const clears = (step: Vec3): boolean => {
    const direction = normalize(step);
    return direction !== undefined && moveAt(probe, pair, direction, tolerance * SHEET_REACH) <= tolerance;
  };
  const isBuried = steps.some((own) => own.length === 0);
  const nearestFirst = isBuried ? [] : steps.flat().sort((a, b) => length(a) - length(b));
  return !nearestFirst.some(clears) && pair.every((collider) => holds(collider, probe.point));
}

/** By how far each of the two faces reaches behind the other. */
function deepestFirst(crossings: Crossing[]): Crossing[] {
  const reachOf = ({ corners }: Face, { normal }: Face, point: Vec3): number =>
    Math.max(...corners.map((corner) => dot(subtract(point, corner), normal)));
  return crossings
    .map((crossing) => {
      const { point, faces } = crossing;
      return { crossing, reach: Math.min(reachOf(faces[0], faces[1], point), reachOf(faces[1], faces[0], point)) };
    })
    .sort((a, b) => b.reach - a.reach)
    .map(({ crossing }) => crossing);
}

function firstDeepProbe(crossings: Crossing[], pair: ColliderPair, tolerance: number): OverlapProbe | undefined {
  for (const crossing of crossings) {
    for (const probe of probesFrom(crossing, pair)) if (isDeep(probe, pair, tolerance)) return probe;
  }
  for (const probe of enclosedProbes(pair)) if (isDeep(probe, pair, tolerance)) return probe;
  return undefined;
}

/** The first crossing, and some more, each as far as can be from those before it. */
function spreadOut(crossings: Crossing[]): Crossing[] {
  const gaps = crossings.map(() => Infinity);
  return Array.from({ length: Math.min(DEPTH_CROSSINGS, crossings.length) }, () => {
    const chosen = crossings[gaps.reduce((best, gap, at) => (gap > gaps[best] ? at : best), 0)];
    crossings.forEach(({ point }, at) => (gaps[at] = Math.min(gaps[at], distance(point, chosen.point))));
    return chosen;
  });
}

/** Square to the faces at the probes, to the nearest faces, and along the elements' own axes. */
function likelyMoves(probes: OverlapProbe[], pair: ColliderPair): Vec3[] {
  const [{ point }] = probes;
  const candidates = [
    ...pair.map(({ mesh }) => subtract(closestPoint(mesh, point)!.point, point)),
    ...probes.flatMap(({ faces }) => faces.flatMap((face) => (face ? [face.normal] : []))),
    ...pair.flatMap(({ mesh }) => [0, 1, 2].map((axis) => column(mesh.instances[0].matrix, axis))),
  ];
  const directions: Vec3[] = [];
  for (const candidate of candidates) addDirection(directions, normalize(candidate), SIMILAR_DIRECTION);
  return directions.flatMap((direction) => [direction, scale(direction, -1)]);
}

/** The shortest of the likely moves that parts the two at every probe. */
function leastMove(probes: OverlapProbe[], pair: ColliderPair): number {
  let least = Infinity;
  for (const direction of likelyMoves(probes, pair)) {
    let move = 0;
    for (let at = 0; at < probes.length && move < least; at++) {
      move = Math.max(move, moveAt(probes[at], pair, direction, Infinity));
    }
    least = Math.min(least, move);
  }
  return least;
}

function probedOverlap(pair: ColliderPair, tolerance: number): Overlap | undefined {
  const crossings = deepestFirst(findCrossings(...pair));
  const deep = firstDeepProbe(crossings, pair, tolerance);
  if (!deep) return undefined;
  const others = spreadOut(crossings).flatMap((crossing) => [...probesFrom(crossing, pair)]);
  const probes = [deep, ...others.filter((probe) => isDeep(probe, pair, tolerance))];
  return { depth: Math.max(tolerance, leastMove(probes, pair)), point: deep.point };
}

/** The overlap of convex solids is convex, so it holds the mean of any of its points. */
function middleOfConvexOverlap(pair: ColliderPair): Vec3 {
  const points = findCrossings(...pair).map(({ point }) => point);
  const [a, b] = pair.map(({ mesh }) => mesh.bounds);
  if (points.length === 0) return centreOf(volumeOfBox(a) < volumeOfBox(b) ? a : b);
  return points.reduce((mean, point) => addScaled(mean, subtract(point, points[0]), 1 / points.length), points[0]);
}

export function overlapOf(pair: ColliderPair, tolerance: number): Overlap | undefined {
  const [a, b] = pair.map(({ mesh, isSolid }) => isSolid && mesh.instances.length === 1 && mesh.instances[0]);
  const depth = a && b ? convexDepth(a, b, tolerance) : undefined;
  if (depth === undefined) return probedOverlap(pair, tolerance);
  return depth > tolerance ? { depth, point: middleOfConvexOverlap(pair) } : undefined;
}
