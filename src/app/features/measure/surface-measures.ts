import { addScaled, angleBetween, dot, subtract } from '../../../base/vector';
import type { Hit, Probe } from '../../../viewer/probe';
import type { ScreenPoint, Vec3 } from '../../../viewer/types';
import type { ElementRef } from '../../core/element-set';
import { outlineOf } from '../../core/outline';
import { POINT_COUNTS, type MeasureKind } from './measure-store';
import { formatAngle } from './units';

/** What a click gives: a measurement's points, the first of two hits, a reason why not, or nothing if it missed. */
export type MeasureOutcome = { points: Vec3[] } | { first: Hit } | { refusal: string } | null;

type SurfaceMeasure = (probe: Probe, place: ScreenPoint, first: Hit | undefined) => MeasureOutcome;

/** In degrees. Over ten metres, it makes less than two centimetres. */
const PARALLEL = 0.1;

function isAir({ model, id }: ElementRef): boolean {
  const row = outlineOf(model)?.rowOf(id);
  return row !== undefined && ['space', 'opening'].includes(outlineOf(model)!.classAt(row).kind);
}

const pointsIfAny = (points: Vec3[] | null): MeasureOutcome => points && { points };

const gap: SurfaceMeasure = (probe, place, first) => {
  const hit = probe.pick(place);
  if (!hit || !first) return hit && { first: hit };
  if (hit.model === first.model && hit.id === first.id) return { refusal: 'That is the same element. Click another.' };
  return pointsIfAny(probe.closestPoints([first], [hit]));
};

const faces: SurfaceMeasure = (probe, place, first) => {
  const hit = probe.pick(place);
  if (!hit?.normal) return null;
  if (!first) return { first: hit };
  const normal = first.normal!;
  const degrees = (angleBetween(normal, hit.normal) * 180) / Math.PI;
  const skew = Math.min(degrees, 180 - degrees);
  if (skew > PARALLEL)
    return { refusal: `That face is ${formatAngle(skew)} from parallel to the first. Click another.` };
  return { points: [addScaled(hit.point, normal, dot(subtract(first.point, hit.point), normal)), hit.point] };
};

const edge: SurfaceMeasure = (probe, place) => {
  const points = probe.edgeAt(place);
  if (!points) return null;
  const count = Math.min(points.length, POINT_COUNTS.edge[1]);
  return {
    points: Array.from({ length: count }, (_, at) => points[Math.round((at * (points.length - 1)) / (count - 1))]),
  };
};

/** The kinds that take faces, edges or whole elements, where the others take points. */
export const SURFACE_MEASURES: Partial<Record<MeasureKind, SurfaceMeasure>> = {
  gap,
  faces,
  edge,
  room: (probe, place) => pointsIfAny(probe.clearSizesAt(place, isAir)),
};
