import type { Box3, Vector3 } from 'three';
import { type CutPlane, heightAbove } from '../../geometry/section/plane';
import { IN_PLANE_METRES } from '../../geometry/tolerances';

export function isKept(point: Vector3, planes: readonly CutPlane[]): boolean {
  return planes.every((plane) => heightAbove(plane, point.toArray()) <= IN_PLANE_METRES * 10);
}

export function isCutAway(box: Box3, plane: CutPlane): boolean {
  return cornerHeight(plane, box.min, box.max) > IN_PLANE_METRES * 10;
}

/** Whether any of the box is cut away. */
export function isCutThrough(box: Box3, plane: CutPlane): boolean {
  return cornerHeight(plane, box.max, box.min) > IN_PLANE_METRES;
}

/** The height of the corner that takes each coordinate from `along` where the normal is positive. */
function cornerHeight({ normal: [x, y, z], offset }: CutPlane, along: Vector3, against: Vector3): number {
  return x * (x > 0 ? along : against).x + y * (y > 0 ? along : against).y + z * (z > 0 ? along : against).z - offset;
}
