import { angleBetween, distance, subtract, type Vec3 } from '../../base/vector';
import { arcThroughPoints, distanceToCircle } from './circle';

type Line = [Vec3, Vec3];

/** In metres. */
const WELD = 1e-5;
/** In radians. A smaller turn is rounding. */
const STRAIGHT = 5e-4;
/** A curve whose chords turn by more than this is a polygon. Twelve chords make a circle, and eight an octagon. */
const SHARPEST_CURVE = (31 * Math.PI) / 180;
/** As shares of a chord: how much those of one curve and of an evenly divided arc differ, and how far off its circle they end. */
const LIKE_CHORD = 0.3;
const SAME_CHORD = 0.02;
const ON_CIRCLE = 0.002;
/** Two chords fit some circle whatever they are. */
const LEAST_CHORDS = 3;

/**
 * The whole edge that one of a shape's lines is a piece of: the two ends of a straight edge, or the points along a
 * circular arc. The points of a whole circle end with the first again.
 */
export function traceEdge(lines: readonly Line[], picked: Line): Vec3[] {
  const neighbours = neighboursIn(lines);
  const straight = extended(picked, neighbours, (before, end, next) => turnAt(before, end, next) < STRAIGHT);
  const ends: Line = [straight[0], straight.at(-1)!];
  // A long, flat arc turns little at each point, and is not straight for all that.
  const isStraight = straight.every(
    (point) => distance(ends[0], point) + distance(point, ends[1]) < distance(...ends) + WELD,
  );
  return arcFrom(picked, neighbours) ?? (isStraight ? ends : picked);
}

function arcFrom(picked: Line, neighbours: (point: Vec3) => Vec3[]): Vec3[] | undefined {
  const chord = distance(...picked);
  const curveWithin = (spread: number): Vec3[] =>
    extended(picked, neighbours, (before, end, next) => {
      const turn = turnAt(before, end, next);
      return turn > STRAIGHT && turn < SHARPEST_CURVE && Math.abs(distance(end, next) / chord - 1) < spread;
    });
  const isArc = (points: Vec3[]): boolean => {
    const circle = points.length > LEAST_CHORDS ? arcThroughPoints(points) : undefined;
    const tolerance = Math.max(WELD * 2, chord * ON_CIRCLE);
    return circle !== undefined && points.every((point) => distanceToCircle(circle, point) < tolerance);
  };
  const [curve, evenPart] = [curveWithin(LIKE_CHORD), curveWithin(SAME_CHORD)];
  if (isArc(curve)) return curve;
  // A cut shortens the last chord of an arc. More chords than those off the circle make another curve, such as an ellipse.
  return curve.length - evenPart.length <= 2 && isArc(evenPart) ? evenPart : undefined;
}

const turnAt = (before: Vec3, corner: Vec3, next: Vec3): number =>
  angleBetween(subtract(corner, before), subtract(next, corner));

/** Carries a line on at both ends for as long as a next line passes the test, or until it meets itself. */
function extended(
  line: Line,
  neighbours: (point: Vec3) => Vec3[],
  goesOn: (before: Vec3, end: Vec3, next: Vec3) => boolean,
): Vec3[] {
  const points = [...line];
  const passed = new Set(line.map(keyOf));
  for (let side = 0; side < 2; side++, points.reverse()) {
    for (;;) {
      const [before, end] = points.slice(-2);
      const next = neighbours(end).find((other) => goesOn(before, end, other));
      if (next && keyOf(next) === keyOf(points[0])) return [...points, points[0]];
      if (!next || passed.has(keyOf(next))) break;
      passed.add(keyOf(next));
      points.push(next);
    }
  }
  return points;
}

const keyOf = (point: Vec3): string => point.map((value) => Math.round(value / WELD)).join();

function neighboursIn(lines: readonly Line[]): (point: Vec3) => Vec3[] {
  const byKey = new Map<string, Vec3[]>();
  for (const [a, b] of lines) {
    for (const [from, to] of distance(a, b) > WELD
      ? [
          [a, b],
          [b, a],
        ]
      : []) {
      if (!byKey.get(keyOf(from))?.push(to)) byKey.set(keyOf(from), [to]);
    }
  }
  return (point) => byKey.get(keyOf(point)) ?? [];
}
