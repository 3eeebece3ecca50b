import type { Shape } from '../../geometry/mesh-batch';
import { column, determinant, fromAxes, invertAffine, translation, type Matrix } from '../../base/matrix';
import { dot } from '../../base/vector';
import { toWorld } from '../../geometry/summaries';

const RIGID_TOLERANCE = 1e-9;

/** The frame for an element's node. A node cannot shear, and mirrors trouble importers, so those go into the vertices. */
export function frameOf(matrix: Matrix): Matrix {
  const [x, y, z, origin] = [0, 1, 2, 3].map((at) => column(matrix, at));
  const errors = [dot(x, x) - 1, dot(y, y) - 1, dot(z, z) - 1, dot(x, y), determinant(matrix) - 1];
  return errors.every((error) => Math.abs(error) < RIGID_TOLERANCE) ? fromAxes(x, y, z, origin) : translation(origin);
}

function turnedNormals(normals: Float32Array, matrix: Matrix): Float32Array<ArrayBuffer> {
  const inverse = invertAffine(matrix);
  const axes = [0, 1, 2].map((at) => column(inverse, at));
  const turned = new Float32Array(normals.length);
  for (let at = 0; at < normals.length; at += 3) {
    const [x, y, z] = axes.map((axis) => dot(axis, [normals[at], normals[at + 1], normals[at + 2]]));
    const length = Math.hypot(x, y, z);
    // glTF allows no normal of zero length.
    turned.set(length > 0 ? [x / length, y / length, z / length] : [0, 0, 1], at);
  }
  return turned;
}

export interface Vertices {
  positions: Float32Array<ArrayBuffer>;
  indices: Uint16Array<ArrayBuffer> | Uint32Array<ArrayBuffer>;
  normals?: Float32Array<ArrayBuffer>;
  uvs?: Float32Array<ArrayBuffer>;
}

/** A copy of a shape, moved by a matrix, in the conventions of glTF. */
export function placedVertices({ kind, positions, indices, normals, uvs }: Shape, matrix: Matrix): Vertices {
  const corners = positions.length / 3 < 0xffff ? Uint16Array.from(indices) : Uint32Array.from(indices);
  if (kind === 'triangles' && determinant(matrix) < 0) corners.reverse();
  return {
    positions: Float32Array.from(toWorld(positions, matrix)),
    indices: corners,
    normals: normals && turnedNormals(normals, matrix),
    // An image starts at its top row in glTF.
    uvs: uvs && Float32Array.from(uvs, (value, at) => (at % 2 === 0 ? value : 1 - value)),
  };
}
