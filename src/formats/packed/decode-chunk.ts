import { MeshoptDecoder } from 'meshoptimizer/decoder';
import * as z from 'zod/mini';
import type { UnpackBudget } from '../../base/zip/unpack-budget';
import { MAX_METRES } from '../../geometry/limits';
import type { Rgba } from '../../geometry/mesh-batch';
import { packParts, ShapePacker, type PackedBatch, type PartData } from '../../geometry/pack-batch';
import * as layout from './chunk-layout';
import type { Pack } from './read-pack';
import { decodeSections } from './sections';

const { SHAPE_FIELDS, SHAPE_ROW, PART_FIELDS, PART_ROW } = layout;
const INDICES_PER_PRIMITIVE = { triangles: 3, lines: 2, points: 1 };
const LARGEST_NORMAL = 127;

const stream = z.instanceof(Uint8Array);
const chunkSchema = z.object({
  done: z.int(),
  total: z.int(),
  warnings: z.array(z.object({ code: z.string(), message: z.string(), id: z.optional(z.int()) })),
  exact: z.boolean(),
  shapes: z.instanceof(Uint32Array),
  parts: z.instanceof(Float64Array),
  positions: stream,
  normals: stream,
  uvs: stream,
  triangles: stream,
  sequence: stream,
});
type Chunk = z.infer<typeof chunkSchema>;

function check(holds: boolean, subject: string): void {
  if (!holds) throw new Error(`A chunk has unsound ${subject}.`);
}

function checkRange(values: Float32Array | Float64Array, most: number, subject: string): void {
  for (let at = 0; at < values.length; at++) if (!(Math.abs(values[at]) <= most)) check(false, subject);
}

/** How many items each stream holds, by the table of shapes. */
function countItems(table: Uint32Array): Record<'positions' | 'normals' | 'uvs' | 'triangles' | 'sequence', number> {
  const counts = { positions: 0, normals: 0, uvs: 0, triangles: 0, sequence: 0 };
  check(table.length % SHAPE_ROW === 0, 'shapes');
  for (let at = 0; at < table.length; at += SHAPE_ROW) {
    const kind = layout.SHAPE_KINDS[table[at + SHAPE_FIELDS.kind]];
    const vertices = table[at + SHAPE_FIELDS.vertices];
    const indices = table[at + SHAPE_FIELDS.indices];
    const edgeIndices = table[at + SHAPE_FIELDS.edgeIndices];
    check(indices > 0 && indices % INDICES_PER_PRIMITIVE[kind] === 0 && edgeIndices % 2 === 0, 'counts');
    counts.positions += vertices;
    if (table[at + SHAPE_FIELDS.flags] & layout.HAS_NORMALS) counts.normals += vertices;
    if (table[at + SHAPE_FIELDS.flags] & layout.HAS_UVS) counts.uvs += vertices;
    counts[kind === 'triangles' ? 'triangles' : 'sequence'] += indices;
    counts.sequence += edgeIndices;
  }
  return counts;
}

/** Hands out an array piece by piece. */
function piecewise<T extends Uint32Array | Float32Array>(array: T): (length: number) => T {
  let at = 0;
  return (length) => array.subarray(at, (at += length)) as T;
}

function unitNormals(packed: Int8Array): Float32Array {
  const normals = new Float32Array((packed.length / layout.NORMAL_BYTES) * 3);
  for (let from = 0, to = 0; from < packed.length; from += layout.NORMAL_BYTES) {
    for (let axis = 0; axis < 3; axis++) normals[to++] = packed[from + axis] / LARGEST_NORMAL;
  }
  return normals;
}

/** In place: the floats take the memory of the integers. */
function toMetres(floats: Float32Array, steps: Int32Array, start: number, end: number, decimals: number): void {
  const scale = 10 ** decimals;
  for (let at = start; at < end; at++) floats[at] = steps[at] / scale;
}

/** In place, from the chunk's vertex numbers to the shape's own. */
function toOwnIndices(indices: Uint32Array, firstVertex: number, vertices: number): Uint32Array {
  for (let at = 0; at < indices.length; at++) {
    indices[at] -= firstVertex;
    if (indices[at] >= vertices) check(false, 'indices');
  }
  return indices;
}

function decodeShapes(chunk: Chunk, packer: ShapePacker, budget: UnpackBudget): ArrayBuffer {
  const table = chunk.shapes;
  const counts = countItems(table);
  const decode = (name: keyof typeof counts, stride: number, mode: string, filter?: string): ArrayBuffer => {
    budget.spend(counts[name] * stride);
    const target = new Uint8Array(counts[name] * stride);
    if (target.length > 0) MeshoptDecoder.decodeGltfBuffer(target, counts[name], stride, chunk[name], mode, filter);
    return target.buffer;
  };
  const positions = new Float32Array(decode('positions', layout.POSITION_BYTES, 'ATTRIBUTES'));
  const steps = new Int32Array(positions.buffer);
  const uvs = new Float32Array(decode('uvs', layout.UV_BYTES, 'ATTRIBUTES'));
  const nextUvs = piecewise(uvs);
  const nextNormals = piecewise(
    chunk.exact
      ? new Float32Array(decode('normals', layout.EXACT_NORMAL_BYTES, 'ATTRIBUTES'))
      : unitNormals(new Int8Array(decode('normals', layout.NORMAL_BYTES, 'ATTRIBUTES', 'OCTAHEDRAL'))),
  );
  const triangleMode = chunk.exact ? 'INDICES' : 'TRIANGLES';
  const nextTriangles = piecewise(new Uint32Array(decode('triangles', layout.INDEX_BYTES, triangleMode)));
  const nextInSequence = piecewise(new Uint32Array(decode('sequence', layout.INDEX_BYTES, 'INDICES')));
  for (let at = 0, first = 0; at < table.length; at += SHAPE_ROW) {
    const kind = layout.SHAPE_KINDS[table[at + SHAPE_FIELDS.kind]];
    const vertices = table[at + SHAPE_FIELDS.vertices];
    const decimals = table[at + SHAPE_FIELDS.decimals];
    const flags = table[at + SHAPE_FIELDS.flags];
    const indices = (kind === 'triangles' ? nextTriangles : nextInSequence)(table[at + SHAPE_FIELDS.indices]);
    if (decimals !== layout.UNROUNDED) toMetres(positions, steps, first * 3, (first + vertices) * 3, decimals);
    packer.add({
      kind,
      positions: positions.subarray(first * 3, (first + vertices) * 3),
      indices: toOwnIndices(indices, first, vertices),
      edges: toOwnIndices(nextInSequence(table[at + SHAPE_FIELDS.edgeIndices]), first, vertices),
      normals: flags & layout.HAS_NORMALS ? nextNormals(vertices * 3) : undefined,
      uvs: flags & layout.HAS_UVS ? nextUvs(vertices * 2) : undefined,
    });
    first += vertices;
  }
  checkRange(positions, MAX_METRES, 'positions');
  return packer.take();
}

function decodeParts(table: Float64Array, shapeCount: number): ArrayBuffer {
  check(table.length % PART_ROW === 0, 'parts');
  checkRange(table, Number.MAX_SAFE_INTEGER, 'parts');
  const parts: PartData[] = [];
  for (let at = 0; at < table.length; at += PART_ROW) {
    const element = table[at + PART_FIELDS.element];
    const shape = table[at + PART_FIELDS.shape];
    const texture = table[at + PART_FIELDS.texture];
    check(Number.isInteger(element) && Number.isInteger(shape) && shape >= 0 && shape < shapeCount, 'references');
    const [c, m] = [at + PART_FIELDS.color, at + PART_FIELDS.matrix];
    const color: Rgba = [table[c], table[c + 1], table[c + 2], table[c + 3]];
    const matrix: number[] = [];
    for (let column = m; column < m + 12; column += 3)
      matrix.push(table[column], table[column + 1], table[column + 2], 0);
    matrix[15] = 1;
    parts.push({ element, shape, color, matrix, texture: texture === layout.WITHOUT_TEXTURE ? undefined : texture });
  }
  return packParts(parts);
}

/** A packed model's meshes. They come from outside, so it throws at the first chunk that is damaged or unsound. */
export async function* decodeChunks(pack: Pack): AsyncGenerator<PackedBatch> {
  await MeshoptDecoder.ready;
  const packer = new ShapePacker();
  let shapeCount = 0;
  for (const range of pack.manifest.chunks) {
    const chunk = chunkSchema.parse(decodeSections(await pack.read(range)));
    const firstKey = shapeCount;
    const shapes = decodeShapes(chunk, packer, pack.budget);
    shapeCount += chunk.shapes.length / SHAPE_ROW;
    const { done, total } = chunk;
    yield {
      firstKey,
      shapes,
      parts: decodeParts(chunk.parts, shapeCount),
      warnings: chunk.warnings,
      done,
      total,
    };
  }
}
