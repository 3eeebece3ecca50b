import { distance } from '../../../base/vector';
import { angleAt, polygonSize } from '../../../viewer/measure/quantities';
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

/** Of a distance, an angle or an area. */
export function readingOf({ kind, points }: Measurement, units: Units): Readout {
  const length = (metres: number): string => formatLength(metres, units);
  if (kind === 'angle') return { value: formatAngle(angleAt(points)), rows: [] };
  if (kind === 'distance') {
    const [from, to] = points;
    const rows = ['X', 'Y', 'Z'].map((name, axis): ReadoutRow => [`Δ${name}`, length(Math.abs(to[axis] - from[axis]))]);
    return { value: length(distance(from, to)), rows };
  }
  const { area, perimeter, warp, crossesItself } = polygonSize(points);
  const rows: ReadoutRow[] = [['Perimeter', length(perimeter)]];
  if (crossesItself) return { value: 'Sides cross', rows };
  if (warp <= FLAT) return { value: formatArea(area, units), rows };
  return { value: `≈ ${formatArea(area, units)}`, rows: [...rows, ['Out of plane', length(warp)]] };
}
