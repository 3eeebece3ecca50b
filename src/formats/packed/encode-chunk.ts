import { MeshoptEncoder } from 'meshoptimizer/encoder';
import { bytesOf, joinBytes } from '../../base/bytes';
import type { MeshBatch, Part, Shape } from '../../geometry/mesh-batch';
import * as layout from './chunk-layout';
import { encodeSections } from './sections';

/** How far rounding may move a vertex in the world, in metres. It leaves room for the rounding of floats and places. */
const VERTEX_TOLERANCE = 0.88e-4;
/** A small shape keeps its form: it is at least this many steps from its centre to its side. */
const LEAST_STEPS = 500;
/** From this many steps on, a float's own rounding would add to ours. */
const MOST_STEPS = 2 ** 19;
const MOST_DECIMALS = 9;
/** Places are rounded to a binary fraction, of about a micrometre, whose last bytes are zero. */
const PLACE_STEPS_PER_METRE = 2 ** 20;
const NORMAL_BITS = 8;
const VERTEX_CODEC = { level: 2, version: 1 };

/** The farthest that the matrix carries a corner of the cube from -1 to 1. */
export function reachOf(m: ArrayLike<number>): number {
  const corner = (y: number, z: number): number =>
    Math.hypot(m[0] + y * m[4] + z * m[8], m[1] + y * m[5] + z * m[9], m[2] + y * m[6] + z * m[10]);
  return Math.max(corner(1, 1), corner(1, -1), corner(-1, 1), corner(-1, -1));
}

/** Steps are decimal, so that what was modelled in whole millimetres stays exact. */
function decimalsFor(positions: Float32Array, reach: number): number {
  const extent = positions.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  const step = Math.min((2 * VERTEX_TOLERANCE) / reach, extent / LEAST_STEPS);
  const decimals = Math.max(1, Math.ceil(-Math.log10(step)));
  return decimals <= MOST_DECIMALS && extent * 10 ** decimals < MOST_STEPS ? decimals : layout.UNROUNDED;
}

function roundPositions(positions: Float32Array, decimals: number): Uint8Array {
  if (decimals === layout.UNROUNDED) return bytesOf(positions);
  const steps = new Int32Array(positions.length);
  const scale = 10 ** decimals;
  for (let at = 0; at < steps.length; at++) steps[at] = Math.round(positions[at] * scale);
  return bytesOf(steps);
}

function octahedralNormals(normals: Float32Array): Uint8Array {
  const count = normals.length / 3;
  const padded = new Float32Array(count * 4);
  for (let at = 0; at < normals.length; at++) padded[at + Math.floor(at / 3)] = normals[at];
  return MeshoptEncoder.encodeFilterOct(padded, count, layout.NORMAL_BYTES, NORMAL_BITS);
}

function encodeVertices(pieces: Uint8Array[], stride: number): Uint8Array {
  const bytes = joinBytes(pieces);
  if (bytes.length === 0) return bytes;
  const { level, version } = VERTEX_CODEC;
  return MeshoptEncoder.encodeVertexBufferLevel(bytes, bytes.length / stride, stride, level, version);
}

function encodeIndices(pieces: Uint8Array[], codec: 'encodeIndexBuffer' | 'encodeIndexSequence'): Uint8Array {
  const bytes = joinBytes(pieces);
  return bytes.length === 0
    ? bytes
    : MeshoptEncoder[codec](bytes, bytes.length / layout.INDEX_BYTES, layout.INDEX_BYTES);
}

function partTable(parts: Part[], isExact: boolean): Float64Array {
  const table = new Float64Array(parts.length * layout.PART_ROW);
  const place = (value: number): number =>
    isExact ? value : Math.round(value * PLACE_STEPS_PER_METRE) / PLACE_STEPS_PER_METRE;
  parts.forEach(({ element, shape, texture = layout.WITHOUT_TEXTURE, color, matrix: m }, row) => {
    const axes = [m[0], m[1], m[2], m[4], m[5], m[6], m[8], m[9], m[10]];
    const origin = [place(m[12]), place(m[13]), place(m[14])];
    table.set([element, shape, texture, ...color, ...axes, ...origin], row * layout.PART_ROW);
  });
  return table;
}

function inChunk(indices: Uint32Array, firstVertex: number): Uint8Array {
  const shifted = new Uint32Array(indices.length);
  for (let at = 0; at < indices.length; at++) shifted[at] = indices[at] + firstVertex;
  return bytesOf(shifted);
}

/**
 * The shapes' keys must follow on from the chunk before. `reach` is the greatest `reachOf` among a shape's parts.
 * Without it the chunk is exact: nothing is rounded, and no triangle's corners are turned round.
 */
export async function encodeChunk(
  { shapes, parts, warnings, done, total }: MeshBatch,
  reach?: (shape: Shape) => number,
): Promise<Uint8Array[]> {
  await MeshoptEncoder.ready;
  const table = new Uint32Array(shapes.length * layout.SHAPE_ROW);
  const [positions, normals, uvs, triangles, sequence]: Uint8Array[][] = [[], [], [], [], []];
  let firstVertex = 0;
  const exact = !reach;
  shapes.forEach((shape, row) => {
    const decimals = reach ? decimalsFor(shape.positions, reach(shape)) : layout.UNROUNDED;
    const vertices = shape.positions.length / 3;
    const flags = (shape.normals ? layout.HAS_NORMALS : 0) | (shape.uvs ? layout.HAS_UVS : 0);
    table.set(
      [
        layout.SHAPE_KINDS.indexOf(shape.kind),
        decimals,
        vertices,
        shape.indices.length,
        shape.edges?.length ?? 0,
        flags,
      ],
      row * layout.SHAPE_ROW,
    );
    positions.push(roundPositions(shape.positions, decimals));
    if (shape.normals) normals.push(exact ? bytesOf(shape.normals) : octahedralNormals(shape.normals));
    if (shape.uvs) uvs.push(bytesOf(shape.uvs));
    (shape.kind === 'triangles' ? triangles : sequence).push(inChunk(shape.indices, firstVertex));
    if (shape.edges) sequence.push(inChunk(shape.edges, firstVertex));
    firstVertex += vertices;
  });
  return encodeSections({
    done,
    total,
    warnings,
    exact,
    shapes: table,
    parts: partTable(parts, exact),
    positions: encodeVertices(positions, layout.POSITION_BYTES),
    normals: encodeVertices(normals, exact ? layout.EXACT_NORMAL_BYTES : layout.NORMAL_BYTES),
    uvs: encodeVertices(uvs, layout.UV_BYTES),
    triangles: encodeIndices(triangles, exact ? 'encodeIndexSequence' : 'encodeIndexBuffer'),
    sequence: encodeIndices(sequence, 'encodeIndexSequence'),
  });
}
