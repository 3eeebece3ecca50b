import type { Vec3 } from '../../base/vector';
import type { Shape } from '../mesh-batch';
import { BoxTree, type PackedBoxes } from './box-tree';
import { lineCrossing, newTriangle, type Triangle } from './triangle';
import { BOX_SLACK_METRES } from '../tolerances';

export type Mesh = Pick<Shape, 'kind' | 'positions' | 'indices'>;

const CORNERS = { triangles: 3, lines: 2, points: 1 };
/** With up to this many triangles, a ray tries each sooner than a tree is built. */
const MOST_TRIANGLES_WITHOUT_TREE = 2000;

const trees = new WeakMap<Mesh, BoxTree>();

/** Lines and points count as triangles that repeat a corner. */
export const triangleCount = ({ kind, indices }: Mesh): number => Math.floor(indices.length / CORNERS[kind]);

export function readTriangle({ kind, positions, indices }: Mesh, triangle: number, target: Triangle): Triangle {
  const corners = CORNERS[kind];
  for (let corner = 0; corner < 3; corner++) {
    const at = indices[triangle * corners + Math.min(corner, corners - 1)] * 3;
    target[corner * 3] = positions[at];
    target[corner * 3 + 1] = positions[at + 1];
    target[corner * 3 + 2] = positions[at + 2];
  }
  return target;
}

/** The tree over a shape's triangles, in its own frame. It is built on first use, and shared by all its instances. */
export function shapeTree(shape: Mesh): BoxTree {
  let tree = trees.get(shape);
  if (!tree) trees.set(shape, (tree = new BoxTree(triangleBoxes(shape))));
  return tree;
}

/** Visits each triangle that a ray meets, from either side, with how many times `direction` leads there. */
export function forEachRayHit(
  shape: Mesh,
  origin: Vec3,
  direction: Vec3,
  visit: (along: number, triangle: Triangle) => void,
): void {
  const corners = newTriangle();
  const tryTriangle = (triangle: number): void => {
    const along = lineCrossing(readTriangle(shape, triangle, corners), origin[0], origin[1], origin[2], direction);
    if (along >= 0) visit(along, corners);
  };
  const count = triangleCount(shape);
  if (count > MOST_TRIANGLES_WITHOUT_TREE || trees.has(shape)) {
    shapeTree(shape).search((boxes, at) => rayMeetsBox(origin, direction, boxes, at), tryTriangle);
  } else for (let triangle = 0; triangle < count; triangle++) tryTriangle(triangle);
}

export function rayMeetsBox(origin: Vec3, direction: Vec3, boxes: PackedBoxes, at: number): boolean {
  let enters = 0;
  let leaves = Infinity;
  for (let axis = 0; axis < 3; axis++) {
    const toLeast = (boxes[at + axis] - BOX_SLACK_METRES - origin[axis]) / direction[axis];
    const toGreatest = (boxes[at + axis + 3] + BOX_SLACK_METRES - origin[axis]) / direction[axis];
    enters = Math.max(enters, Math.min(toLeast, toGreatest));
    leaves = Math.min(leaves, Math.max(toLeast, toGreatest));
  }
  return !(enters > leaves) && enters < Infinity;
}

function triangleBoxes(shape: Mesh): Float32Array {
  const boxes = new Float32Array(triangleCount(shape) * 6);
  const t = newTriangle();
  for (let at = 0; at < boxes.length; at += 6) {
    readTriangle(shape, at / 6, t);
    for (let axis = 0; axis < 3; axis++) {
      boxes[at + axis] = Math.min(t[axis], t[axis + 3], t[axis + 6]);
      boxes[at + axis + 3] = Math.max(t[axis], t[axis + 3], t[axis + 6]);
    }
  }
  return boxes;
}
