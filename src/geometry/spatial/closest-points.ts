import { IDENTITY, type Matrix, multiply, transformPoint } from '../../base/matrix';
import type { Vec3 } from '../../base/vector';
import type { BoxTree, PackedBoxes } from './box-tree';
import type { ElementMesh, Instance } from './element-mesh';
import { readTriangle, shapeTree } from './shape-tree';
import { closestOfTriangles, newTriangle, type Triangle } from './triangle';

export interface ClosestPoints {
  onA: Vec3;
  onB: Vec3;
  /** Zero where the surfaces touch or cross. */
  distance: number;
}

/** The closest points of two elements' surfaces, if they are nearer than `limit`. One may lie inside the other. */
export function closestPoints(a: ElementMesh, b: ElementMesh, limit = Infinity): ClosestPoints | undefined {
  const [first, second] = [newTriangle(), newTriangle()];
  const onFirst: Vec3 = [0, 0, 0];
  const onSecond: Vec3 = [0, 0, 0];
  let closest: ClosestPoints | undefined;
  let least = limit * limit;

  const tryInstances = (one: Instance, other: Instance): number => {
    const toFirst = multiply(one.inverse, other.matrix);
    const tryTriangles = (ofOne: number, ofOther: number): number => {
      readTriangle(one.shape, ofOne, first);
      moveTriangle(readTriangle(other.shape, ofOther, second), toFirst);
      const gap = closestOfTriangles(first, second, onFirst, onSecond);
      if (gap >= least) return gap;
      const [onA, onB] = [onFirst, onSecond].map((point) => transformPoint(one.matrix, point));
      closest = { onA, onB, distance: Math.sqrt(gap) };
      return (least = gap);
    };
    return minimizePairs(shapeTree(one.shape), shapeTree(other.shape), toFirst, tryTriangles, least);
  };
  minimizePairs(a.tree, b.tree, IDENTITY, (one, other) => tryInstances(a.instances[one], b.instances[other]), least);
  return closest;
}

/**
 * The least squared distance of an item of `a` and one of `b`, or `limit` if none is less. `toA` takes `b` into the
 * frame of `a`. The larger of two boxes is opened first, and the nearer of its halves is tried first.
 */
export function minimizePairs(
  a: BoxTree,
  b: BoxTree,
  toA: Matrix,
  squaredDistance: (ofA: number, ofB: number) => number,
  limit: number,
): number {
  let least = limit;
  const gapOf = (nodeA: number, nodeB: number): number => squaredGap(a.boxes, nodeA * 6, b.boxes, nodeB * 6, toA);
  const descend = (nodeA: number, nodeB: number, gap: number): void => {
    if (gap >= least) return;
    const linkA = a.links[nodeA];
    const linkB = b.links[nodeB];
    if (linkA < 0 && linkB < 0) {
      least = Math.min(least, squaredDistance(~linkA, ~linkB));
      return;
    }
    const opensA = linkB < 0 || (linkA >= 0 && girth(a.boxes, nodeA * 6) >= girth(b.boxes, nodeB * 6));
    const firstA = opensA ? nodeA + 1 : nodeA;
    const firstB = opensA ? nodeB : nodeB + 1;
    const secondA = opensA ? linkA : nodeA;
    const secondB = opensA ? nodeB : linkB;
    const firstGap = gapOf(firstA, firstB);
    const secondGap = gapOf(secondA, secondB);
    if (firstGap <= secondGap) descend(firstA, firstB, firstGap);
    descend(secondA, secondB, secondGap);
    if (firstGap > secondGap) descend(firstA, firstB, firstGap);
  };
  if (!a.isEmpty && !b.isEmpty) descend(0, 0, gapOf(0, 0));
  return least;
}

/** Between a box of `a`, and the upright box around a box of `b` that `m` has moved. */
function squaredGap(a: PackedBoxes, atA: number, b: PackedBoxes, atB: number, m: Matrix): number {
  let sum = 0;
  for (let axis = 0; axis < 3; axis++) {
    let least = m[axis + 12];
    let greatest = least;
    for (let from = 0; from < 3; from++) {
      const factor = m[from * 4 + axis];
      least += factor * b[atB + from + (factor > 0 ? 0 : 3)];
      greatest += factor * b[atB + from + (factor > 0 ? 3 : 0)];
    }
    sum += Math.max(0, least - a[atA + axis + 3], a[atA + axis] - greatest) ** 2;
  }
  return sum;
}

function girth(boxes: PackedBoxes, at: number): number {
  return boxes[at + 3] - boxes[at] + boxes[at + 4] - boxes[at + 1] + boxes[at + 5] - boxes[at + 2];
}

export function moveTriangle(t: Triangle, m: Matrix): void {
  for (let at = 0; at < 9; at += 3) {
    const x = t[at];
    const y = t[at + 1];
    const z = t[at + 2];
    for (let axis = 0; axis < 3; axis++) t[at + axis] = m[axis] * x + m[axis + 4] * y + m[axis + 8] * z + m[axis + 12];
  }
}
