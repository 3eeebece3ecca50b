import { crc32 } from '../../base/zip/crc32';
import { piecesOf } from '../../base/zip/deflate';
import { zipPieces, type EntryFacts } from '../../base/zip/write-zip';
import { METHODS } from '../../base/zip/zip-format';
import { encodeChunk } from '../../formats/packed/encode-chunk';
import { chunkPath, INDEX_PATH, MANIFEST_PATH, TREE_PATH, writeManifest } from '../../formats/packed/manifest';
import { encodeSections } from '../../formats/packed/sections';
import { encodeTree } from '../../formats/packed/tree';
import { unpackBatch, type PackedBatch } from '../../geometry/pack-batch';
import type { OutlineData } from '../../model/outline';
import { packScan } from '../../step/pack-scan';
import type { StepFile } from '../../step/step-file';

const PIECE_BYTES = 2 ** 23;

type StoredEntry = EntryFacts & { data: Blob };

/** Piece by piece, since a blob's copy stays in the page's memory until the browser has taken it over. */
async function storedEntry(path: string, sections: Uint8Array[]): Promise<StoredEntry> {
  const pieces = sections.flatMap((section) => [...piecesOf(section, PIECE_BYTES)]);
  const blobs: Blob[] = [];
  let crc = 0;
  for (const piece of pieces) {
    crc = crc32(piece, crc);
    const blob = new Blob([piece as BlobPart]);
    blobs.push(blob);
    // Reading from a blob waits until it has been taken over.
    if (piece.length === PIECE_BYTES) await blob.slice(0, 1).arrayBuffer();
  }
  const data = new Blob(blobs);
  return { path, method: METHODS.stored, crc, size: data.size, compressedSize: data.size, data };
}

/** A packed model with exact meshes, and with the record index in place of the IFC. */
export async function writeCached(
  file: StepFile,
  outline: OutlineData,
  batches: AsyncIterable<PackedBatch>,
): Promise<Blob> {
  const index = await storedEntry(INDEX_PATH, encodeSections(packScan(file.scan, file.bytes)));
  const tree = await storedEntry(TREE_PATH, encodeTree(outline));
  const chunks: StoredEntry[] = [];
  for await (const batch of batches)
    chunks.push(await storedEntry(chunkPath(chunks.length), await encodeChunk(unpackBatch(batch))));
  const text = writeManifest({ encoding: file.encoding }, { index, tree, chunks });
  return new Blob(zipPieces([await storedEntry(MANIFEST_PATH, [text]), index, tree, ...chunks]) as BlobPart[]);
}
