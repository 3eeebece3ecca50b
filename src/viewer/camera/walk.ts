import { MathUtils, Ray, Vector3 } from 'three';
import type { Candidate } from '../pick/candidates';
import { castRay, type RayHit } from '../pick/raycast';
import type { Stage } from '../scene/stage';
import type { ElementRef, Vec3 } from '../types';
import { type CameraRig, orientationOf } from './camera-rig';

// Sizes are in metres.
export const EYE_HEIGHT = 1.65;
const HIGHEST_STEP = 0.5;
/** Past this drop there is no floor to follow, and the walker keeps their height. */
const DEEPEST_STEP = 1.2;
const SHOULDER = 0.25;
/** Short enough to meet every tread of a stair. */
const STRIDE = 0.15;
const LOOK_AHEAD = 3;
const METRES_A_SECOND = 2;
const RADIANS_A_SECOND = 1.4;
const HURRY = 3;
/** After a stall the walker goes on from where they were, rather than leaping. */
const LONGEST_FRAME_SECONDS = 0.25;
const DOWN = new Vector3(0, 0, -1);

/** What the user is asking for, each from -1 to 1. */
export interface WalkInput {
  forward: number;
  right: number;
  rise: number;
  turnLeft: number;
  hurry: boolean;
}

export const STANDING: WalkInput = { forward: 0, right: 0, rise: 0, turnLeft: 0, hurry: false };

/** Moves the camera as a person would: along floors, up stairs, and not through walls. */
export class Walk {
  private input = STANDING;
  private lastTime = 0;

  constructor(
    private readonly rig: CameraRig,
    private readonly stage: Stage,
    private readonly canPass: (element: ElementRef) => boolean,
  ) {}

  /** Stands on a point of a floor, or on the floor in front of a point of a wall. */
  standAt(point: Vec3, normal: Vec3 = [0, 0, 1]): void {
    const spot = new Vector3(...point);
    const isFloor = normal[2] > 0.5;
    if (!isFloor) {
      const away = new Vector3(normal[0], normal[1], 0).normalize();
      const room = this.cast(spot.addScaledVector(away, 0.01), away)?.distance ?? Infinity;
      spot.addScaledVector(away, Math.min(LOOK_AHEAD, room / 2));
    }
    const floor = isFloor ? spot.z : (this.cast(spot, DOWN)?.point.z ?? spot.z - EYE_HEIGHT);
    this.place(spot.setZ(floor + EYE_HEIGHT), this.rig.yaw, 0);
  }

  look(yaw: number, pitch: number): void {
    this.rig.orbit(yaw, pitch, this.rig.position());
  }

  setInput(input: WalkInput, now: number): void {
    this.advance(now);
    this.input = input;
  }

  /** Goes on as the input asks, and tells whether it asks for anything. */
  advance(now: number): boolean {
    const { forward, right, rise, turnLeft, hurry } = this.input;
    const seconds = MathUtils.clamp((now - this.lastTime) / 1000, 0, LONGEST_FRAME_SECONDS);
    this.lastTime = now;
    if (!forward && !right && !rise && !turnLeft) return false;
    const metres = seconds * METRES_A_SECOND * (hurry ? HURRY : 1);
    this.look(turnLeft * seconds * RADIANS_A_SECOND, 0);
    this.step(forward * metres, right * metres, rise * metres);
    return true;
  }

  /** Rising or sinking leaves the floor, and passes through slabs. */
  step(forward: number, right: number, rise = 0): void {
    const eye = this.rig.position();
    const way = new Vector3(right, forward, 0).applyAxisAngle(DOWN, -this.rig.yaw);
    const strides = Math.ceil(way.length() / STRIDE);
    for (let stride = 0; stride < strides; stride++) {
      eye.add(this.unblocked(eye, way.clone().divideScalar(strides)));
      if (rise === 0) this.followFloor(eye);
    }
    this.place(eye.setZ(eye.z + rise), this.rig.yaw, this.rig.pitch);
  }

  /** The stride, or what is left of it when sliding along a wall. */
  private unblocked(eye: Vector3, stride: Vector3): Vector3 {
    const wall = this.obstacle(eye, stride);
    if (!wall) return stride;
    const slide = stride.projectOnPlane(wall.normal!.setZ(0).normalize());
    return slide.length() < 1e-6 || this.obstacle(eye, slide) ? new Vector3() : slide;
  }

  private obstacle(eye: Vector3, stride: Vector3): RayHit | undefined {
    const direction = stride.clone().normalize();
    return [0, EYE_HEIGHT / 2]
      .map((below) => this.cast(eye.clone().addScaledVector(DOWN, below), direction))
      .find((hit) => hit && hit.distance < stride.length() + SHOULDER);
  }

  private followFloor(eye: Vector3): void {
    const floor = this.cast(eye.clone().addScaledVector(DOWN, EYE_HEIGHT - HIGHEST_STEP), DOWN);
    if (floor && floor.distance < HIGHEST_STEP + DEEPEST_STEP) eye.z = floor.point.z + EYE_HEIGHT;
  }

  private cast(from: Vector3, direction: Vector3): RayHit | undefined {
    const isSolid = (part: Candidate): boolean => !part.isGhost && !this.canPass(part.element);
    return castRay(this.stage, new Ray(from.clone(), direction), isSolid);
  }

  private place(eye: Vector3, yaw: number, pitch: number): void {
    const sight = new Vector3(0, 0, -LOOK_AHEAD).applyQuaternion(orientationOf({ yaw, pitch }));
    this.rig.setPose({ target: sight.add(eye), yaw, pitch, distance: LOOK_AHEAD });
  }
}
