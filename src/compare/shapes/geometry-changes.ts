import { determinant, transformPoint, translation, type Matrix } from '../../base/matrix';
import { distance, subtract, type Vec3 } from '../../base/vector';
import { centreOf } from '../../geometry/polyhedra/bounds';
import { isSpatial, partsOf } from '../../model/structure';
import type { Entity } from '../../step/entity';
import type { VersionChange } from '../comparison';
import { worldFrameOf, originOf } from '../version';
import { boundsOfBody, hasSameMeshes, type DrawnBody } from '../../geometry/sameness/drawn-body';
import { displacementOf } from './motion';
import { withoutNoise, sizeOfBody } from './size';

export interface ShapedElement {
  element: Entity;
  body?: DrawnBody;
}

/** In degrees. */
const LEAST_TURN = 0.001;

function placementChange(from: Vec3, motion: Matrix): VersionChange {
  const to = transformPoint(motion, from);
  const cosine = (motion[0] + motion[5] + motion[10] - 1) / 2;
  const angle = (Math.acos(Math.max(-1, Math.min(1, cosine))) * 180) / Math.PI;
  const turn =
    determinant(motion) < 0 ? { mirrored: true as const } : angle >= LEAST_TURN && { angle: Number(angle.toFixed(3)) };
  return {
    kind: 'placement',
    name: 'Position',
    old: from.map(withoutNoise),
    new: to.map(withoutNoise),
    oldUnit: 'm',
    newUnit: 'm',
    distance: withoutNoise(distance(from, to)),
    ...turn,
  };
}

function shapeChange(old: DrawnBody | undefined, now: DrawnBody | undefined): VersionChange {
  const [before, after] = [sizeOfBody(old), sizeOfBody(now)];
  const isSolid = before.volume !== null && after.volume !== null;
  const [name, unit, key] = isSolid ? (['Volume', 'm³', 'volume'] as const) : (['Area', 'm²', 'area'] as const);
  return {
    kind: 'shape',
    name,
    old: old ? before[key] : null,
    new: now ? after[key] : null,
    oldUnit: unit,
    newUnit: unit,
    volumeChange: isSolid ? withoutNoise(after.volume! - before.volume!) : null,
  };
}

/** The origin of a site or an assembly is only where others are measured from. A sensor's is where it is. */
function originChanges(old: Entity, now: Entity, tolerance: number): VersionChange[] {
  const isLevel = [old, now].every((one) => one.is('IfcBuildingStorey') && one.number('Elevation') === undefined);
  if (!isLevel && (isSpatial(now) || partsOf(now).length > 0)) return [];
  const [from, to] = [originOf(old), originOf(now)];
  if (!from || !to || (isLevel ? Math.abs(to[2] - from[2]) : distance(from, to)) <= tolerance) return [];
  return [placementChange(from, translation(subtract(to, from)))];
}

/** Changes of placement and of shape. */
export function geometryChanges(old: ShapedElement, now: ShapedElement, tolerance: number): VersionChange[] {
  if (!old.body && !now.body) return originChanges(old.element, now.element, tolerance);
  if (!old.body || !now.body) return [shapeChange(old.body, now.body)];
  // Spares most elements the reading of their placements.
  if (hasSameMeshes(old.body, now.body, tolerance)) return [];
  const displacement = displacementOf(
    { body: old.body, frame: worldFrameOf(old.element) },
    { body: now.body, frame: worldFrameOf(now.element) },
    tolerance,
  );
  return [
    ...(displacement?.motion ? [placementChange(centreOf(boundsOfBody(old.body)), displacement.motion)] : []),
    ...(displacement?.isReshaped ? [shapeChange(old.body, now.body)] : []),
  ];
}
