import { transformDirection, transformPoint } from '../../base/matrix';
import type { Vec3 } from '../../base/vector';
import type { BoxMeasure } from './box-tree';
import type { ElementMesh } from './element-mesh';
import { forEachRayHit, rayMeetsBox, readTriangle, shapeTree } from './shape-tree';
import { closestOnTriangle, newTriangle } from './triangle';
import { shapeWindingNumber } from './winding-number';

export interface ClosestPoint {
  point: Vec3;
  distance: number;
}

const corners = newTriangle();

/** The point of an element's surface that is closest to a point, if any is nearer than `limit`. */
export function closestPoint(mesh: ElementMesh, point: Vec3, limit = Infinity): ClosestPoint | undefined {
  const candidate: Vec3 = [0, 0, 0];
  let closest: Vec3 | undefined;
  let least = limit * limit;
  const tryInstance = (index: number): number => {
    const { shape, matrix, inverse } = mesh.instances[index];
    const local = transformPoint(inverse, point);
    const tryTriangle = (triangle: number): number => {
      const gap = closestOnTriangle(readTriangle(shape, triangle, corners), local[0], local[1], local[2], candidate);
      if (gap >= least) return gap;
      closest = transformPoint(matrix, candidate);
      return (least = gap);
    };
    return shapeTree(shape).minimize(squaredGapTo(local), tryTriangle, least);
  };
  mesh.tree.minimize(squaredGapTo(point), tryInstance, least);
  return closest && { point: closest, distance: Math.sqrt(least) };
}

/** How far along a ray with a unit direction it meets the element's triangles, nearest first. */
export function rayDistances(mesh: ElementMesh, origin: Vec3, direction: Vec3): number[] {
  const distances: number[] = [];
  mesh.tree.search(
    (boxes, at) => rayMeetsBox(origin, direction, boxes, at),
    (index) => {
      const { shape, inverse } = mesh.instances[index];
      const [from, towards] = [transformPoint(inverse, origin), transformDirection(inverse, direction)];
      forEachRayHit(shape, from, towards, (along) => distances.push(along));
    },
  );
  return distances.sort((a, b) => a - b);
}

/**
 * How often the surface wraps a point: 1 inside a solid, −1 inside one that is inside out, 0 outside, and near those
 * when the mesh has small holes.
 */
export function windingNumber(mesh: ElementMesh, point: Vec3): number {
  // Shapes face outwards in their own frame, whether or not their matrix mirrors.
  return mesh.instances.reduce(
    (sum, { shape, inverse }) => sum + shapeWindingNumber(shape, transformPoint(inverse, point)),
    0,
  );
}

/** Whether a point is surely inside. Just in front of an open sheet, the winding number nears a half. */
export function encloses(mesh: ElementMesh, point: Vec3): boolean {
  return Math.abs(windingNumber(mesh, point)) > 0.75;
}

function squaredGapTo(point: Vec3): BoxMeasure<number> {
  return (boxes, at) => {
    let sum = 0;
    for (let axis = 0; axis < 3; axis++) {
      sum += Math.max(0, boxes[at + axis] - point[axis], point[axis] - boxes[at + axis + 3]) ** 2;
    }
    return sum;
  };
}
