import { column, transformDirection, transformPoint, type Matrix } from '../../base/matrix';
import {
  addScaled,
  cross,
  distance,
  dot,
  length,
  normalize,
  scale,
  subtract,
  Z_AXIS,
  type Vec3,
} from '../../base/vector';
import {
  COAXIAL_RADIANS,
  CONCENTRIC_SHARE,
  MOST_FLUSH_METRES,
  SAME_ARC_END_METRES,
  THIN_WALL_IN_SAGS,
} from '../tolerances';
import { arcChords } from './level-of-detail';
import { evenSteps } from './steps';

const TURN = 2 * Math.PI;
/** A direction that no drawing favours, along which to sort axes. */
const SORTING_AXIS: Vec3 = [0.5377, 0.6619, 0.5223];
/** Every arc of a family gets the corners of all, so a family without limit could grow with the square of its size. */
const MAX_ENDS = 512;
const MAX_COMPARED = 64;

/** An ellipse about a frame's origin, with the semi-axes `a` and `b` along the frame's X and Y. */
export interface ArcShape {
  frame: Matrix;
  a: number;
  b: number;
  /** For the turn of a solid of revolution, which sweeps circles of many radii: the least of them. */
  leastRadius?: number;
}

/** A stretch of an ellipse, in the frame of the item. */
export interface Arc {
  center: Vec3;
  /** The semi-axes. */
  x: Vec3;
  y: Vec3;
  radius: number;
  leastRadius: number;
  from: number;
  to: number;
}

export function placedArc({ frame, a, b, leastRadius }: ArcShape, from: number, to: number, outer: Matrix): Arc {
  const x = transformDirection(outer, scale(column(frame, 0), a));
  const y = transformDirection(outer, scale(column(frame, 1), b));
  const radius = Math.max(length(x), length(y));
  const least = leastRadius === undefined ? radius : (radius * leastRadius) / a;
  return { center: transformPoint(outer, column(frame, 3)), x, y, radius, leastRadius: least, from, to };
}

export const arcKey = ({ center, x, y }: Arc): string => `${center.join()} ${x.join()} ${y.join()}`;

const axisOf = ({ x, y }: Arc): Vec3 => normalize(cross(x, y)) ?? Z_AXIS;
const pointAt = ({ center, x, y }: Arc, angle: number): Vec3 =>
  addScaled(addScaled(center, x, Math.cos(angle)), y, Math.sin(angle));

/** The angle at which an arc passes a point, seen along its axis. */
function angleAt({ center, x, y }: Arc, point: Vec3): number {
  const arm = subtract(point, center);
  return Math.atan2(dot(arm, y) / dot(y, y), dot(arm, x) / dot(x, x));
}

const withinTurn = (angle: number): number => angle - TURN * Math.floor(angle / TURN);

/** Arcs about one axis that share their corners: the ends of all, and even steps between those. */
export class ArcFamily {
  private readonly corners: Vec3[];
  /** As an angle. */
  private readonly sameEnd: number;

  constructor(arcs: Arc[], metres: number) {
    const largest = arcs.reduce((most, arc) => (arc.radius > most.radius ? arc : most));
    this.sameEnd = Math.min(SAME_ARC_END_METRES / metres / largest.radius, COAXIAL_RADIANS);
    const ends = arcs.flatMap((arc) => [arc.from, arc.to].map((end) => angleAt(largest, pointAt(arc, end))));
    // A whole circle keeps its bounds if it has a corner at each quarter.
    if (largest.to - largest.from >= TURN - this.sameEnd) ends.push(...evenSteps(0, TURN, 4));
    const distinct = this.apart(ends.map(withinTurn)).slice(0, MAX_ENDS);
    if (distinct.length > 1 && distinct[0] + TURN - distinct.at(-1)! <= this.sameEnd) distinct.pop();
    this.corners = distinct.flatMap((end, at) => {
      const next = distinct[at + 1] ?? distinct[0] + TURN;
      const steps = evenSteps(end, next, arcChords(largest.radius * metres, next - end));
      return steps.slice(0, -1).map((angle) => pointAt(largest, angle));
    });
  }

  stepsOf(arc: Arc): number[] {
    const { from, to } = arc;
    const inner = this.corners
      .map((corner) => from + withinTurn(angleAt(arc, corner) - from))
      .filter((angle) => angle > from + this.sameEnd && angle < to - this.sameEnd);
    return [from, ...inner.sort((a, b) => a - b), to];
  }

  private apart(angles: number[]): number[] {
    const kept: number[] = [];
    for (const angle of angles.sort((a, b) => a - b)) {
      if (kept.length === 0 || angle - kept[kept.length - 1] > this.sameEnd) kept.push(angle);
    }
    return kept;
  }
}

/** By key, the arcs whose chords must match those of others and do not, with the family that they are in. */
export function familiesOf(arcs: Arc[], metres: number): Map<string, ArcFamily> {
  const families = new Map<string, ArcFamily>();
  const simple = arcs.filter(({ from, to, radius }) => to > from && to - from < TURN + COAXIAL_RADIANS && radius > 0);
  for (const members of coaxialGroups(simple).flatMap((group) => byRadius(group, metres))) {
    if (members.every((arc) => isAlike(arc, members[0], metres))) continue;
    if (!anyAbreast(members)) continue;
    const family = new ArcFamily(members, metres);
    if (members.every((arc) => hasOwnSteps(arc, family, metres))) continue;
    for (const arc of members) families.set(arcKey(arc), family);
  }
  return families;
}

const ownChords = ({ radius, from, to }: Arc, metres: number): number => arcChords(radius * metres, to - from);

/** The quick test, for the usual case of one arc drawn several times along its axis. */
function isAlike(arc: Arc, other: Arc, metres: number): boolean {
  const isParallel = (side: 'x' | 'y'): boolean => arc[side].every((value, axis) => value === other[side][axis]);
  const isSameStretch = arc.from === other.from && arc.to === other.to;
  return isSameStretch && isParallel('x') && isParallel('y') && ownChords(arc, metres) === ownChords(other, metres);
}

/** Whether two of the arcs pass the same angles, and do not just follow each other. */
function anyAbreast(arcs: Arc[]): boolean {
  const [first] = arcs;
  const stretches = arcs
    .map((arc) => {
      const sweep = arc.to - arc.from;
      return { start: withinTurn(angleAt(first, pointAt(arc, arc.from + sweep / 2)) - sweep / 2), sweep };
    })
    .sort((a, b) => a.start - b.start);
  return stretches.some(
    ({ start, sweep }, at) => start + sweep > (stretches[at + 1]?.start ?? stretches[0].start + TURN) + COAXIAL_RADIANS,
  );
}

function hasOwnSteps(arc: Arc, family: ArcFamily, metres: number): boolean {
  const own = evenSteps(arc.from, arc.to, ownChords(arc, metres));
  const shared = family.stepsOf(arc);
  const slack = SAME_ARC_END_METRES / metres / arc.radius;
  return own.length === shared.length && own.every((angle, at) => Math.abs(angle - shared[at]) <= slack);
}

function coaxialGroups(arcs: Arc[]): Arc[][] {
  const lines = arcs.map((arc) => {
    const axis = axisOf(arc);
    const offset = subtract(arc.center, arcs[0].center);
    const foot = addScaled(offset, axis, -dot(offset, axis));
    return { arc, axis, foot, rank: dot(foot, SORTING_AXIS) };
  });
  const groups: { line: (typeof lines)[number]; members: Arc[] }[] = [];
  for (const line of lines.sort((a, b) => a.rank - b.rank)) {
    const reach = line.arc.radius * CONCENTRIC_SHARE;
    let found: Arc[] | undefined;
    for (let at = groups.length - 1; !found && at >= Math.max(0, groups.length - MAX_COMPARED); at--) {
      const other = groups[at].line;
      if (line.rank - other.rank > reach) break;
      const isCoaxial =
        distance(line.foot, other.foot) <= reach && length(cross(line.axis, other.axis)) <= COAXIAL_RADIANS;
      if (isCoaxial) found = groups[at].members;
    }
    if (found) found.push(line.arc);
    else groups.push({ line, members: [line.arc] });
  }
  return groups.map(({ members }) => members).filter((members) => members.length > 1);
}

/** Splits coaxial arcs where the wall between two is so thick that their chords make no difference. */
function byRadius(arcs: Arc[], metres: number): Arc[][] {
  const groups: Arc[][] = [];
  let reached = -Infinity;
  for (const arc of arcs.sort((a, b) => a.leastRadius - b.leastRadius)) {
    if (arc.leastRadius > reached) groups.push([]);
    groups[groups.length - 1].push(arc);
    const sag = arc.radius * (1 - Math.cos((arc.to - arc.from) / ownChords(arc, metres) / 2));
    reached = Math.max(reached, arc.radius + Math.max(sag * THIN_WALL_IN_SAGS, MOST_FLUSH_METRES / metres));
  }
  return groups.filter((members) => members.length > 1);
}
