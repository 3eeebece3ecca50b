import type { MeshBatch, Part, Rgba, Shape } from './mesh-batch';

/** A shape before it is packed, when any list of numbers will do. */
export interface ShapeData {
  kind: Shape['kind'];
  positions: ArrayLike<number>;
  indices: ArrayLike<number>;
  normals?: ArrayLike<number>;
  edges?: ArrayLike<number>;
  uvs?: ArrayLike<number>;
}

export type PartData = Omit<Part, 'matrix'> & { matrix: ArrayLike<number> };

/** A batch in two buffers, which cross between threads and go to the cache far faster than its many objects. */
export interface PackedBatch extends Omit<MeshBatch, 'shapes' | 'parts'> {
  /** The key of the first shape. The others follow on. */
  firstKey: number;
  shapes: ArrayBuffer;
  parts: ArrayBuffer;
}

const KINDS = ['triangles', 'lines', 'points'] as const;
/** The kind, and the length of each of five arrays. */
const SHAPE_HEADER_WORDS = 6;
/** Element, shape, texture, colour and matrix. */
const PART_DOUBLES = 3 + 4 + 16;
const NO_TEXTURE = -1;
const NONE: number[] = [];

/** Packs shapes as they are made, so that their lists die young. */
export class ShapePacker {
  private words = new Uint32Array(0);
  private floats = new Float32Array(0);
  private length = 0;

  add({ kind, positions, indices, normals = NONE, edges = NONE, uvs = NONE }: ShapeData): void {
    this.reserve(SHAPE_HEADER_WORDS + positions.length + indices.length + normals.length + edges.length + uvs.length);
    this.words[this.length++] = KINDS.indexOf(kind);
    this.put(this.floats, positions);
    this.put(this.words, indices);
    this.put(this.floats, normals);
    this.put(this.words, edges);
    this.put(this.floats, uvs);
  }

  /** Gives the shapes added since the last call. */
  take(): ArrayBuffer {
    const { buffer } = this.words.slice(0, this.length);
    this.length = 0;
    return buffer;
  }

  private put(target: Uint32Array | Float32Array, values: ArrayLike<number>): void {
    this.words[this.length++] = values.length;
    if (values.length > 0) target.set(values, this.length);
    this.length += values.length;
  }

  private reserve(size: number): void {
    if (this.length + size <= this.words.length) return;
    const larger = new Uint32Array(Math.ceil((this.length + size) * 1.5) + 2 ** 14);
    larger.set(this.words.subarray(0, this.length));
    this.words = larger;
    this.floats = new Float32Array(larger.buffer);
  }
}

/** Packed shapes, end to end. Mostly all are in one buffer, which is then not copied. */
export function joinShapes(buffers: ArrayBuffer[]): ArrayBuffer {
  const filled = buffers.filter(({ byteLength }) => byteLength > 0);
  if (filled.length === 1) return filled[0];
  const joined = new Uint8Array(filled.reduce((sum, { byteLength }) => sum + byteLength, 0));
  let at = 0;
  for (const buffer of filled) {
    joined.set(new Uint8Array(buffer), at);
    at += buffer.byteLength;
  }
  return joined.buffer;
}

function unpackShapes(buffer: ArrayBuffer, firstKey: number): Shape[] {
  const words = new Uint32Array(buffer);
  let at = 0;
  const take = <T>(View: new (buffer: ArrayBuffer, offset: number, length: number) => T): T | undefined => {
    const length = words[at++];
    at += length;
    return length > 0 ? new View(buffer, (at - length) * 4, length) : undefined;
  };
  const shapes: Shape[] = [];
  while (at < words.length) {
    shapes.push({
      key: firstKey + shapes.length,
      kind: KINDS[words[at++]],
      positions: take(Float32Array)!,
      indices: take(Uint32Array)!,
      normals: take(Float32Array),
      edges: take(Uint32Array),
      uvs: take(Float32Array),
    });
  }
  return shapes;
}

export function packParts(parts: PartData[]): ArrayBuffer {
  const doubles = new Float64Array(parts.length * PART_DOUBLES);
  let at = 0;
  for (const { element, shape, texture = NO_TEXTURE, color, matrix } of parts) {
    doubles[at++] = element;
    doubles[at++] = shape;
    doubles[at++] = texture;
    for (let channel = 0; channel < 4; channel++) doubles[at++] = color[channel];
    for (let cell = 0; cell < 16; cell++) doubles[at++] = matrix[cell];
  }
  return doubles.buffer;
}

function unpackParts(buffer: ArrayBuffer): Part[] {
  const doubles = new Float64Array(buffer);
  const parts: Part[] = [];
  for (let at = 0; at < doubles.length; at += PART_DOUBLES) {
    const color: Rgba = [doubles[at + 3], doubles[at + 4], doubles[at + 5], doubles[at + 6]];
    const matrix = new Float64Array(buffer, (at + 7) * 8, 16);
    const texture = doubles[at + 2] === NO_TEXTURE ? undefined : doubles[at + 2];
    parts.push({ element: doubles[at], shape: doubles[at + 1], matrix, color, texture });
  }
  return parts;
}

/** The element and the shape's key of each part, without unpacking the rest. */
export function forEachPart({ parts }: PackedBatch, visit: (element: number, shape: number) => void): void {
  const doubles = new Float64Array(parts);
  for (let at = 0; at < doubles.length; at += PART_DOUBLES) visit(doubles[at], doubles[at + 1]);
}

/** The batch's arrays are views of the packed buffers. */
export function unpackBatch({ firstKey, shapes, parts, warnings, done, total }: PackedBatch): MeshBatch {
  return { shapes: unpackShapes(shapes, firstKey), parts: unpackParts(parts), warnings, done, total };
}
