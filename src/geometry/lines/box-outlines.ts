import { transformPoint, type Matrix } from '../../base/matrix';
import type { StepFile } from '../../step/step-file';
import { requiredNumber } from '../faults';
import type { ItemMesh } from '../item-mesh';
import { pointOf } from '../placement/axes';

/** Pairs of corners. A corner's three lowest bits say at which end of each axis it lies. */
const EDGES = [0, 1, 2, 3, 4, 5, 6, 7, 0, 2, 1, 3, 4, 6, 5, 7, 0, 4, 1, 5, 2, 6, 3, 7];

/** The edges of IfcBoundingBoxes. As a solid, the box of a site or a building would hide all that stands in it. */
export function boxOutlines(file: StepFile, boxes: { item: number; matrix: Matrix }[]): ItemMesh[] {
  return boxes.map(({ item, matrix }) => {
    const box = file.entity(item)!;
    const least = pointOf(box.ref('Corner'));
    const sizes = ['XDim', 'YDim', 'ZDim'].map((attribute) => requiredNumber(box, attribute));
    const corners = Array.from({ length: 8 }, (_, corner) =>
      least.map((at, axis) => at + ((corner >> axis) & 1) * sizes[axis]),
    );
    return { kind: 'lines', positions: corners.flatMap((corner) => transformPoint(matrix, corner)), indices: EDGES };
  });
}
