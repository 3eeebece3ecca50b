import * as z from 'zod/mini';
import { MESHER_VERSION } from '../../geometry/mesher-version';
import { entryLength, type EntryFacts } from '../../base/zip/write-zip';

export const FORMAT_VERSION = 1;
export const MANIFEST_PATH = 'lintel/manifest.json';
export const INDEX_PATH = 'lintel/index';
export const TREE_PATH = 'lintel/tree';
export const chunkPath = (position: number): string => `lintel/chunk-${position}`;

const count = z.int().check(z.nonnegative());
const point = z.tuple([z.number(), z.number(), z.number()]);
/** A zip entry with its local header. The offset counts from the end of the manifest's own entry. */
const range = z.object({ offset: count, length: count, crc: count });

const manifestSchema = z.object({
  version: z.literal(FORMAT_VERSION),
  mesher: z.int(),
  tree: range,
  chunks: z.array(range),
  /** The IFC that the rest was made from. The cache on the device has none. */
  model: z.optional(
    z.object({
      path: z.string(),
      size: count,
      crc: count,
      /** Of its entry, with the local header. */
      length: count,
      schema: z.string(),
      whereabouts: z.object({
        anchor: point,
        map: z.optional(z.readonly(z.array(z.number()).check(z.length(16)))),
        crs: z.optional(z.string()),
      }),
    }),
  ),
  /** In which the names and the warnings were read. */
  encoding: z.string(),
  bounds: z.optional(z.object({ min: point, max: point })),
  /** The record index, which only the cache on the device has. */
  index: z.optional(range),
});

export type Manifest = z.infer<typeof manifestSchema>;
export type EntryRange = z.infer<typeof range>;
export type PackedSource = NonNullable<Manifest['model']>;

/** Throws unless it is of a version that this release reads. */
export function parseManifest(bytes: Uint8Array): Manifest {
  return manifestSchema.parse(JSON.parse(new TextDecoder().decode(bytes)));
}

/** The text of the manifest for entries that follow it in this order. */
export function writeManifest(
  facts: Pick<Manifest, 'model' | 'encoding' | 'bounds'>,
  entries: { index?: EntryFacts; tree: EntryFacts; chunks: EntryFacts[] },
): Uint8Array {
  let offset = 0;
  const next = (file: EntryFacts): EntryRange => {
    const length = entryLength(file);
    offset += length;
    return { offset: offset - length, length, crc: file.crc };
  };
  const manifest: Manifest = {
    version: FORMAT_VERSION,
    mesher: MESHER_VERSION,
    ...facts,
    index: entries.index && next(entries.index),
    tree: next(entries.tree),
    chunks: entries.chunks.map(next),
  };
  return new TextEncoder().encode(JSON.stringify(manifest));
}
