import { Vector3 } from 'three';
import { heightAbove } from '../../geometry/section/plane';
import type { CameraRig } from '../camera/camera-rig';
import type { Stage } from '../scene/stage';
import type { CutPlane, ScreenPoint, SnapKind, Vec3 } from '../types';
import { type Beam, type Candidate, candidatesAlong, forEachLine, nearestOnSegment } from './candidates';
import { beamThrough, firstSurface } from './raycast';
import { IN_PLANE_METRES } from '../../geometry/tolerances';

export interface SnapHit {
  kind: SnapKind;
  part: Candidate;
  point: Vector3;
  /** The line that it lies on, unless it is on a face. */
  line?: [Vec3, Vec3];
}

interface Option extends SnapHit {
  /** Lower is better. */
  rank: number;
}

const SNAP_PIXELS = 12;
/** Any corner or midpoint within reach goes before any edge, which draws from a shorter way off. */
const PULL = {
  vertex: { reach: 1, handicap: 0 },
  midpoint: { reach: 0.8, handicap: 0.25 },
  edge: { reach: 0.6, handicap: 2 },
};
/** Each try at whether a point is in sight costs a ray. */
const MOST_TRIES = 40;

/** The corner, midpoint, edge or face that the user means at a place, among what is in sight and not cut away. */
export function snapAt(stage: Stage, rig: CameraRig, place: ScreenPoint, only?: SnapKind): SnapHit | undefined {
  const beam = beamThrough(rig, place, SNAP_PIXELS);
  const leftOut = stage.modelBlendedOut(place.x / rig.width);
  const parts = candidatesAlong(stage, beam, leftOut).filter((part) => !part.isGhost);
  const face = firstSurface(parts, beam.ray, stage.planes);
  // What lies far behind the face under the pointer is hidden, or is not what was aimed at.
  const limit = face ? face.distance + beam.radiusAt(face.distance) * 8 : Infinity;
  // The corners of what is a mere speck on the screen cannot be told apart.
  const isDistinct = (part: Candidate): boolean => part.detail > rig.pixelSizeAt(part.distance);
  const options = parts
    .filter((part) => part.distance <= limit && (part === face?.part || isDistinct(part)))
    .flatMap((part) => optionsOn(part, beam, stage.planes, limit))
    .filter(({ kind }) => !only || kind === only);

  const isInSight = ({ point }: Option): boolean => {
    const ray = rig.rayTo(point);
    const distance = point.distanceTo(ray.origin);
    const blocker = firstSurface(parts, ray, stage.planes);
    return !blocker || blocker.distance > distance - Math.max(1e-4, rig.pixelSizeAt(distance) * 0.1);
  };
  // Where elements share a corner, it is the one under the pointer that is named.
  for (const option of options) if (option.part === face?.part) option.rank -= 1e-5;
  const best = options
    .sort((a, b) => a.rank - b.rank)
    .slice(0, MOST_TRIES)
    .find(isInSight);
  return best ?? (face && { kind: 'face', part: face.part, point: face.point });
}

function optionsOn(part: Candidate, beam: Beam, planes: readonly CutPlane[], limit: number): Option[] {
  const options: Option[] = [];
  const point = new Vector3();
  const offer = (kind: keyof typeof PULL, at: Vector3, line: [Vector3, Vector3]): boolean => {
    const distance = at.distanceTo(beam.ray.origin);
    const miss = beam.ray.distanceToPoint(at) / beam.radiusAt(distance);
    // Seen square on, corners hide behind one another, and the nearest is the one meant.
    const rank = miss + PULL[kind].handicap + (distance / beam.radiusAt(distance)) * 0.01;
    if (miss <= PULL[kind].reach && distance <= limit) {
      options.push({ kind, part, point: at.clone(), line: [line[0].toArray(), line[1].toArray()], rank });
    }
    return miss <= 1;
  };
  const [start, end] = [new Vector3(), new Vector3()];
  forEachLine(part, (from, to) => {
    if (!trim(start.copy(from), end.copy(to), planes)) return;
    if (!offer('edge', nearestOnSegment(beam.ray, start, end, point), [from, to])) return;
    offer('vertex', start, [from, to]);
    offer('vertex', end, [from, to]);
    offer('midpoint', point.lerpVectors(start, end, 0.5), [from, to]);
  });
  return options;
}

/** Shortens a segment to what the planes keep of it, and tells whether that is anything. */
function trim(start: Vector3, end: Vector3, planes: readonly CutPlane[]): boolean {
  for (const plane of planes) {
    const from = heightAbove(plane, start.toArray());
    const to = heightAbove(plane, end.toArray());
    if (from > IN_PLANE_METRES && to > IN_PLANE_METRES) return false;
    if (from > IN_PLANE_METRES) start.lerp(end, Math.min(1, from / (from - to)));
    else if (to > IN_PLANE_METRES) end.lerp(start, Math.min(1, to / (to - from)));
  }
  return true;
}
