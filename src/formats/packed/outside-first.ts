import { joinBounds, type PolyhedronBounds as Bounds } from '../../geometry/polyhedra/bounds';

/** Along each side of a view. */
const CELLS = 128;
/** Along which axis each view looks, and from which end: the four sides, and above. */
const VIEWS = [
  { axis: 0, sign: 1 },
  { axis: 0, sign: -1 },
  { axis: 1, sign: 1 },
  { axis: 1, sign: -1 },
  { axis: 2, sign: 1 },
];

function surfaceOf(box: Bounds): number {
  const [x, y, z] = [box[3] - box[0], box[4] - box[1], box[5] - box[2]];
  return x * y + y * z + z * x;
}

/** Draws the boxes into a coarse depth buffer, and gives the position of the nearest in each cell, or -1. */
function nearestBoxes(boxes: readonly Bounds[], whole: Bounds, { axis, sign }: (typeof VIEWS)[number]): Int32Array {
  const [across, up] = [(axis + 1) % 3, (axis + 2) % 3];
  const cellOf = (value: number, along: number): number =>
    Math.round(((value - whole[along]) / (whole[along + 3] - whole[along] || 1)) * CELLS);
  const nearness = new Float64Array(CELLS * CELLS).fill(-Infinity);
  const nearest = new Int32Array(CELLS * CELLS).fill(-1);
  boxes.forEach((box, position) => {
    const near = sign > 0 ? box[axis + 3] : -box[axis];
    const [left, right] = [cellOf(box[across], across), cellOf(box[across + 3], across)];
    for (let row = cellOf(box[up], up), top = cellOf(box[up + 3], up); row < top; row++) {
      for (let cell = row * CELLS + left; cell < row * CELLS + right; cell++) {
        if (near <= nearness[cell]) continue;
        nearness[cell] = near;
        nearest[cell] = position;
      }
    }
  });
  return nearest;
}

/** The items whose boxes are seen from outside, then the others, each from the largest down. */
export function outsideFirst<T extends { box: Bounds }>(items: readonly T[]): T[] {
  const boxes = items.map(({ box }) => box);
  const whole = joinBounds(boxes);
  const isSeen = new Uint8Array(items.length);
  for (const view of VIEWS)
    for (const position of nearestBoxes(boxes, whole, view)) if (position >= 0) isSeen[position] = 1;
  const surfaces = boxes.map(surfaceOf);
  return [...items.keys()].sort((a, b) => isSeen[b] - isSeen[a] || surfaces[b] - surfaces[a]).map((at) => items[at]);
}
