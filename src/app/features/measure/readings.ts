import { distance } from '../../../base/vector';
import { arcThroughPoints } from '../../../viewer/measure/circle';
import { angleAt, polygonSize } from '../../../viewer/measure/quantities';
import type { Vec3 } from '../../../viewer/types';
import type { Measurement } from './measure-store';
import { formatAngle, formatArea, formatLength, type Units } from './units';

export type ReadoutRow = [name: string, value: string];

/** A measurement in words: its main value, and what else there is to know. */
export interface Readout {
  value: string;
  rows: ReadoutRow[];
}

/** An outline whose corners stray more than this from one plane, in metres, is not flat. */
const FLAT = 0.002;

/** Of any kind but a point. */
export function readingOf({ kind, points }: Measurement, units: Units): Readout {
  const length = (metres: number): string => formatLength(metres, units);
  if (kind === 'angle') return { value: formatAngle(angleAt(points)), rows: [] };
  if (kind === 'room') return { value: '', rows: roomRows(points, length) };
  if (kind === 'edge' && points.length > 2) return arcReading(points, length);
  if (kind !== 'area') {
    const [from, to] = points;
    if (kind === 'gap' && distance(from, to) === 0) return { value: 'They touch or overlap', rows: [] };
    const rows = ['X', 'Y', 'Z'].map((name, axis): ReadoutRow => [`Δ${name}`, length(Math.abs(to[axis] - from[axis]))]);
    return { value: length(distance(from, to)), rows };
  }
  const { area, perimeter, warp, crossesItself } = polygonSize(points);
  const rows: ReadoutRow[] = [['Perimeter', length(perimeter)]];
  if (crossesItself) return { value: 'Sides cross', rows };
  if (warp <= FLAT) return { value: formatArea(area, units), rows };
  return { value: `≈ ${formatArea(area, units)}`, rows: [...rows, ['Out of plane', length(warp)]] };
}

function arcReading(points: Vec3[], length: (metres: number) => string): Readout {
  const arc = arcThroughPoints(points);
  if (!arc) return { value: 'Not an arc', rows: [] };
  const { radius, angle } = arc;
  return {
    value: `R ${length(radius)}`,
    rows: [
      ['Diameter', length(radius * 2)],
      ['Arc length', length(radius * angle)],
      ['Angle', formatAngle((angle * 180) / Math.PI)],
    ],
  };
}

/** The width, depth and height of a room: for each, those of its two ends that meet a surface. */
export function roomSpans([origin, ...ends]: Vec3[]): Vec3[][] {
  return [0, 2, 4].map((at) => ends.slice(at, at + 2).filter((end) => distance(end, origin) > 0));
}

const SPAN_NAMES = [
  ['Width', 'Left, right'],
  ['Depth', 'Front, back'],
  ['Height', 'Below, above'],
];

function roomRows(points: Vec3[], length: (metres: number) => string): ReadoutRow[] {
  const [origin, ...ends] = points;
  const spans = roomSpans(points);
  const reachOf = (end: Vec3): string => (distance(end, origin) > 0 ? length(distance(end, origin)) : 'open');
  return [
    ...spans.map(([from, to], axis): ReadoutRow => [SPAN_NAMES[axis][0], to ? length(distance(from, to)) : 'Open']),
    ...spans.map((_, axis): ReadoutRow => [
      SPAN_NAMES[axis][1],
      ends
        .slice(axis * 2, axis * 2 + 2)
        .map(reachOf)
        .join(', '),
    ]),
  ];
}
