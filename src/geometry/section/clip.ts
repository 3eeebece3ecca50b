import { lerp, type Vec3 } from '../../base/vector';
import { type CutPlane, heightAbove } from './plane';
import { IN_PLANE_METRES } from '../tolerances';

/** What the planes leave of a convex polygon, a segment or a point. Empty if they leave nothing. */
export function clipToPlanes(corners: Vec3[], planes: readonly CutPlane[]): Vec3[] {
  return planes.reduce(clipToPlane, corners);
}

function clipToPlane(corners: Vec3[], plane: CutPlane): Vec3[] {
  const heights = corners.map((corner) => heightAbove(plane, corner));
  if (heights.every((height) => height <= IN_PLANE_METRES)) return corners;
  const sides = corners.length > 2 ? corners.length : corners.length - 1;
  const kept: Vec3[] = [];
  corners.forEach((corner, at) => {
    const next = (at + 1) % corners.length;
    const isKept = heights[at] <= IN_PLANE_METRES;
    if (isKept) kept.push(corner);
    if (at >= sides || isKept === heights[next] <= IN_PLANE_METRES) return;
    const share = heights[at] / (heights[at] - heights[next]);
    kept.push(lerp(corner, corners[next], Math.max(0, Math.min(1, share))));
  });
  return kept;
}
