import {
  column,
  transformDirection,
  fromAxes,
  invertAffine,
  multiply,
  transformPoint,
  translation,
  type Matrix,
} from '../../base/matrix';
import { cross, distance, length, normalize, ORIGIN, scale, subtract, type Vec3 } from '../../base/vector';
import { centreOf, diagonalOf, type PolyhedronBounds } from '../../geometry/polyhedra/bounds';
import { toWorld } from '../../geometry/summaries';
import { boundsOfBody, hasSameMeshes, moveBody, type DrawnBody } from '../../geometry/sameness/drawn-body';
import { isSameSurface } from '../../geometry/sameness/same-surface';

/** A body with the frame that its element is placed by. */
export interface PlacedBody {
  body: DrawnBody;
  frame?: Matrix;
}

export interface Displacement {
  /** What takes the old body to the new one's place, if it moved, turned or was mirrored. */
  motion?: Matrix;
  isReshaped: boolean;
}

/** Vertices are floats, which hold about this share of a shape's size. */
const FLOAT_NOISE = 4e-7;
const UNIT_BOX: PolyhedronBounds = [0, 0, 0, 1, 1, 1];

function verticesOf(body: DrawnBody): Vec3[] {
  return body.flatMap(({ shape, part }) => {
    const points = toWorld(shape.positions, part.matrix);
    return Array.from({ length: points.length / 3 }, (_, at): Vec3 => [
      points[at * 3],
      points[at * 3 + 1],
      points[at * 3 + 2],
    ]);
  });
}

function farthest(points: Vec3[], measure: (point: Vec3) => number): number {
  const sizes = points.map(measure);
  return sizes.reduce((best, size, at) => (size > sizes[best] ? at : best), 0);
}

function frameThrough(origin: Vec3, onX: Vec3, inPlane: Vec3, handedness: number): Matrix | undefined {
  const x = normalize(subtract(onX, origin));
  const z = x && normalize(cross(x, subtract(inPlane, origin)));
  return z && fromAxes(x, cross(z, x), scale(z, handedness), origin);
}

const motionBetween = (from?: Matrix, to?: Matrix): Matrix | undefined =>
  from && to && multiply(to, invertAffine(from));

/** Some exporters move the vertices and not the placement. Three that are far apart then give the motion. */
function* motionsOfVertices(old: DrawnBody, now: DrawnBody): Generator<Matrix | undefined> {
  const isAlike =
    old.length === now.length &&
    old.every(({ shape }, at) => shape.positions.length === now[at].shape.positions.length);
  if (!isAlike) return;
  const [from, to] = [verticesOf(old), verticesOf(now)];
  const second = farthest(from, (point) => distance(point, from[0]));
  const third = farthest(from, (point) => length(cross(subtract(point, from[0]), subtract(from[second], from[0]))));
  for (const handedness of [1, -1]) {
    yield motionBetween(
      frameThrough(from[0], from[second], from[third], 1),
      frameThrough(to[0], to[second], to[third], handedness),
    );
  }
}

function* likelyTurns(old: PlacedBody, now: PlacedBody): Generator<Matrix | undefined> {
  yield motionBetween(old.frame, now.frame);
  yield* motionsOfVertices(old.body, now.body);
}

const misfit = (a: PolyhedronBounds, b: PolyhedronBounds): number => Math.hypot(...a.map((side, at) => side - b[at]));

/** How far both sides of the box went the same way, along each of the old frame's axes. Growth at one end is no move. */
function sharedShift(old: DrawnBody, now: DrawnBody, frame: Matrix): Vec3 {
  const [from, to] = [old, now].map((body) => boundsOfBody(moveBody(body, invertAffine(frame))));
  const along = (axis: number): number => {
    const [low, high] = [to[axis] - from[axis], to[axis + 3] - from[axis + 3]];
    return low * high > 0 ? Math.sign(low) * Math.min(Math.abs(low), Math.abs(high)) : 0;
  };
  return transformDirection(frame, [along(0), along(1), along(2)]);
}

/** A new shape has moved as well if it went along with its frame, or if it is somewhere else entirely. */
function motionOfNewShape(old: PlacedBody, now: PlacedBody, shift: Matrix, tolerance: number): Matrix | undefined {
  const [from, to] = [boundsOfBody(old.body), boundsOfBody(now.body)];
  const motion = motionBetween(old.frame, now.frame);
  if (motion && movesAnything(motion, from, tolerance)) {
    const isNearer = misfit(boundsOfBody(moveBody(old.body, motion)), to) < misfit(from, to);
    const turns = movesAnything(
      fromAxes(column(motion, 0), column(motion, 1), column(motion, 2), ORIGIN),
      UNIT_BOX,
      tolerance,
    );
    if (turns && isNearer) return motion;
    const shared = sharedShift(old.body, now.body, old.frame!);
    if (length(shared) > tolerance) return isNearer ? motion : translation(shared);
  }
  return distance(centreOf(from), centreOf(to)) > (diagonalOf(from) + diagonalOf(to)) / 2 ? shift : undefined;
}

/** How a body differs from its old self, if it does. Only surfaces decide: frames merely suggest motions to try. */
export function displacementOf(old: PlacedBody, now: PlacedBody, wanted: number): Displacement | undefined {
  if (hasSameMeshes(old.body, now.body, wanted)) return undefined;
  const [from, to] = [centreOf(boundsOfBody(old.body)), centreOf(boundsOfBody(now.body))];
  const tolerance = Math.max(wanted, FLOAT_NOISE * Math.max(1, diagonalOf(boundsOfBody(old.body))));
  const shift = translation(subtract(to, from));
  const shifted = distance(from, to) > tolerance ? moveBody(old.body, shift) : undefined;
  // Asked first, so that the allowance for curved faces cannot hide a small move.
  if (shifted && hasSameMeshes(shifted, now.body, tolerance / 2)) return { motion: shift, isReshaped: false };
  if (isSameSurface(old.body, now.body, tolerance)) return undefined;
  if (shifted && isSameSurface(shifted, now.body, tolerance)) return { motion: shift, isReshaped: false };
  for (const motion of likelyTurns(old, now)) {
    if (!motion || !movesAnything(motion, boundsOfBody(old.body), tolerance)) continue;
    if (isSameSurface(moveBody(old.body, motion), now.body, tolerance)) return { motion, isReshaped: false };
  }
  return { motion: motionOfNewShape(old, now, shift, tolerance), isReshaped: true };
}

function movesAnything(motion: Matrix, bounds: PolyhedronBounds, tolerance: number): boolean {
  return [0, 1, 2, 3, 4, 5, 6, 7].some((corner) => {
    const point = [0, 1, 2].map((axis) => bounds[axis + 3 * ((corner >> axis) & 1)]) as Vec3;
    return distance(point, transformPoint(motion, point)) > tolerance;
  });
}
