import type { EntityDefinition } from '../../schema/entity-definition';
import type { SchemaName } from '../../schema/load-schema';
import type { Charset } from '../../step/text/charset';
import type { Rgba } from '../mesh-batch';
import type { Matrix } from '../../base/matrix';
import type { Vec3 } from '../../base/vector';
import type { FilePrecision } from '../booleans/file-precision';

/** An item of an opening, and the way from its frame to that of the item which it cuts. */
export interface Cutter {
  item: number;
  matrix: Matrix;
}

/** One representation item to mesh. With no cutters, its shapes serve every element that uses the item. */
export interface MeshJob {
  item: number;
  cutters: Cutter[];
  /** If it has cutters: the face sets in its frame, itself among them, that may be one solid split by colour. */
  siblings?: number[];
  /** The IfcSurfaceTexture of the style that the item takes. */
  texture?: number;
}

/** How a file reads a class where it strays from its schema. */
export type ClassLayout = Pick<EntityDefinition, 'lineage' | 'attributes'>;

/** Jobs, and just the records that they reach, indexed already. */
export interface Slice {
  jobs: MeshJob[];
  /** The records' bracketed values, end to end. */
  bytes: Uint8Array<ArrayBuffer>;
  /** For each record: its id, its position in `classes` above a byte for its count of values, and where its bytes end. */
  rows: Float64Array<ArrayBuffer>;
  classes: { keyword: string; layout?: ClassLayout }[];
  schema: SchemaName;
  charset: Charset;
  /** Of the whole file, so that an item is cut alike in any slice. */
  precision: FilePrecision;
}

export type SliceBuffers = [bytes: ArrayBuffer, rows: ArrayBuffer];

/** One shape that a job gave. */
export interface Piece {
  /** Of the shape's frame in the item's, in metres. */
  origin: Vec3;
  color?: Rgba;
  texture?: number;
  /** It is lines or points, which take curve styles. */
  isWire?: boolean;
}

export interface JobResult {
  pieces: Piece[];
  /** Why all or part of the item is missing. */
  fault?: string;
  /** The fault is a crash or a time-out, and not known to be the file's. */
  hasFailed?: boolean;
}

export interface SliceResult {
  results: JobResult[];
  /** Packed, one for each piece in order. */
  shapes: ArrayBuffer;
  /** Those of the slice, handed back. */
  buffers?: SliceBuffers;
}
