import {
  add,
  addScaled,
  angleBetween,
  cross,
  distance,
  lerp,
  normalize,
  rotate,
  scale,
  subtract,
} from '../../../base/vector';
import { arcThroughPoints } from '../../../viewer/measure/circle';
import type { Note } from '../../../viewer/notes/note';
import type { Vec3 } from '../../../viewer/types';
import { POINT_COUNTS, type Measurement } from './measure-store';
import { readingOf, roomSpans } from './readings';
import { formatLength, type Units } from './units';

/** In metres. The clicked face itself is a room's nearest surface, and needs no line. */
const SHORTEST_SPAN = 0.001;
const ARC_CHORDS = 24;
/** The arc of an angle lies at this share of its shorter leg. */
const ARC_REACH = 0.35;

/** How a measurement, finished or not, is drawn. A point is known by its number in the list. */
export function notesOf(measurement: Measurement, number: number, units: Units): Note[] {
  const { kind, points } = measurement;
  const isWhole = points.length >= POINT_COUNTS[kind][0];
  if (kind === 'room') return roomNotes(points, units);
  if (kind === 'edge' && points.length > 2) return arcNotes(points, readingOf(measurement, units).value);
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

function roomNotes(points: Vec3[], units: Units): Note[] {
  const [origin] = points;
  return roomSpans(points).flatMap((ends): Note[] => {
    const [from = origin, to = origin] = ends;
    if (distance(from, to) < SHORTEST_SPAN) return [];
    const isOpen = ends.length === 1;
    // On its longer arm, so that the three values do not cover each other where they cross.
    const at = lerp(origin, distance(origin, from) > distance(origin, to) ? from : to, 0.6);
    return [
      { kind: 'path', points: [from, to], color: 'measure', dashed: isOpen },
      ...ends.map((end): Note => ({ kind: 'mark', at: end })),
      { kind: 'value', at, text: formatLength(distance(from, to), units) },
    ];
  });
}

function arcNotes(points: Vec3[], text: string): Note[] {
  const middle = points[points.length >> 1];
  const center = arcThroughPoints(points)?.center ?? middle;
  return [
    { kind: 'path', points, color: 'measure' },
    { kind: 'path', points: [center, middle], color: 'measure', thin: true, dashed: true },
    { kind: 'mark', at: center },
    { kind: 'value', at: middle, text, raised: true },
  ];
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
