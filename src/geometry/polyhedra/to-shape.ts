import type { ShapeData } from '../pack-batch';
import { adjacencyOf, turnAdjacency, type Adjacency } from './adjacency';
import { findCreases } from './creases';
import { faceAreas, faceSize } from './face-areas';
import { orient } from './orient';
import type { Polyhedron } from './polyhedron';
import { meetingOf } from './separate-shells';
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
export function connect(
  given: Polyhedron,
  tolerance: number,
  known: { isOriented?: boolean; isWelded?: boolean } = {},
): Connected {
  const areas = faceAreas(given);
  if (known.isOriented) {
    const adjacency = adjacencyOf(given, known.isWelded ? undefined : weld(given.points, tolerance));
    return { polyhedron: given, areas, adjacency, mayOverlap: false };
  }
  const welded = weld(given.points, tolerance);
  const meeting = meetingOf(given, welded, areas);
  const { senses, mayOverlap } = orient(given, welded, areas, meeting);
  const polyhedron = given.withSenses(senses);
  if (polyhedron.faceCount < given.faceCount)
    return { ...connect(polyhedron, tolerance, { isOriented: true }), mayOverlap };
  if (polyhedron !== given) {
    turnAdjacency(meeting.adjacency, given, senses);
    for (let at = 0; at < areas.length; at++) areas[at] *= senses[Math.floor(at / 3)];
  }
  return { polyhedron, areas, adjacency: meeting.adjacency, mayOverlap };
}

/** Triangles, creases and, for curved surfaces, normals. The polyhedron is in metres, near its origin. */
export function toShape({ polyhedron, areas, adjacency }: Connected, { uvs }: PointAttributes = {}): ShapeData {
  const { points } = polyhedron;
  const { sharp, smooth, isCurved } = findCreases(points, areas, adjacency);
  const shared = isCurved ? smoothVertices(points, areas, adjacency, smooth) : flatVertices(points, adjacency);
  const { vertexOf, positions, normals } = uvs ? texturedVertices(polyhedron, shared) : shared;

  const indices = triangulate(polyhedron, areas);
  for (let at = 0; at < indices.length; at++) indices[at] = vertexOf[indices[at]];
  const edges = new Array<number>(sharp.length * 2);
  for (let at = 0; at < sharp.length; at++) {
    edges[at * 2] = vertexOf[sharp[at]];
    edges[at * 2 + 1] = vertexOf[adjacency.nexts[sharp[at]]];
  }
  return { kind: 'triangles', positions, normals, uvs, indices, edges };
}

interface Vertices {
  /** For each corner. */
  vertexOf: number[];
  positions: number[];
  normals?: number[];
}

/** Textured faces have points of their own, which cannot be merged. Each takes the normal that it would have had. */
function texturedVertices({ points, corners }: Polyhedron, shared: Vertices): Vertices {
  const normals = shared.normals && new Array<number>(points.length).fill(0);
  for (let corner = 0; normals && corner < corners.length; corner++) {
    for (let axis = 0; axis < 3; axis++)
      normals[corners[corner] * 3 + axis] = shared.normals![shared.vertexOf[corner] * 3 + axis];
  }
  return { vertexOf: corners, positions: points, normals };
}

function flatVertices(points: number[], { vertices }: Adjacency): Vertices {
  const numbers = new Array<number>(points.length / 3).fill(-1);
  const vertexOf = new Array<number>(vertices.length);
  let count = 0;
  for (let corner = 0; corner < vertices.length; corner++) {
    const point = vertices[corner];
    if (numbers[point] < 0) numbers[point] = count++;
    vertexOf[corner] = numbers[point];
  }
  const positions = new Array<number>(count * 3);
  for (let point = 0; point < numbers.length; point++) {
    for (let axis = 0; axis < 3 && numbers[point] >= 0; axis++)
      positions[numbers[point] * 3 + axis] = points[point * 3 + axis];
  }
  return { vertexOf, positions };
}

/** Corners that smooth edges join share a vertex. Its normal is weighted by area, so large faces stay flat. */
function smoothVertices(points: number[], areas: number[], adjacency: Adjacency, smooth: number[]): Vertices {
  const { vertices, nexts, faceOf, twins } = adjacency;
  // Each corner first names an earlier one that it is joined to, or itself, and then its vertex.
  const vertexOf = new Array<number>(vertices.length);
  for (let corner = 0; corner < vertices.length; corner++) vertexOf[corner] = corner;
  for (const edge of smooth) {
    join(vertexOf, edge, nexts[twins[edge]]);
    join(vertexOf, nexts[edge], twins[edge]);
  }
  let count = 0;
  for (let corner = 0; corner < vertices.length; corner++) {
    vertexOf[corner] = vertexOf[corner] === corner ? count++ : vertexOf[vertexOf[corner]];
  }

  const positions = new Array<number>(count * 3);
  const normals = new Array<number>(count * 3).fill(0);
  for (let corner = 0; corner < vertices.length; corner++) {
    const at = vertexOf[corner] * 3;
    for (let axis = 0; axis < 3; axis++) {
      positions[at + axis] = points[vertices[corner] * 3 + axis];
      normals[at + axis] += areas[faceOf[corner] * 3 + axis];
    }
  }
  for (let at = 0; at < normals.length; at += 3) {
    const length = faceSize(normals, at / 3) || 1;
    for (let axis = 0; axis < 3; axis++) normals[at + axis] /= length;
  }
  return { vertexOf, positions, normals };
}

function join(parents: number[], a: number, b: number): void {
  while (parents[a] !== a) a = parents[a] = parents[parents[a]];
  while (parents[b] !== b) b = parents[b] = parents[parents[b]];
  parents[Math.max(a, b)] = Math.min(a, b);
}
