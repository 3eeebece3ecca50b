import { type Boxes, forEachBox } from '../scene/boxes';
import type { CutPlane } from '../types';
import { isCutAway } from './planes';

/** The boxes that the planes leave, trimmed where a plane is square to an axis. All of them, if none is left. */
export function keptBoxes(boxes: Boxes, planes: readonly CutPlane[]): Boxes {
  if (planes.length === 0) return boxes;
  const kept = new Float64Array(boxes.length);
  let length = 0;
  forEachBox(boxes, (box) => {
    if (planes.some((plane) => isCutAway(box, plane))) return;
    box.min.toArray(kept, length);
    box.max.toArray(kept, length + 3);
    for (const { normal, offset } of planes) {
      for (let axis = 0, at = length; axis < 3; axis++, at++) {
        if (normal[axis] === 1) kept[at + 3] = Math.min(kept[at + 3], offset);
        if (normal[axis] === -1) kept[at] = Math.max(kept[at], -offset);
      }
    }
    length += 6;
  });
  return length > 0 ? kept.subarray(0, length) : boxes;
}
