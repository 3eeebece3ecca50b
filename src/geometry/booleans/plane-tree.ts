import { BoxTree } from '../spatial/box-tree';
import type { Box } from './rings';

/** A tree over boxes in a plane. */
export function planeTree(boxes: Box[]): BoxTree {
  const packed = new Float64Array(boxes.length * 6);
  boxes.forEach((box, at) => packed.set(inSpace(box), at * 6));
  return new BoxTree(packed);
}

export const boxesNear = (tree: BoxTree, box: Box, gap = 0): number[] => tree.near(inSpace(box), gap);

const inSpace = (box: Box): number[] => [box[0], box[1], 0, box[2], box[3], 0];
