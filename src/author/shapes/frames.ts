import { add, addScaled, cross, distance, dot, length, rotate, scale, type Vec3 } from '../../base/vector';

/** A point or a direction. One with two coordinates lies in the XY plane. */
export type Point = readonly [x: number, y: number, z?: number];

/** An origin and three unit axes at right angles. After a mirror they are left-handed. */
export interface Frame {
  readonly origin: Vec3;
  readonly x: Vec3;
  readonly y: Vec3;
  readonly z: Vec3;
}

export const WORLD: Frame = { origin: [0, 0, 0], x: [1, 0, 0], y: [0, 1, 0], z: [0, 0, 1] };
export const TOLERANCE = 1e-9;

export const vector = ([x, y, z = 0]: Point): Vec3 => [x, y, z];
export const radians = (degrees: number): number => (degrees * Math.PI) / 180;
export const unit = (a: Vec3): Vec3 => scale(a, 1 / length(a));
export const coincide = (a: Vec3, b: Vec3): boolean => distance(a, b) < TOLERANCE;

export const directionIn = ({ x, y, z }: Frame, local: Vec3): Vec3 =>
  addScaled(addScaled(scale(x, local[0]), y, local[1]), z, local[2]);
export const pointIn = (frame: Frame, local: Vec3): Vec3 => add(frame.origin, directionIn(frame, local));
export const isMirrored = ({ x, y, z }: Frame): boolean => dot(cross(x, y), z) < 0;

export function frameIn(outer: Frame, { origin, x, y, z }: Frame): Frame {
  return {
    origin: pointIn(outer, origin),
    x: directionIn(outer, x),
    y: directionIn(outer, y),
    z: directionIn(outer, z),
  };
}

/** The frame whose axes are the world's, turned counter-clockwise about the unit vector `axis`. */
export function turned(degrees: number, axis: Vec3 = WORLD.z, origin: Vec3 = WORLD.origin): Frame {
  const turn = (a: Vec3): Vec3 => rotate(a, axis, radians(degrees));
  return { origin, x: turn(WORLD.x), y: turn(WORLD.y), z: turn(WORLD.z) };
}
