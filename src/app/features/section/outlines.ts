import { addScaled, cross, dot, perpendicular, subtract } from '../../../base/vector';
import type { Note } from '../../../viewer/notes/note';
import type { Bounds, Vec3 } from '../../../viewer/types';
import type { SectionPlane } from './section-store';

export function cornersOf({ min, max }: Bounds): Vec3[] {
  return Array.from(
    { length: 8 },
    (_, corner) => min.map((least, axis) => (corner & (1 << axis) ? max[axis] : least)) as Vec3,
  );
}

/** How far the bounds reach against and along a direction. */
export function reachAlong(bounds: Bounds, direction: Vec3, from: Vec3 = [0, 0, 0]): [number, number] {
  const reaches = cornersOf(bounds).map((corner) => dot(subtract(corner, from), direction));
  return [Math.min(...reaches), Math.max(...reaches)];
}

/** A rectangle in the plane, as large as the model is across it. */
export function planeOutline({ point, normal }: SectionPlane, model: Bounds): Note {
  const up = perpendicular(normal, Math.abs(normal[2]) > 0.99 ? [0, 1, 0] : [0, 0, 1]);
  const right = cross(up, normal);
  const [west, east] = reachAlong(model, right, point);
  const [south, north] = reachAlong(model, up, point);
  const corner = (x: number, y: number): Vec3 => addScaled(addScaled(point, right, x), up, y);
  const points = [corner(west, south), corner(east, south), corner(east, north), corner(west, north)];
  return { kind: 'path', points, color: 'accent', closed: true, thin: true };
}

export function boxOutline(box: Bounds): Note[] {
  const corners = cornersOf(box);
  return corners.flatMap((corner, index) =>
    [1, 2, 4]
      .filter((bit) => !(index & bit))
      .map((bit): Note => ({ kind: 'path', points: [corner, corners[index | bit]], color: 'accent', thin: true })),
  );
}
