import type { Warning } from '../base/errors';

/** Red, green, blue and opacity, from 0 to 1, in sRGB as the file gives them. */
export type Rgba = [number, number, number, number];

/** A shape in its own frame, near that frame's origin, so that floats are precise enough. */
export interface Shape {
  /** Unique in the model. A later batch may place a shape that an earlier batch brought. */
  key: number;
  kind: 'triangles' | 'lines' | 'points';
  positions: Float32Array;
  /** Three a triangle, counter-clockwise seen from outside; two a line; one a point. */
  indices: Uint32Array;
  /** Only for smooth surfaces. Without them the shape is shaded flat. */
  normals?: Float32Array;
  /** Two indices for each crease or border of a triangle shape. */
  edges?: Uint32Array;
  /** Two a vertex, with the texture's transform applied; (0, 0) is the image's lower left corner. */
  uvs?: Float32Array;
}

/** A shape placed in the world, as all or part of one element. */
export interface Part {
  /** The id of the product, or of the type in a library file. */
  element: number;
  shape: number;
  /** Column-major 4×4 from the shape's frame to the file's world frame, in metres with Z up. It may mirror. */
  matrix: Float64Array;
  color: Rgba;
  /** The id of the IfcSurfaceTexture that covers it. */
  texture?: number;
}

/** Some whole elements: all parts of an element come in one batch. */
export interface MeshBatch {
  shapes: Shape[];
  parts: Part[];
  /** One for each element of this batch that has a representation and yields nothing, or only part of it. */
  warnings: Warning[];
  /** Elements dealt with so far, and in all. */
  done: number;
  total: number;
}

/** An element's meshes, measured in metres in the file's world frame. */
export interface GeometrySummary {
  min: [number, number, number];
  max: [number, number, number];
  volume: number;
  area: number;
  triangles: number;
  colors: Rgba[];
  /** False if it encloses nothing, or more than its box can hold, so that its volume means nothing. */
  closed: boolean;
}
