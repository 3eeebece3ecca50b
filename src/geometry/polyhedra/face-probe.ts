import { addScaled, normalize, perpendicular, type Vec3 } from '../../base/vector';
import { rayMeetsBox, readTriangle, shapeTree, triangleCount, type Mesh } from '../spatial/shape-tree';
import { areaVector, lineCrossing, newTriangle } from '../spatial/triangle';
import { shapeWindingNumber } from '../spatial/winding-number';
import { PROBE_SHARE } from '../tolerances';
import { boundsOf, centreOf, diagonalOf } from './bounds';
import type { Polyhedron } from './polyhedron';
import { triangulateFace } from './triangulate';

/** Shares of a triangle's corners that give a point on no line of symmetry, where a ray could graze an edge. */
const SPOT_WEIGHTS = [0.2863, 0.3291, 0.3846];
/** Building a tree costs as much as this many rays do without one. */
const MOST_RAYS_WITHOUT_TREE = 64;
const MOST_TRIANGLES_WITHOUT_TREE = 64;

/** A point on a face, and the way that the face looks. */
export interface Spot {
  point: Vec3;
  normal: Vec3;
}

/** Some faces as triangles, each in the sense that it had when they were gathered. */
export interface FaceMesh extends Mesh {
  /** For each triangle. */
  faces: number[];
}

/** What a ray from a spot meets. */
export interface Sighting {
  /** How many faces it passes on its way out. */
  crossings: number;
  /** Other faces at the spot itself. */
  touching: { face: number; looksAlike: boolean }[];
}

const corners = newTriangle();

/** Finds out where a polyhedron's material is, by rays and winding numbers. */
export class FaceProbe {
  private readonly positions: Float32Array;
  private readonly reach: number;
  private rays = 0;

  constructor(
    private readonly polyhedron: Polyhedron,
    private readonly areas: number[],
    private readonly senses: number[],
  ) {
    const bounds = boundsOf(polyhedron.points);
    const center = centreOf(bounds);
    const { points } = polyhedron;
    this.positions = new Float32Array(points.length);
    for (let at = 0; at < points.length; at++) this.positions[at] = points[at] - center[at % 3];
    this.reach = diagonalOf(bounds) * PROBE_SHARE;
  }

  meshOf(faces: number[]): FaceMesh {
    const triangles: number[] = [];
    const owners: number[] = [];
    for (const face of faces) {
      triangulateFace(this.polyhedron, face, this.areas, triangles);
      while (owners.length * 3 < triangles.length) owners.push(face);
    }
    const indices = new Uint32Array(triangles.length);
    for (let at = 0; at < indices.length; at++) {
      const corner = this.senses[owners[Math.floor(at / 3)]] < 0 ? at + 2 - 2 * (at % 3) : at;
      indices[at] = this.polyhedron.corners[triangles[corner]];
    }
    return { kind: 'triangles', positions: this.positions, indices, faces: owners };
  }

  /** A spot on the face's largest triangle, if it has any area. */
  spotOn(face: number): Spot | undefined {
    const mesh = this.meshOf([face]);
    let spot: Spot | undefined;
    let largest = 0;
    for (let triangle = 0; triangle < triangleCount(mesh); triangle++) {
      const area = areaVector(readTriangle(mesh, triangle, corners), [0, 0, 0]);
      const size = area[0] ** 2 + area[1] ** 2 + area[2] ** 2;
      const normal = size > largest && normalize(area);
      if (!normal) continue;
      largest = size;
      const along = (axis: number): number =>
        corners[axis] * SPOT_WEIGHTS[0] + corners[axis + 3] * SPOT_WEIGHTS[1] + corners[axis + 6] * SPOT_WEIGHTS[2];
      spot = { point: [along(0), along(1), along(2)], normal };
    }
    return spot;
  }

  /** How often a mesh wraps the point just behind a spot. */
  windingBehind({ point, normal }: Spot, mesh: FaceMesh): number {
    return shapeWindingNumber(mesh, addScaled(point, normal, -this.reach));
  }

  /** Sends a ray the way that a face looks, through a mesh that the face is part of. */
  lookOut(face: number, { point, normal }: Spot, mesh: FaceMesh): Sighting {
    const origin = addScaled(point, normal, -this.reach);
    const sighting: Sighting = { crossings: 0, touching: [] };
    const meet = (triangle: number): void => {
      if (mesh.faces[triangle] === face) return;
      const along = lineCrossing(readTriangle(mesh, triangle, corners), origin[0], origin[1], origin[2], normal);
      if (along > 2 * this.reach) sighting.crossings++;
      else if (along >= 0) {
        const [x, y, z] = areaVector(corners, [0, 0, 0]);
        const looksAlike = x * normal[0] + y * normal[1] + z * normal[2] > 0;
        sighting.touching.push({ face: mesh.faces[triangle], looksAlike });
      }
    };
    if (++this.rays > MOST_RAYS_WITHOUT_TREE && mesh.faces.length > MOST_TRIANGLES_WITHOUT_TREE) {
      shapeTree(mesh).search((boxes, at) => rayMeetsBox(origin, normal, boxes, at), meet);
    } else {
      for (const triangle of trianglesAround(mesh, origin, normal)) meet(triangle);
    }
    return sighting;
  }
}

/** The triangles that have corners on both sides of a plane through a line. No other can meet the line. */
function trianglesAround({ positions, indices }: Mesh, origin: Vec3, direction: Vec3): number[] {
  const [x, y, z] = perpendicular(direction);
  const level = x * origin[0] + y * origin[1] + z * origin[2];
  const found: number[] = [];
  for (let first = 0; first < indices.length; first += 3) {
    let above = 0;
    for (let corner = first; corner < first + 3; corner++) {
      const at = indices[corner] * 3;
      if (x * positions[at] + y * positions[at + 1] + z * positions[at + 2] > level) above++;
    }
    if (above % 3 !== 0) found.push(first / 3);
  }
  return found;
}

/** Up to `count` of the faces, spread evenly through the list. */
export function someFaces(faces: number[], count: number): number[] {
  const stride = Math.max(1, faces.length / count);
  return Array.from({ length: Math.min(count, faces.length) }, (_, at) => faces[Math.floor(at * stride)]);
}
