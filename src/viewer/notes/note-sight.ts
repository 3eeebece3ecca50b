import { Vector3 } from 'three';
import type { CameraRig } from '../camera/camera-rig';
import { stopsSight } from '../pick/candidates';
import { castRay } from '../pick/raycast';
import type { Stage } from '../scene/stage';
import type { Vec3 } from '../types';

/** Writing this many pixels behind a face lies on it. */
const ON_FACE_PIXELS = 1.5;

/** Tells which notes the model covers. Each answer costs a ray, so past a deadline the last answer has to do. */
export class NoteSight {
  /** Whether any answer since `start` was an old one. */
  isBehind = false;
  private readonly answers = new WeakMap<object, { picture: number; isInSight: boolean }>();
  private picture = 0;
  private deadline = 0;

  constructor(
    private readonly stage: Stage,
    private readonly rig: CameraRig,
  ) {}

  start(deadline: number, isNewPicture: boolean): void {
    this.deadline = deadline;
    this.isBehind = false;
    if (isNewPicture) this.picture++;
  }

  isInSight(note: { at: Vec3 }): boolean {
    const known = this.answers.get(note);
    if (known?.picture === this.picture) return known.isInSight;
    if (performance.now() > this.deadline) {
      this.isBehind = true;
      return known?.isInSight ?? false;
    }
    const point = new Vector3(...note.at);
    const ray = this.rig.rayTo(point);
    const distance = point.distanceTo(ray.origin);
    const cover = castRay(this.stage, ray, stopsSight)?.distance ?? Infinity;
    const isInSight = cover > distance - this.rig.pixelSizeAt(distance) * ON_FACE_PIXELS;
    this.answers.set(note, { picture: this.picture, isInSight });
    return isInSight;
  }
}
