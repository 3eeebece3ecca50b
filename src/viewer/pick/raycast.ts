import { Matrix3, type Ray, Vector3 } from 'three';
import { forEachRayHit } from '../../geometry/spatial/shape-tree';
import { areaVector } from '../../geometry/spatial/triangle';
import type { CameraRig } from '../camera/camera-rig';
import type { Stage } from '../scene/stage';
import { isKept } from '../section/planes';
import type { CutPlane, ScreenPoint } from '../types';
import { type Beam, type Candidate, candidatesAlong, forEachLine, nearestOnSegment } from './candidates';

export interface RayHit {
  part: Candidate;
  point: Vector3;
  /** Of a surface, on the side that the ray came from. */
  normal?: Vector3;
  distance: number;
}

/** Curves and points are picked from this many pixels away, and over a solid from this share of that. */
const PICK_PIXELS = 5;
const REACH_OVER_SOLID = 0.5;
/** A curve this many pixels behind a face lies on it. */
const ON_FACE_PIXELS = 0.1;
/** Faces closer together than this are in one plane. */
const COPLANAR = 1e-4;

export function beamThrough(rig: CameraRig, place: ScreenPoint, pixels: number): Beam {
  return { ray: rig.rayThrough(place), radiusAt: (distance) => rig.pixelSizeAt(distance) * pixels };
}

/** What is seen at a place on the screen. Ghosts are seen through, unless nothing solid is behind them. */
export function pickAt(stage: Stage, rig: CameraRig, place: ScreenPoint): RayHit | undefined {
  const beam = beamThrough(rig, place, PICK_PIXELS);
  const candidates = candidatesAlong(stage, beam, stage.modelBlendedOut(place.x / rig.width));
  const among = (ghosts: boolean): RayHit | undefined => {
    const parts = candidates.filter((part) => part.isGhost === ghosts);
    const surface = firstSurface(parts, beam.ray, stage.planes);
    if (!surface) return nearestLine(parts, beam, stage.planes, 1);
    // Grids run through and over every floor and roof, so they are picked only beside the building, or by their tags.
    const curves = parts.filter(({ isGrid }) => !isGrid);
    const line = nearestLine(curves, beam, stage.planes, REACH_OVER_SOLID, (point) => {
      const ray = rig.rayTo(point);
      const distance = point.distanceTo(ray.origin);
      const cover = firstSurface(parts, ray, stage.planes)?.distance ?? Infinity;
      return cover > distance - rig.pixelSizeAt(distance) * ON_FACE_PIXELS;
    });
    return line ?? surface;
  };
  return among(false) ?? among(true);
}

/** The first solid surface along a ray. */
export function castRay(stage: Stage, ray: Ray, accept = (part: Candidate) => !part.isGhost): RayHit | undefined {
  return firstSurface(candidatesAlong(stage, { ray, radiusAt: () => 0 }).filter(accept), ray, stage.planes);
}

export function firstSurface(parts: Candidate[], ray: Ray, planes: readonly CutPlane[]): RayHit | undefined {
  let first: RayHit | undefined;
  for (const part of parts) {
    if (first && part.distance > first.distance + COPLANAR) break;
    if (part.shape.kind !== 'triangles' || !ray.intersectsBox(part.box) || part.matrix.determinant() === 0) continue;
    const localRay = ray.clone().applyMatrix4(part.matrix.clone().invert());
    forEachRayHit(part.shape, localRay.origin.toArray(), localRay.direction.toArray(), (along, triangle) => {
      const point = localRay.at(along, new Vector3());
      const distance = point.applyMatrix4(part.matrix).distanceTo(ray.origin);
      if (!isKept(point, planes) || (first && !isInFront(part, distance, first))) return;
      const normal = new Vector3(...areaVector(triangle, [0, 0, 0]));
      normal.applyNormalMatrix(new Matrix3().getNormalMatrix(part.matrix));
      first = { part, point, normal: normal.dot(ray.direction) > 0 ? normal.negate() : normal, distance };
    });
  }
  return first;
}

/** In one plane, the finer part is the one that is drawn. */
function isInFront(part: Candidate, distance: number, other: RayHit): boolean {
  if (Math.abs(distance - other.distance) > COPLANAR) return distance < other.distance;
  return part.detail < other.part.detail;
}

/** `reach` is a share of the beam's radius. */
function nearestLine(
  parts: Candidate[],
  beam: Beam,
  planes: readonly CutPlane[],
  reach: number,
  isInSight: (point: Vector3) => boolean = () => true,
): RayHit | undefined {
  const point = new Vector3();
  let nearest: RayHit | undefined;
  let leastMiss = reach;
  for (const part of parts) {
    if (part.shape.kind === 'triangles') continue;
    forEachLine(part, (start, end) => {
      const distance = nearestOnSegment(beam.ray, start, end, point).distanceTo(beam.ray.origin);
      const radius = beam.radiusAt(distance);
      // A point on a curve is the harder of the two to hit, so it is favoured.
      const miss = beam.ray.distanceToPoint(point) / radius - (part.shape.kind === 'points' ? 0.5 : 0);
      if (miss >= leastMiss || !isKept(point, planes) || !isInSight(point)) return;
      leastMiss = miss;
      nearest = { part, point: point.clone(), distance };
    });
  }
  return nearest;
}
