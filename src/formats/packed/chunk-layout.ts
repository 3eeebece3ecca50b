/** What the writer and the reader of a chunk agree on. docs/packed.md gives the whole layout. */

export const SHAPE_KINDS = ['triangles', 'lines', 'points'] as const;

/** A row of the table of shapes. */
export const SHAPE_FIELDS = { kind: 0, decimals: 1, vertices: 2, indices: 3, edgeIndices: 4, flags: 5 } as const;
export const SHAPE_ROW = 6;
export const HAS_NORMALS = 1;
export const HAS_UVS = 2;
/** In place of a number of decimals: the positions are 32-bit floats. */
export const UNROUNDED = 0;

/** A row of the table of parts. The matrix has three rows, and is stored by columns. */
export const PART_FIELDS = { element: 0, shape: 1, texture: 2, color: 3, matrix: 7 } as const;
export const PART_ROW = 19;
export const WITHOUT_TEXTURE = -1;

/** Of a vertex in each stream. */
export const POSITION_BYTES = 12;
export const NORMAL_BYTES = 4;
export const EXACT_NORMAL_BYTES = 12;
export const UV_BYTES = 8;
export const INDEX_BYTES = 4;
