import { Vector3 } from 'three';
import { type Boxes, forEachBox, unionOf } from '../scene/boxes';
import { type Angles, type CameraRig, orientationOf, type Pose } from './camera-rig';

/** The share of the free area's width and height that framed things may fill. */
export const FILL = 0.88;
const LEAST_DISTANCE = 0.05;

/** The pose, at the given angles, from which the boxes fill the free area of the view and sit in its middle. */
export function framing(rig: CameraRig, boxes: Boxes, { yaw, pitch }: Angles, fill = FILL): Pose {
  const center = unionOf(boxes).getCenter(new Vector3());
  const sides = sidesOf(rig, boxes, { yaw, pitch }, center, fill);
  // Each side of the view is pushed in until it touches a box. Opposite sides then meet where the camera may stand.
  const needed = Math.max(...sides.map(([one, other]) => (one.reach + other.reach) / (one.slope + other.slope)));
  // A lone point has no size to go by.
  const distance = needed < LEAST_DISTANCE ? 1 : needed;
  const target = center.clone();
  for (const side of sides.flat()) target.addScaledVector(side.outward, (side.reach - side.slope * distance) / 2);
  return { target, yaw, pitch, distance };
}

/** Whether the boxes lie wholly in the free area, seen from a pose. */
export function isInFreeArea(rig: CameraRig, boxes: Boxes, pose: Pose): boolean {
  return sidesOf(rig, boxes, pose, pose.target, 1)
    .flat()
    .every(({ reach, slope }) => reach <= slope * pose.distance);
}

interface Side {
  outward: Vector3;
  /** How far the side lies from the line of sight, for each metre of distance. */
  slope: number;
  /** How far out it must lie, at the depth of `from`, to clear the boxes. */
  reach: number;
}

/** The right and left, and the upper and lower, sides of a share of the free area. */
function sidesOf(rig: CameraRig, boxes: Boxes, angles: Angles, from: Vector3, fill: number): Side[][] {
  const orientation = orientationOf(angles);
  const [across, up, back] = [0, 1, 2].map((axis) => new Vector3().setComponent(axis, 1).applyQuaternion(orientation));
  const pair = (direction: Vector3, pixels: number, insets: number[]): Side[] => {
    const margin = ((pixels - insets[0] - insets[1]) * (1 - fill)) / 2;
    return [1, -1].map((sign, end) => {
      const outward = direction.clone().multiplyScalar(sign);
      const slope = ((pixels / 2 - insets[end] - margin) * 2 * rig.slope) / rig.height;
      const lean = rig.projection === 'perspective' ? slope : 0;
      return { outward, slope, reach: reachAlong(boxes, outward.clone().addScaledVector(back, lean), from) };
    });
  };
  const { left, top, right, bottom } = rig.freeArea;
  // A canvas that has just shrunk may be smaller than the insets that were measured before.
  const fitting = (pixels: number, insets: number[]): number[] => (insets[0] + insets[1] < pixels ? insets : [0, 0]);
  return [
    pair(across, rig.width, fitting(rig.width, [right, left])),
    pair(up, rig.height, fitting(rig.height, [top, bottom])),
  ];
}

function reachAlong(boxes: Boxes, direction: Vector3, from: Vector3): number {
  const { x, y, z } = direction;
  let reach = -Infinity;
  forEachBox(boxes, ({ min, max }) => {
    reach = Math.max(reach, x * (x > 0 ? max : min).x + y * (y > 0 ? max : min).y + z * (z > 0 ? max : min).z);
  });
  return reach - direction.dot(from);
}
