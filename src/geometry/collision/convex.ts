import { transformDirection } from '../../base/matrix';
import { cross, dot, normalize, subtract, type Vec3 } from '../../base/vector';
import type { Instance } from '../spatial/element-mesh';
import { readTriangle, triangleCount, type Mesh } from '../spatial/shape-tree';
import { areaVector, newTriangle } from '../spatial/triangle';
import { COAXIAL_RADIANS, WELD_METRES } from '../tolerances';

/** The directions of a convex shape's faces and edges, each once, whichever way it points. */
interface Convex {
  normals: Vec3[];
  edges: Vec3[];
}

/** Past this, trying every pair of edges is slower than the search that serves all shapes. */
const MOST_TRIANGLES = 300;
const SAME_DIRECTION = Math.cos(COAXIAL_RADIANS / 10);

const convexByShape = new WeakMap<Mesh, Convex | undefined>();
const corners = newTriangle();
const cornerAt = (at: number): Vec3 => [corners[at], corners[at + 1], corners[at + 2]];

export function addDirection(directions: Vec3[], direction: Vec3 | undefined, sameFrom = SAME_DIRECTION): void {
  if (direction && directions.every((known) => Math.abs(dot(known, direction)) < sameFrom)) directions.push(direction);
}

function reachOf({ positions }: Mesh, [x, y, z]: Vec3): [least: number, greatest: number] {
  let least = Infinity;
  let greatest = -Infinity;
  for (let at = 0; at < positions.length; at += 3) {
    const along = positions[at] * x + positions[at + 1] * y + positions[at + 2] * z;
    if (along < least) least = along;
    if (along > greatest) greatest = along;
  }
  return [least, greatest];
}

function findConvex(shape: Mesh): Convex | undefined {
  const count = triangleCount(shape);
  if (count > MOST_TRIANGLES) return undefined;
  const normals: Vec3[] = [];
  for (let triangle = 0; triangle < count; triangle++) {
    const normal = normalize(areaVector(readTriangle(shape, triangle, corners), [0, 0, 0]));
    if (normal && reachOf(shape, normal)[1] > dot(normal, cornerAt(0)) + WELD_METRES) return undefined;
    addDirection(normals, normal);
  }
  // An edge lies in faces of two directions. A diagonal that seems to do so only adds a needless axis.
  const edges: Vec3[] = [];
  for (let triangle = 0; triangle < count; triangle++) {
    readTriangle(shape, triangle, corners);
    for (let from = 0; from < 9; from += 3) {
      const side = normalize(subtract(cornerAt((from + 3) % 9), cornerAt(from)));
      const faces = side ? normals.filter((normal) => Math.abs(dot(normal, side)) < COAXIAL_RADIANS).length : 0;
      if (faces > 1) addDirection(edges, side);
    }
  }
  return { normals, edges };
}

function convexOf(shape: Mesh): Convex | undefined {
  if (!convexByShape.has(shape)) convexByShape.set(shape, findConvex(shape));
  return convexByShape.get(shape);
}

/** The least move along an axis, one way or the other, after which the two lie on either side of a plane. */
function overlapAlong(a: Instance, b: Instance, axis: Vec3): number {
  const [leastA, greatestA] = reachOf(a.shape, transformDirection(a.inverse, axis));
  const [leastB, greatestB] = reachOf(b.shape, transformDirection(b.inverse, axis));
  const shift = axis.reduce((sum, share, at) => sum + share * (b.matrix[at + 12] - a.matrix[at + 12]), 0);
  return Math.min(greatestA - leastB - shift, greatestB + shift - leastA);
}

/**
 * The exact least move that parts two convex solids, or nothing if one is not convex. By the separating axis theorem,
 * it is square to a face, or to an edge of each. The search stops at a move of `enough` or less.
 */
export function convexDepth(a: Instance, b: Instance, enough: number): number | undefined {
  const ofA = convexOf(a.shape);
  const ofB = ofA && convexOf(b.shape);
  if (!ofA || !ofB) return undefined;
  const placed = ({ matrix }: Instance, directions: Vec3[]): Vec3[] =>
    directions.map((direction) => transformDirection(matrix, direction));
  let depth = Infinity;
  const parts = (axis: Vec3 | undefined): boolean => {
    if (axis) depth = Math.min(depth, overlapAlong(a, b, axis));
    return depth <= enough;
  };
  if (placed(a, ofA.normals).some(parts) || placed(b, ofB.normals).some(parts)) return depth;
  const edgesOfB = placed(b, ofB.edges);
  placed(a, ofA.edges).some((edge) => edgesOfB.some((other) => parts(normalize(cross(edge, other)))));
  return depth;
}
