import { transformDirection, transformPoint } from '../../base/matrix';
import { dot, subtract, type Vec3 } from '../../base/vector';
import type { ElementMesh } from '../spatial/element-mesh';
import { forEachRayHit, rayMeetsBox, readTriangle, shapeTree } from '../spatial/shape-tree';
import { areaVector, closestOnTriangle, newTriangle } from '../spatial/triangle';
import { CONTACT_METRES } from '../tolerances';
import type { Face } from './crossings';

const corners = newTriangle();
const vector: Vec3 = [0, 0, 0];

/** How far a solid's material goes on from a point, also through layers that touch. Zero for a point outside it. */
export function solidExtent(mesh: ElementMesh, point: Vec3, direction: Vec3): number {
  const hits: { along: number; leaves: number }[] = [];
  mesh.tree.search(
    (boxes, at) => rayMeetsBox(point, direction, boxes, at),
    (index) => {
      const { shape, inverse } = mesh.instances[index];
      const towards = transformDirection(inverse, direction);
      forEachRayHit(shape, transformPoint(inverse, point), towards, (along, triangle) =>
        hits.push({ along, leaves: Math.sign(dot(areaVector(triangle, vector), towards)) }),
      );
    },
  );
  hits.sort((a, b) => a.along - b.along);
  let solidsAround = hits.reduce((sum, { leaves }) => sum + leaves, 0);
  if (solidsAround <= 0) return 0;
  const last = hits.find(({ along, leaves }, at) => {
    solidsAround -= leaves;
    return solidsAround <= 0 && !(hits[at + 1]?.along - along < CONTACT_METRES);
  });
  return last?.along ?? 0;
}

/** How far a face of a sheet or a wire reaches in a direction, within `radius` of a point on it. */
export function faceExtent({ corners, normal }: Face, point: Vec3, direction: Vec3, radius: number): number {
  const reach = Math.max(0, ...corners.map((corner) => dot(subtract(corner, point), direction)));
  const slope = Math.sqrt(Math.max(0, 1 - dot(normal, direction) ** 2));
  return slope === 0 ? 0 : Math.min(reach, radius * slope);
}

/** The steps from a point to each face that is within `radius` of it. */
export function stepsToFaces(mesh: ElementMesh, point: Vec3, radius: number): Vec3[] {
  const steps: Vec3[] = [];
  for (const index of mesh.tree.near([...point, ...point], radius)) {
    const { shape, matrix, inverse } = mesh.instances[index];
    const local = transformPoint(inverse, point);
    for (const triangle of shapeTree(shape).near([...local, ...local], radius)) {
      const squared = closestOnTriangle(readTriangle(shape, triangle, corners), ...local, vector);
      if (squared <= radius * radius) steps.push(transformDirection(matrix, subtract(vector, local)));
    }
  }
  return steps;
}
