import { MathUtils, Ray, Vector3 } from 'three';
import { ElementMesh } from '../../geometry/spatial/element-mesh';
import { encloses } from '../../geometry/spatial/point-queries';
import { type Candidate, candidatesAlong, stopsSight } from '../pick/candidates';
import { castRay } from '../pick/raycast';
import { type Boxes, unionOf } from '../scene/boxes';
import { elementParts } from '../scene/extent';
import type { Stage } from '../scene/stage';
import { keptBoxes } from '../section/kept-boxes';
import { isKept } from '../section/planes';
import type { Bounds, ElementRef } from '../types';
import { type Angles, type CameraRig, orientationOf, type Pose } from './camera-rig';
import { FILL, framing } from './framing';
import { type SurfaceSample, surfaceSamples } from './surface-samples';

export interface Sight {
  pose: Pose;
  /** False if no place was found from which the elements are seen. The pose then frames them all the same. */
  isClear: boolean;
}

const SAMPLES = 20;
const MOST_SAMPLED_ELEMENTS = 200;
/** The share of the samples that may be covered: the ends of a beam lie in its walls. */
const MOST_COVERED = 0.3;
/** From a side that shows less than this share of what the best side shows, a thing is seen too nearly edge on. */
const LEAST_FACING = 0.45;
/** Things are first tried with their surroundings, and then from nearer, as a small room demands. */
const FILLS = [0.55, FILL];
/** In metres. A socket is shown with some of its wall. */
const LEAST_SIZE = 0.8;
const PITCHES = [-25, -5, -55, 25].map(MathUtils.degToRad);
const YAWS = 8;
/** Past this many boxes, the one around them all is framed. */
const MOST_BOXES = 500;

/** Looks for a pose that shows the elements, with as small a turn of the camera as will do. */
export function findSight(
  stage: Stage,
  rig: CameraRig,
  elements: readonly ElementRef[],
  { focus, canTurn = true }: { focus?: Bounds; canTurn?: boolean } = {},
): Sight | undefined {
  const whole = focus ? Float64Array.of(...focus.min, ...focus.max) : elementParts(stage.shownModels(), elements).boxes;
  if (whole.length === 0) return undefined;
  const boxes = withSurroundings(keptBoxes(whole, stage.planes));
  const samples = focus ? samplesIn(focus) : samplesOn(stage, elements);
  const sides = canTurn ? wellFacing(sidesAround(rig), samples) : [rig];
  const isCovered = coverTest(stage, elements);

  for (const side of sides) {
    for (const fill of FILLS) {
      const pose = framing(rig, boxes, side, fill);
      const camera = rig.movedTo(pose);
      if (isInSolid(stage, camera)) continue;
      let allowed = samples.length * MOST_COVERED;
      if (samples.every(({ point }) => !isCovered(camera, new Vector3(...point)) || --allowed >= 0)) {
        return { pose, isClear: true };
      }
    }
  }
  return { pose: framing(rig, boxes, sides[0], FILLS[0]), isClear: false };
}

function withSurroundings(boxes: Boxes): Boxes {
  const all = unionOf(boxes);
  const size = all.getSize(new Vector3()).length();
  if (size >= LEAST_SIZE && boxes.length <= MOST_BOXES * 6) return boxes;
  const { min, max } = all.expandByScalar(Math.max(0, LEAST_SIZE - size) / 4);
  return Float64Array.of(...min, ...max);
}

function samplesOn(stage: Stage, elements: readonly ElementRef[]): SurfaceSample[] {
  const stride = Math.ceil(elements.length / MOST_SAMPLED_ELEMENTS);
  const some = elements.filter((_, at) => at % stride === 0);
  const parts = some.flatMap(({ model, id }) => stage.models.get(model)?.placedParts(id) ?? []);
  return surfaceSamples(parts, SAMPLES).filter(({ point }) => isKept(new Vector3(...point), stage.planes));
}

/** The middle of a box, which must be seen. */
function samplesIn({ min, max }: Bounds): SurfaceSample[] {
  return [{ point: new Vector3(...min).lerp(new Vector3(...max), 0.5).toArray() }];
}

const sightOf = (angles: Angles): Vector3 => new Vector3(0, 0, -1).applyQuaternion(orientationOf(angles));

/** The camera's own side, and then others, the nearest first. A look from below is the last resort. */
function sidesAround(rig: CameraRig): Angles[] {
  const others = PITCHES.flatMap((pitch) =>
    Array.from({ length: YAWS }, (_, step) => ({ pitch, yaw: rig.yaw + (step * 2 * Math.PI) / YAWS })),
  );
  const cost = (side: Angles): number => sightOf(side).angleTo(rig.forward()) + (side.pitch > 0 ? Math.PI : 0);
  return [rig, ...others.sort((a, b) => cost(a) - cost(b))];
}

function wellFacing(sides: Angles[], samples: SurfaceSample[]): Angles[] {
  const facings = sides
    .map(sightOf)
    .map((sight) =>
      samples.reduce((sum, { normal }) => sum + (normal ? Math.abs(sight.dot(new Vector3(...normal))) : 1), 0),
    );
  const least = Math.max(...facings) * LEAST_FACING;
  return sides.filter((_, at) => facings[at] >= least);
}

/** From within a wall, the pipe in it would seem to be in plain sight. */
function isInSolid(stage: Stage, camera: CameraRig): boolean {
  if (camera.projection !== 'perspective') return false;
  const eye = camera.position();
  return candidatesAlong(stage, { ray: new Ray(eye, camera.forward()), radiusAt: () => 0 })
    .filter((part) => part.distance === 0 && stopsSight(part) && !part.isCap && isKept(eye, stage.planes))
    .some(({ shape, matrix }) => encloses(new ElementMesh([{ shape, matrix: matrix.elements }]), eye.toArray()));
}

/** Whether another element stands between a camera and the first of these that the way to a point meets. */
function coverTest(stage: Stage, elements: readonly ElementRef[]): (camera: CameraRig, point: Vector3) => boolean {
  const keyOf = ({ model, id }: ElementRef): string => `${model} ${id}`;
  const keys = new Set(elements.map(keyOf));
  const isTarget = (part: Candidate): boolean => keys.has(keyOf(part.element));
  return (camera, point) => {
    const ray = camera.rayTo(point);
    const hit = castRay(stage, ray, (part) => isTarget(part) || stopsSight(part));
    return hit !== undefined && !isTarget(hit.part) && hit.distance < point.distanceTo(ray.origin) - 1e-3;
  };
}
