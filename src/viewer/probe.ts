import { Ray, Vector3 } from 'three';
import type { Rgba } from '../geometry/mesh-batch';
import type { CutPart } from '../geometry/section/cut-element';
import { type LabelPlace, labelPlace } from '../geometry/section/label-place';
import type { CameraRig } from './camera/camera-rig';
import { candidatesAlong } from './pick/candidates';
import { firstSurface, pickAt } from './pick/raycast';
import { snapAt } from './pick/snap';
import type { Stage } from './scene/stage';
import type { CutPlane, ElementRef, ScreenPoint, SnapKind, Vec3 } from './types';

export interface Hit extends ElementRef {
  point: Vec3;
  /** Of a surface, on the side that is seen. */
  normal?: Vec3;
  /** The face is one that a cut made. */
  isCap: boolean;
}

export interface Snap extends ElementRef {
  point: Vec3;
  kind: SnapKind;
  /** As the file gives it. */
  color: Rgba;
}

/** Answers, in plain data, what is where. It reads the meshes and not the picture, so it never waits for the GPU. */
export class Probe {
  constructor(
    private readonly stage: Stage,
    private readonly rig: CameraRig,
  ) {}

  pick(place: ScreenPoint): Hit | null {
    const hit = pickAt(this.stage, this.rig, place);
    return hit
      ? { ...hit.part.element, point: hit.point.toArray(), normal: hit.normal?.toArray(), isCap: hit.part.isCap }
      : null;
  }

  snap(place: ScreenPoint): Snap | null {
    const hit = snapAt(this.stage, this.rig, place);
    return hit ? { ...hit.part.element, point: hit.point.toArray(), kind: hit.kind, color: hit.part.color } : null;
  }

  /** The first surface that a line of sight meets, if these were the cuts. */
  surfaceAlong(from: Vec3, direction: Vec3, cuts: CutPlane[]): Vec3 | undefined {
    const ray = new Ray(new Vector3(...from), new Vector3(...direction).normalize());
    return firstSurface(candidatesAlong(this.stage, { ray, radiusAt: () => 0 }), ray, cuts)?.point.toArray();
  }

  /** Null behind the camera. */
  placeOf(point: Vec3): ScreenPoint | null {
    return this.rig.projector()(new Vector3(...point));
  }

  /** The metres that a pixel covers at a point. */
  pixelSizeAt(point: Vec3): number {
    return this.rig.pixelSizeAt(this.rig.depthOf(new Vector3(...point)));
  }

  /** An element's shapes, placed in the world. */
  shapesOf({ model, id }: ElementRef): CutPart[] {
    return this.stage.models.get(model)?.placedParts(id) ?? [];
  }

  /** Where a room's name goes in a plan, if the room reaches between the two heights. */
  labelPlace({ model, id }: ElementRef, low: number, high: number): LabelPlace | undefined {
    const found = this.stage.models.get(model);
    return found?.visible ? labelPlace(found.placedParts(id), low, high) : undefined;
  }
}
