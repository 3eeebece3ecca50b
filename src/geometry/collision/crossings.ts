import { IDENTITY, multiply, transformDirection, transformPoint, type Matrix } from '../../base/matrix';
import { lerp, type Vec3 } from '../../base/vector';
import type { BoxTree } from '../spatial/box-tree';
import { minimizePairs, moveTriangle } from '../spatial/closest-points';
import type { Instance } from '../spatial/element-mesh';
import { readTriangle, shapeTree } from '../spatial/shape-tree';
import { areaVector, lineCrossing, newTriangle, type Triangle } from '../spatial/triangle';
import { CONTACT_METRES } from '../tolerances';
import type { Collider } from './collider';

/** A triangle in the world. The normal points out of a solid, and is zero for a wire. */
export interface Face {
  corners: Vec3[];
  normal: Vec3;
}

/** A place where a face of each passes through the other's. */
export interface Crossing {
  point: Vec3;
  faces: [Face, Face];
}

/** Not quite half, since the very middle of a regular shape lies on the diagonals of its faces. */
export const ABOUT_HALF = 0.4871;

const first = newTriangle();
const second = newTriangle();
const firstNormal: Vec3 = [0, 0, 0];
const secondNormal: Vec3 = [0, 0, 0];

/** Moves a triangle behind its own plane, and writes its unit normal. */
export function sinkTriangle(t: Triangle, depth: number, normal: Vec3): void {
  const [x, y, z] = areaVector(t, normal);
  const size = Math.sqrt(x * x + y * y + z * z) || 1;
  for (let axis = 0; axis < 3; axis++) {
    normal[axis] /= size;
    for (let at = axis; at < 9; at += 3) t[at] -= normal[axis] * depth;
  }
}

function liesToOneSide(t: Triangle, plane: Triangle, [x, y, z]: Vec3): boolean {
  const level = plane[0] * x + plane[1] * y + plane[2] * z;
  const a = t[0] * x + t[1] * y + t[2] * z - level;
  const b = t[3] * x + t[4] * y + t[5] * z - level;
  const c = t[6] * x + t[7] * y + t[8] * z - level;
  return (a > 0 && b > 0 && c > 0) || (a < 0 && b < 0 && c < 0);
}

const side: Vec3 = [0, 0, 0];

/** Adds the points where the sides of one triangle pierce the other. */
function addPiercings(own: Triangle, other: Triangle, points: Vec3[]): void {
  for (let from = 0; from < 9; from += 3) {
    for (let axis = 0; axis < 3; axis++) side[axis] = own[((from + 3) % 9) + axis] - own[from + axis];
    const share = lineCrossing(other, own[from], own[from + 1], own[from + 2], side);
    if (share >= 0 && share <= 1) {
      points.push([own[from] + side[0] * share, own[from + 1] + side[1] * share, own[from + 2] + side[2] * share]);
    }
  }
}

export function faceInWorld(t: Triangle, normal: Vec3, matrix: Matrix): Face {
  const corners = [0, 3, 6].map((at) => transformPoint(matrix, [t[at], t[at + 1], t[at + 2]]));
  return { corners, normal: transformDirection(matrix, normal) };
}

/** Boxes further apart than this hold no faces that cross once they are sunk. */
const SQUARED_REACH = (2 * CONTACT_METRES) ** 2;

function forEachMeeting(a: BoxTree, b: BoxTree, toA: Matrix, visit: (ofA: number, ofB: number) => void): void {
  minimizePairs(a, b, toA, (ofA, ofB) => (visit(ofA, ofB), Infinity), SQUARED_REACH);
}

export const sinkingOf = ({ isSolid }: Collider): number => (isSolid ? CONTACT_METRES : 0);

/**
 * Where two surfaces pass through each other. The faces of a solid are first sunk a little into it. Then faces that
 * only touch do not cross, faces in one plane need no special case, and each point lies inside both solids.
 */
export function findCrossings(a: Collider, b: Collider): Crossing[] {
  const crossings: Crossing[] = [];
  function crossInstances(one: Instance, other: Instance): void {
    const toOne = multiply(one.inverse, other.matrix);
    forEachMeeting(shapeTree(one.shape), shapeTree(other.shape), toOne, (ofOne, ofOther) => {
      sinkTriangle(readTriangle(one.shape, ofOne, first), sinkingOf(a), firstNormal);
      sinkTriangle(readTriangle(other.shape, ofOther, second), sinkingOf(b), secondNormal);
      moveTriangle(second, toOne);
      if (liesToOneSide(second, first, firstNormal)) return;
      const normal = transformDirection(toOne, secondNormal);
      if (liesToOneSide(first, second, normal)) return;
      const ends: Vec3[] = [];
      addPiercings(first, second, ends);
      addPiercings(second, first, ends);
      if (ends.length === 0) return;
      crossings.push({
        point: transformPoint(one.matrix, lerp(ends[0], ends[ends.length - 1], ABOUT_HALF)),
        faces: [faceInWorld(first, firstNormal, one.matrix), faceInWorld(second, normal, one.matrix)],
      });
    });
  }
  forEachMeeting(a.mesh.tree, b.mesh.tree, IDENTITY, (ofA, ofB) =>
    crossInstances(a.mesh.instances[ofA], b.mesh.instances[ofB]),
  );
  return crossings;
}
