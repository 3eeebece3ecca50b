import {
  add,
  addScaled,
  angleBetween,
  cross,
  distance,
  normalize,
  rotate,
  scale,
  subtract,
} from '../../../base/vector';
import type { Note } from '../../../viewer/notes/note';
import type { Vec3 } from '../../../viewer/types';
import { POINT_COUNTS, type Measurement } from './measure-store';
import { readingOf } from './readings';
import type { Units } from './units';

const ARC_CHORDS = 24;
/** The arc of an angle lies at this share of its shorter leg. */
const ARC_REACH = 0.35;

/** How a measurement, finished or not, is drawn. A point is known by its number in the list. */
export function notesOf(measurement: Measurement, number: number, units: Units): Note[] {
  const { kind, points } = measurement;
  const isWhole = points.length >= POINT_COUNTS[kind][0];
  const closed = kind === 'area' && isWhole;
  const notes: Note[] = [
    { kind: 'path', points, color: 'measure', closed, filled: closed },
    ...points.map((at): Note => ({ kind: 'mark', at })),
  ];
  if (!isWhole) return notes;
  if (kind === 'point') return [...notes, { kind: 'value', at: points[0], text: `Point ${number}`, raised: true }];

  const text = readingOf(measurement, units).value;
  if (kind === 'angle') {
    const arc = arcOf(points);
    return [
      ...notes,
      { kind: 'path', points: arc, color: 'measure', thin: true },
      { kind: 'value', at: arc[ARC_CHORDS / 2], text },
    ];
  }
  const middle = scale(points.reduce(add), 1 / points.length);
  return [...(kind === 'distance' ? axisLegs(points) : []), ...notes, { kind: 'value', at: middle, text }];
}

/** The way from one point to the other along X, Y and Z, unless it is along one of them already. */
function axisLegs([from, to]: Vec3[]): Note[] {
  const corners: Vec3[] = [from, [to[0], from[1], from[2]], [to[0], to[1], from[2]], to];
  const legs = (['x', 'y', 'z'] as const).flatMap((color, axis): Note[] =>
    Math.abs(to[axis] - from[axis]) > 1e-4
      ? [{ kind: 'path', points: corners.slice(axis, axis + 2), color, thin: true, dashed: true }]
      : [],
  );
  return legs.length > 1 ? legs : [];
}

function arcOf([first, corner, last]: Vec3[]): Vec3[] {
  const [from, to] = [subtract(first, corner), subtract(last, corner)];
  const radius = Math.min(distance(first, corner), distance(last, corner)) * ARC_REACH;
  const axis = normalize(cross(from, to));
  return Array.from({ length: ARC_CHORDS + 1 }, (_, chord) =>
    axis
      ? addScaled(corner, rotate(normalize(from)!, axis, (angleBetween(from, to) * chord) / ARC_CHORDS), radius)
      : corner,
  );
}
