import { dot, length, type Vec3 } from '../../base/vector';
import { COPLANAR_RADIANS, SAME_AREA_SHARE } from '../tolerances';
import type { Adjacency } from './adjacency';
import type { Polyhedron } from './polyhedron';

/** Faces that hang together and do not fold back. The two sides of a mesh may cut a polygon into different triangles. */
interface Piece {
  faces: number[];
  area: number;
  /** The sum of its faces' areas as vectors. */
  facing: Vec3;
  /** The same for pieces with the same vertices. */
  key: number;
}

export interface Double {
  kept: number[];
  dropped: number[];
  /** The two are front and back. */
  isBack: boolean;
}

/**
 * Faces that are there twice, the same way round or as front and back. Where two solids touch, their faces coincide
 * too, but both are needed. What tells them apart is that each edge of a closed surface has an even number of faces:
 * a copy is dropped unless that leaves more edges with an odd number.
 */
export function findDoubles(polyhedron: Polyhedron, adjacency: Adjacency, areas: number[]): Double[] {
  const pieces = findPieces(polyhedron, adjacency, areas).filter(({ area }) => area > 0);
  const unpaired = new Map<number, Piece>();
  const doubles: Double[] = [];
  for (const piece of pieces) {
    const other = unpaired.get(piece.key);
    if (other && Math.abs(other.area - piece.area) <= piece.area * SAME_AREA_SHARE) {
      unpaired.delete(piece.key);
      doubles.push({ kept: other.faces, dropped: piece.faces, isBack: dot(other.facing, piece.facing) < 0 });
    } else unpaired.set(piece.key, piece);
  }
  if (doubles.length === 0 || doubles.length * 2 === pieces.length) return doubles;
  return needless(doubles, polyhedron, adjacency);
}

/** Doubles that share edges stand or fall together. */
function needless(doubles: Double[], { points, loops, faces }: Polyhedron, { vertices, nexts }: Adjacency): Double[] {
  const keyOf = (edge: number): number => {
    const from = vertices[edge];
    const to = vertices[nexts[edge]];
    return Math.min(from, to) * points.length + Math.max(from, to);
  };
  const edges = new Map<number, { faceCount: number; doubles: number[] }>();
  const edgesOfDoubles = doubles.map(({ dropped }, at) => {
    const own = [];
    for (const face of dropped) {
      for (let edge = loops[faces[face]]; edge < loops[faces[face + 1]]; edge++) {
        if (!edges.has(keyOf(edge))) edges.set(keyOf(edge), { faceCount: 0, doubles: [] });
        const shared = edges.get(keyOf(edge))!;
        shared.doubles.push(at);
        own.push(shared);
      }
    }
    return own;
  });
  for (let edge = 0; edge < vertices.length; edge++) {
    const shared = edges.get(keyOf(edge));
    if (shared) shared.faceCount++;
  }

  const isMet = new Set<number>();
  return doubles.flatMap((_, seed) => {
    if (isMet.has(seed)) return [];
    const group = new Set([seed]);
    let mendedEdges = 0;
    for (const member of group) {
      isMet.add(member);
      for (const shared of edgesOfDoubles[member]) {
        if (shared.doubles.length % 2 === 1) mendedEdges += shared.faceCount % 2 === 1 ? 1 : -1;
        for (const other of shared.doubles.splice(0)) group.add(other);
      }
    }
    return mendedEdges >= 0 ? [...group].map((member) => doubles[member]) : [];
  });
}

function findPieces({ points, loops, faces, faceCount }: Polyhedron, adjacency: Adjacency, areas: number[]): Piece[] {
  const { vertices, faceOf, twins } = adjacency;
  const areaOf = (face: number): Vec3 => [areas[face * 3], areas[face * 3 + 1], areas[face * 3 + 2]];
  const isTaken = new Uint8Array(faceCount);
  const lastSeedAt = new Int32Array(points.length / 3).fill(-1);
  const pieces: Piece[] = [];
  for (let seed = 0; seed < faceCount; seed++) {
    if (isTaken[seed]) continue;
    const piece: Piece = { faces: [seed], area: 0, facing: [0, 0, 0], key: 0 };
    isTaken[seed] = 1;
    for (const face of piece.faces) {
      const area = areaOf(face);
      piece.area += length(area);
      for (let axis = 0; axis < 3; axis++) piece.facing[axis] += area[axis];
      for (let edge = loops[faces[face]]; edge < loops[faces[face + 1]]; edge++) {
        const vertex = vertices[edge];
        if (lastSeedAt[vertex] !== seed) piece.key += scrambled(vertex);
        lastSeedAt[vertex] = seed;
        const twin = twins[edge];
        if (twin < 0 || isTaken[faceOf[twin]]) continue;
        if (foldsBack(area, areaOf(faceOf[twin]), vertices[twin] !== vertex)) continue;
        isTaken[faceOf[twin]] = 1;
        piece.faces.push(faceOf[twin]);
      }
    }
    pieces.push(piece);
  }
  return pieces;
}

function foldsBack(area: Vec3, other: Vec3, agree: boolean): boolean {
  return (agree ? -1 : 1) * dot(area, other) > Math.cos(COPLANAR_RADIANS) * length(area) * length(other);
}

/** A whole number of 40 bits, so that sums of different vertices all but never meet, and yet stay exact. */
function scrambled(vertex: number): number {
  const once = Math.imul(vertex + 1, 0x9e3779b1);
  const twice = Math.imul(once ^ (once >>> 15), 0x85ebca6b);
  return (twice ^ (twice >>> 13)) * 256 + (Math.imul(twice, 0xc2b2ae35) >>> 24);
}
