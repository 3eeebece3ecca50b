import type { Vec2 } from '../../base/vector';
import { boxesNear, planeTree } from './plane-tree';
import { boxOf, grownBox, leftOf, segmentMeetsBox, type Ring } from './rings';

/**
 * For each clip, whether it is a plain hole in the area: one ring, well inside it and clear of all other clips. Such a
 * one needs no clipping, and thousands of them are told in little more than linear time.
 */
export function areClearHoles(area: Ring[], clips: Ring[][], tolerance: number): boolean[] {
  const sides = area.flatMap((ring) => ring.map((point, at): [Vec2, Vec2] => [point, ring[(at + 1) % ring.length]]));
  const sideTree = planeTree(sides.map((side) => boxOf([side])));
  const boxes = clips.map((clip) => grownBox(boxOf(clip), tolerance));
  const clipTree = planeTree(boxes);

  const isInside = (point: Vec2): boolean => {
    const level = boxesNear(sideTree, [point[0], point[1], Infinity, point[1]]).map((at) => sides[at]);
    const crossed = level.filter(
      ([a, b]) => a[1] > point[1] !== b[1] > point[1] && leftOf(a, b, point) > 0 === b[1] > a[1],
    );
    return crossed.length % 2 === 1;
  };
  return clips.map((clip, at) => {
    const box = boxes[at];
    return (
      clip.length === 1 &&
      boxesNear(clipTree, box).length === 1 &&
      !boxesNear(sideTree, box).some((side) => segmentMeetsBox(...sides[side], box)) &&
      isInside(clip[0][0])
    );
  });
}
