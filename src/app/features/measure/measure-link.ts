import { SNAP_KINDS } from '../../../viewer/types';
import { firstOf, setOf } from '../../core/element-set';
import { restoreElements, saveElements } from '../../core/saved-elements';
import { isRecord } from '../../core/storage';
import { isVec3, rounded } from '../../core/view/link-values';
import { type MeasureKind, type Measurement, POINT_COUNTS, type PointSource } from './measure-store';

/** More than anyone makes by hand; a link with more would only stall the page. */
const MOST_MEASUREMENTS = 1000;

export function saveMeasurements(measurements: Measurement[]): Promise<unknown[]> {
  return Promise.all(
    measurements.map(async ({ kind, points, source }) => ({
      kind,
      points: points.map((point) => rounded(point, 6)),
      ...(source && { ...source, element: source.element && (await saveElements(setOf([source.element]))) }),
    })),
  );
}

/** Keeps the sound ones of a saved list. */
export async function readMeasurements(list: unknown): Promise<Measurement[]> {
  const records = Array.isArray(list) ? list.slice(0, MOST_MEASUREMENTS).filter(isRecord) : [];
  return (await Promise.all(records.map(readMeasurement))).filter((measurement) => measurement !== undefined);
}

async function readMeasurement(saved: Record<string, unknown>): Promise<Measurement | undefined> {
  const { points } = saved;
  const kind = Object.keys(POINT_COUNTS).find((name): name is MeasureKind => name === saved.kind);
  if (!kind || !Array.isArray(points) || !points.every(isVec3)) return undefined;
  const [least, most] = POINT_COUNTS[kind];
  return points.length < least || points.length > most ? undefined : { kind, points, source: await readSource(saved) };
}

async function readSource({ element, snap, color }: Record<string, unknown>): Promise<PointSource | undefined> {
  const kind = SNAP_KINDS.find((name) => name === snap);
  if (!kind || typeof color !== 'string' || !/^#[\da-f]{6}$/.test(color)) return undefined;
  return { snap: kind, color, element: firstOf(await restoreElements(element)) };
}
