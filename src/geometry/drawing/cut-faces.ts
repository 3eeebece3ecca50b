import { IDENTITY } from '../../base/matrix';
import type { Vec2, Vec3 } from '../../base/vector';
import { intersectAreas } from '../booleans/areas';
import { boxOf, groupHoles } from '../booleans/rings';
import { type Region, signedArea } from '../profiles/polygon';
import { clipToPlanes } from '../section/clip';
import { cutElement, type CutPart } from '../section/cut-element';
import type { CutPlane } from '../section/plane';
import type { Segment } from '../section/segment-graph';
import { VIEW_PLANE } from './cut-view';
import type { DrawnElement } from './drawing';
import { WELD_METRES } from '../tolerances';

export const inPlane = ([x, y]: Vec2): Vec3 => [x, y, 0];
export const flattened = ([x, y]: Vec3): Vec2 => [x, y];

/** Where the plane z = 0 meets the parts of an element, within the limits. */
export function cutFaces(parts: CutPart[], limits: CutPlane[]): Pick<DrawnElement, 'faces' | 'cutLines'> {
  const { faces, lines } = cutElement(parts, VIEW_PLANE, IDENTITY);
  return {
    faces: faces.flatMap(({ regions }) => regions).flatMap((region) => limited(region, limits)),
    cutLines: lines
      .map((line) => clipToPlanes(line.map(inPlane), limits).map(flattened))
      .filter((line): line is Segment => line.length === 2),
  };
}

function limited({ outer, holes }: Region, limits: CutPlane[]): Region[] {
  const [west, south, east, north] = boxOf([outer]);
  const around: Vec3[] = [
    [west, south, 0],
    [east, south, 0],
    [east, north, 0],
    [west, north, 0],
  ];
  const kept = clipToPlanes(around, limits);
  if (kept === around) return [{ outer, holes }];
  if (kept.length < 3) return [];
  // Clipping keeps its precision only near the origin.
  const moved = (ring: Vec2[], sign: number): Vec2[] => ring.map(([x, y]) => [x + sign * west, y + sign * south]);
  const area = [outer, ...holes]
    .map((ring) => moved(ring, -1))
    .map((ring, at) => (signedArea(ring) > 0 === (at === 0) ? ring : ring.toReversed()));
  return groupHoles(intersectAreas(area, [moved(kept.map(flattened), -1)], WELD_METRES))
    .map((rings) => rings.map((ring) => moved(ring, 1)))
    .map(([first, ...rest]) => ({ outer: first, holes: rest }));
}
