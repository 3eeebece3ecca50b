import { Box3, Vector3 } from 'three';
import { transformPoint } from '../../base/matrix';
import type { Vec3 } from '../../base/vector';
import { clipToPlanes } from '../../geometry/section/clip';
import { heightAbove, planeInFrame } from '../../geometry/section/plane';
import { undersideOf } from '../../geometry/section/storey-plan';
import { readTriangle, triangleCount } from '../../geometry/spatial/shape-tree';
import { newTriangle } from '../../geometry/spatial/triangle';
import type { CameraRig } from '../camera/camera-rig';
import type { PartTable } from '../scene/part-table';
import type { SceneModel } from '../scene/scene-model';
import type { Stage } from '../scene/stage';
import { isCutAway, isCutThrough } from '../section/planes';
import type { CutPlane, ElementRef, ScreenBox } from '../types';
import { IN_PLANE_METRES } from '../../geometry/tolerances';

/**
 * The elements in a rectangle on the screen, also those behind others. Dragged to the right, it takes those that lie
 * wholly inside, and to the left all that it touches. What is hidden, ghosted, cut away or under a plan does not count.
 */
export function elementsInBox(stage: Stage, rig: CameraRig, dragged: ScreenBox): ElementRef[] {
  const floor: CutPlane[] = stage.plan ? [{ normal: [0, 0, -1], offset: -undersideOf(stage.plan) }] : [];
  return stage.shownModels().flatMap((model) => {
    const [sides, cuts] = [sidesOfBox(rig, dragged), [...stage.planes, ...floor]].map((planes) =>
      planes.map((plane) => planeInFrame(plane, model.matrix.elements)),
    );
    const touched = touchedSlots(model, [...sides, ...cuts]);
    const slots =
      dragged.to.x < dragged.from.x ? touched : touched.filter((slot) => isInside(model, slot, sides, cuts));
    return slots.map((slot) => ({ model: model.number, id: model.states.idOf(slot) }));
  });
}

/** The four planes that cut away all but what is seen through the rectangle. */
function sidesOfBox(rig: CameraRig, { from, to }: ScreenBox): CutPlane[] {
  const [left, right] = [Math.min(from.x, to.x) - 0.5, Math.max(from.x, to.x) + 0.5];
  const [top, bottom] = [Math.min(from.y, to.y) - 0.5, Math.max(from.y, to.y) + 0.5];
  const clockwise = [
    { x: left, y: top },
    { x: right, y: top },
    { x: right, y: bottom },
    { x: left, y: bottom },
  ].map((corner) => rig.pointAt(corner));
  return clockwise.map((corner, at) => {
    const along = clockwise[(at + 1) % 4].clone().sub(corner);
    const outward = new Vector3().crossVectors(along, rig.rayTo(corner).direction).normalize();
    return { normal: outward.toArray(), offset: outward.dot(corner) };
  });
}

function touchedSlots(model: SceneModel, planes: CutPlane[]): number[] {
  const { parts, states } = model;
  const slots = new Set<number>();
  for (const part of parts.search((box) => !planes.some((plane) => isCutAway(box, plane)))) {
    const slot = parts.slots[part];
    if (slots.has(slot) || !model.isShown(parts, part) || states.isGhost(slot)) continue;
    const crossing = planesThrough(parts, part, planes);
    if (crossing.length === 0 || hasTriangle(parts, part, (corners) => clipToPlanes(corners, crossing).length > 0))
      slots.add(slot);
  }
  return [...slots];
}

function isInside(model: SceneModel, slot: number, sides: CutPlane[], cuts: CutPlane[]): boolean {
  const { parts } = model;
  return parts.partsOf(slot).every((part) => {
    const crossing = planesThrough(parts, part, sides);
    const isOutside = (corner: Vec3): boolean => crossing.some((side) => heightAbove(side, corner) > IN_PLANE_METRES);
    if (crossing.length === 0 || !model.isShown(parts, part)) return true;
    return !hasTriangle(parts, part, (corners) => clipToPlanes(corners, cuts).some(isOutside));
  });
}

function planesThrough(parts: PartTable, part: number, planes: CutPlane[]): CutPlane[] {
  const box = parts.boxOf(part, new Box3());
  return planes.filter((plane) => isCutThrough(box, plane));
}

function hasTriangle(parts: PartTable, part: number, test: (corners: Vec3[]) => boolean): boolean {
  const { shape, matrix } = parts.placed(part);
  const read = newTriangle();
  for (let triangle = 0; triangle < triangleCount(shape); triangle++) {
    readTriangle(shape, triangle, read);
    if (test([0, 3, 6].map((at) => transformPoint(matrix, [read[at], read[at + 1], read[at + 2]])))) return true;
  }
  return false;
}
