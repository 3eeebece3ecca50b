import { Euler, MathUtils, Quaternion, Ray, Vector3 } from 'three';
import type { CameraView, Insets, Projection, ScreenPoint } from '../types';
import { FIELD_OF_VIEW } from './field-of-view';

const DISTANCE = { least: 0.005, greatest: 5e7 };
/** Farther than any model is deep, and near enough to leave doubles their micrometres. */
const ORTHOGRAPHIC_STANDOFF = 1e6;
const UP = new Vector3(0, 0, 1);

/** Where a camera is. Yaw turns it left from facing north (+Y), and pitch raises it from the horizon, in radians. */
export interface Pose {
  target: Vector3;
  yaw: number;
  pitch: number;
  distance: number;
}

export type Angles = Pick<Pose, 'yaw' | 'pitch'>;

/** From the south-east, and from above. */
export const HOME_ANGLES: Angles = { yaw: Math.PI / 5, pitch: -Math.PI / 7 };

/** A camera that never rolls, in world doubles, with the moves that a user makes. */
export class CameraRig implements Pose {
  target = new Vector3();
  yaw = HOME_ANGLES.yaw;
  pitch = HOME_ANGLES.pitch;
  distance = 20;
  projection: Projection = 'perspective';
  /** Vertical, in degrees. */
  fieldOfView = FIELD_OF_VIEW.orbit;
  /** The canvas, in CSS pixels. */
  width = 1;
  height = 1;
  /** What toolbars and cards leave of the canvas. Things are framed in it. */
  freeArea: Insets = { left: 0, top: 0, right: 0, bottom: 0 };

  pose(): Pose {
    return { target: this.target.clone(), yaw: this.yaw, pitch: this.pitch, distance: this.distance };
  }

  setPose({ target, yaw, pitch, distance }: Pose): void {
    this.target.copy(target);
    this.yaw = yaw;
    this.pitch = MathUtils.clamp(pitch, -Math.PI / 2, Math.PI / 2);
    this.distance = MathUtils.clamp(distance, DISTANCE.least, DISTANCE.greatest);
  }

  /** The same camera at another pose. */
  movedTo(pose: Pose): CameraRig {
    const moved = Object.assign(new CameraRig(), this, { target: new Vector3() });
    moved.setPose(pose);
    return moved;
  }

  view(): Required<CameraView> {
    const up = new Vector3(0, 1, 0).applyQuaternion(this.orientation());
    return {
      position: this.position().toArray(),
      target: this.target.toArray(),
      up: up.toArray(),
      projection: this.projection,
      fieldOfView: this.fieldOfView,
    };
  }

  orientation(): Quaternion {
    return orientationOf(this);
  }

  forward(): Vector3 {
    return new Vector3(0, 0, -1).applyQuaternion(this.orientation());
  }

  position(): Vector3 {
    return this.target.clone().addScaledVector(this.forward(), -this.distance);
  }

  /** Where view space starts. An orthographic view sees behind that too, so it may as well start at the target. */
  viewOrigin(): Vector3 {
    return this.projection === 'perspective' ? this.position() : this.target.clone();
  }

  /** A point from which things are ordered by depth as the view orders them. */
  farEye(): Vector3 {
    if (this.projection === 'perspective') return this.position();
    return this.target.clone().addScaledVector(this.forward(), -ORTHOGRAPHIC_STANDOFF);
  }

  /** Half the height of the view, one metre in front of a perspective camera. */
  get slope(): number {
    return Math.tan(MathUtils.degToRad(this.fieldOfView / 2));
  }

  /** The metres that a CSS pixel covers at a depth. */
  pixelSizeAt(depth: number): number {
    return (2 * this.slope * (this.projection === 'perspective' ? depth : this.distance)) / this.height;
  }

  depthOf(point: Vector3): number {
    return point.clone().sub(this.target).dot(this.forward()) + this.distance;
  }

  /** The point under a place on the screen that is as deep as the target. */
  pointAt({ x, y }: ScreenPoint): Vector3 {
    const across = new Vector3(x - this.width / 2, this.height / 2 - y, 0);
    return across.multiplyScalar(this.pixelSizeAt(this.distance)).applyQuaternion(this.orientation()).add(this.target);
  }

  rayThrough(place: ScreenPoint): Ray {
    return this.rayTo(this.pointAt(place));
  }

  rayTo(point: Vector3): Ray {
    if (this.projection === 'perspective') return new Ray(this.position()).lookAt(point);
    return new Ray(point.clone().addScaledVector(this.forward(), -ORTHOGRAPHIC_STANDOFF), this.forward());
  }

  /** A function from world points to the screen, for the camera as it is now. It gives null behind the camera. */
  projector(): (point: Vector3) => ScreenPoint | null {
    const origin = this.viewOrigin();
    const toView = this.orientation().invert();
    const local = new Vector3();
    return (point) => {
      local.subVectors(point, origin).applyQuaternion(toView);
      const pixel = this.pixelSizeAt(-local.z);
      return pixel > 0 ? { x: this.width / 2 + local.x / pixel, y: this.height / 2 - local.y / pixel } : null;
    };
  }

  /** Turns about a pivot, which keeps its place on the screen. */
  orbit(yaw: number, pitch: number, pivot: Vector3): void {
    const arm = this.target.clone().sub(pivot).applyQuaternion(this.orientation().invert());
    this.setPose({ ...this.pose(), yaw: this.yaw + yaw, pitch: this.pitch + pitch });
    this.target.copy(arm.applyQuaternion(this.orientation()).add(pivot));
  }

  /** Slides so that what lies as deep as the anchor follows a drag of so many pixels. */
  pan(x: number, y: number, anchor: Vector3): void {
    const pixel = this.pixelSizeAt(Math.max(DISTANCE.least, this.depthOf(anchor)));
    this.target.add(new Vector3(-x * pixel, y * pixel, 0).applyQuaternion(this.orientation()));
  }

  /** Scales the distance to an anchor, which keeps its place on the screen. */
  zoom(factor: number, anchor: Vector3): void {
    const depth = this.depthOf(anchor);
    this.target.addScaledVector(this.forward(), depth - this.distance);
    if (this.projection === 'perspective') this.distance = Math.max(DISTANCE.least, depth);
    const allowed = MathUtils.clamp(factor, DISTANCE.least / this.distance, DISTANCE.greatest / this.distance);
    this.target.sub(anchor).multiplyScalar(allowed).add(anchor);
    this.distance *= allowed;
  }
}

export function orientationOf({ yaw, pitch }: Angles): Quaternion {
  return new Quaternion().setFromEuler(new Euler(Math.PI / 2 + pitch, 0, yaw, 'ZXY'));
}

/** The angles of a line of sight. Looking straight up or down, `up` is what is at the top of the screen. */
export function anglesOf(sight: Vector3, up = new Vector3(0, 1, 0)): Angles {
  const level = Math.hypot(sight.x, sight.y);
  const isPlumb = level <= Math.abs(sight.z) * 1e-3;
  const heading = isPlumb ? up.clone().multiplyScalar(-Math.sign(sight.dot(UP)) || 1) : sight;
  return { yaw: Math.atan2(-heading.x, heading.y), pitch: Math.atan2(sight.z, level) };
}

export function poseOf(view: CameraView): Pose {
  const target = new Vector3(...view.target);
  const sight = target.clone().sub(new Vector3(...view.position));
  return { target, distance: sight.length(), ...anglesOf(sight, view.up && new Vector3(...view.up)) };
}
