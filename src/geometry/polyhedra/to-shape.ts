import type { ShapeData } from '../pack-batch';
import { adjacencyOf, type Adjacency } from './adjacency';
import { findCreases } from './creases';
import { faceAreas } from './face-areas';
import { orient } from './orient';
import type { Polyhedron } from './polyhedron';
import { triangulate } from './triangulate';
import { weld } from './weld';

/** What a file gives for each point of a polyhedron. */
export interface PointAttributes {
  uvs?: number[];
}

/** A polyhedron whose faces look outward, and how they meet. */
export interface Connected {
  polyhedron: Polyhedron;
  areas: number[];
  adjacency: Adjacency;
  /** Orienting found closed shells that may overlap. */
  mayOverlap: boolean;
}

/** Welds a polyhedron, and orients it unless its faces are known to look outward. */
export function connect(given: Polyhedron, tolerance: number, isOriented = false): Connected {
  const welded = weld(given.points, tolerance);
  const areas = faceAreas(given);
  const adjacency = adjacencyOf(given, welded);
  if (isOriented) return { polyhedron: given, areas, adjacency, mayOverlap: false };
  const { senses, mayOverlap } = orient(given, welded, adjacency, areas);
  const polyhedron = given.withSenses(senses);
  if (polyhedron === given) return { polyhedron, areas, adjacency, mayOverlap };
  return { polyhedron, areas: faceAreas(polyhedron), adjacency: adjacencyOf(polyhedron, welded), mayOverlap };
}

/** Triangles, creases and, for curved surfaces, normals. The polyhedron is in metres, near its origin. */
export function toShape({ polyhedron, areas, adjacency }: Connected, { uvs }: PointAttributes = {}): ShapeData {
  const { points } = polyhedron;
  const { sharp, smooth, isCurved } = findCreases(points, areas, adjacency);
  const shared = isCurved ? smoothVertices(points, areas, adjacency, smooth) : flatVertices(points, adjacency);
  const { vertexOf, ...attributes } = uvs ? texturedVertices(polyhedron, uvs, shared) : shared;

  const indices = triangulate(polyhedron, areas);
  for (let at = 0; at < indices.length; at++) indices[at] = vertexOf[indices[at]];
  const edges: number[] = [];
  for (const edge of sharp) edges.push(vertexOf[edge], vertexOf[adjacency.nexts[edge]]);
  return { kind: 'triangles', indices, edges, ...attributes };
}

interface Vertices extends PointAttributes {
  /** For each corner. */
  vertexOf: number[];
  positions: number[];
  normals?: number[];
}

/** Textured faces have points of their own, which cannot be merged. Each takes the normal that it would have had. */
function texturedVertices({ points, corners }: Polyhedron, uvs: number[], shared: Vertices): Vertices {
  const normals = shared.normals && new Array<number>(points.length).fill(0);
  for (let corner = 0; normals && corner < corners.length; corner++) {
    for (let axis = 0; axis < 3; axis++)
      normals[corners[corner] * 3 + axis] = shared.normals![shared.vertexOf[corner] * 3 + axis];
  }
  return { vertexOf: corners, positions: points, normals, uvs };
}

function flatVertices(points: number[], { vertices }: Adjacency): Vertices {
  const numbers = new Array<number>(points.length / 3).fill(-1);
  const positions: number[] = [];
  const vertexOf: number[] = [];
  for (const point of vertices) {
    if (numbers[point] < 0) {
      numbers[point] = positions.push(points[point * 3], points[point * 3 + 1], points[point * 3 + 2]) / 3 - 1;
    }
    vertexOf.push(numbers[point]);
  }
  return { vertexOf, positions };
}

/** Corners that smooth edges join share a vertex. Its normal is weighted by area, so large faces stay flat. */
function smoothVertices(points: number[], areas: number[], adjacency: Adjacency, smooth: number[]): Vertices {
  const { vertices, nexts, faceOf, twins } = adjacency;
  const parents = vertices.map((_, corner) => corner);
  const rootOf = (corner: number): number => {
    while (parents[corner] !== corner) corner = parents[corner] = parents[parents[corner]];
    return corner;
  };
  const join = (a: number, b: number): void => {
    const first = rootOf(a);
    const second = rootOf(b);
    parents[Math.max(first, second)] = Math.min(first, second);
  };
  for (const edge of smooth) {
    join(edge, nexts[twins[edge]]);
    join(nexts[edge], twins[edge]);
  }

  const positions: number[] = [];
  const normals: number[] = [];
  const vertexOf: number[] = [];
  for (let corner = 0; corner < vertices.length; corner++) {
    const root = rootOf(corner);
    if (root === corner) {
      const point = vertices[corner] * 3;
      positions.push(points[point], points[point + 1], points[point + 2]);
      normals.push(0, 0, 0);
    }
    const vertex = root === corner ? positions.length / 3 - 1 : vertexOf[root];
    vertexOf.push(vertex);
    for (let axis = 0; axis < 3; axis++) normals[vertex * 3 + axis] += areas[faceOf[corner] * 3 + axis];
  }
  for (let at = 0; at < normals.length; at += 3) {
    const length = Math.sqrt(normals[at] ** 2 + normals[at + 1] ** 2 + normals[at + 2] ** 2) || 1;
    for (let axis = 0; axis < 3; axis++) normals[at + axis] /= length;
  }
  return { vertexOf, positions, normals };
}
