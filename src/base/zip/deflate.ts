/** Deflate by the platform's streams. They are used in their gzip form, since that computes the CRC-32 natively too. */
import { joinBytes, viewOf } from '../bytes';
import type { Checksum } from './crc32';

export type Pieces = Iterable<Uint8Array> | AsyncIterable<Uint8Array>;
export type ChunkWriter = (chunk: Uint8Array) => void;

/** Small, because a browser inflates each piece whole before a limit can stop it. */
const INFLATED_PIECE_BYTES = 2 ** 15;
const DEFLATED_PIECE_BYTES = 2 ** 20;
const GZIP_HEADER = Uint8Array.of(0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 255);
export const GZIP_TRAILER_BYTES = 8;

export function* piecesOf(bytes: Uint8Array, size = INFLATED_PIECE_BYTES): Generator<Uint8Array> {
  for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
}

export function gzipTrailer({ crc, size }: Checksum): Uint8Array {
  const trailer = new Uint8Array(GZIP_TRAILER_BYTES);
  viewOf(trailer).setUint32(0, crc, true);
  viewOf(trailer).setUint32(4, size, true);
  return trailer;
}

async function transform(
  stream: CompressionStream | DecompressionStream,
  pieces: Pieces,
  pieceBytes: number,
  write: ChunkWriter,
): Promise<void> {
  const writer = stream.writable.getWriter();
  async function feed(): Promise<void> {
    // Copied, since the bytes may lie in a resizable buffer, which streams refuse.
    for await (const bytes of pieces)
      for (const piece of piecesOf(bytes, pieceBytes)) await writer.write(piece.slice());
    await writer.close();
  }
  feed().catch((error: unknown) => writer.abort(error).catch(() => undefined));
  const reader = stream.readable.getReader();
  try {
    for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) write(chunk.value);
  } finally {
    reader.cancel().catch(() => undefined);
  }
}

/** Inflates one gzip member. It stops if `write` throws. */
export function inflateGzip(pieces: Pieces, write: ChunkWriter): Promise<void> {
  return transform(new DecompressionStream('gzip'), pieces, INFLATED_PIECE_BYTES, write);
}

/** Inflates raw Deflate data, and throws unless it has the checksum, which is asked for after the last piece. */
export function inflate(pieces: Pieces, checksum: () => Checksum, write: ChunkWriter): Promise<void> {
  async function* asGzip(): AsyncGenerator<Uint8Array> {
    yield GZIP_HEADER;
    yield* pieces;
    yield gzipTrailer(checksum());
  }
  return inflateGzip(asGzip(), write);
}

/** Raw Deflate data. `onPiece` is awaited with the count of bytes done, and may throw to stop the work. */
export async function deflate(
  bytes: Uint8Array,
  onPiece?: (done: number) => unknown,
): Promise<Checksum & { data: Uint8Array }> {
  async function* pieces(): AsyncGenerator<Uint8Array> {
    for (const piece of piecesOf(bytes, DEFLATED_PIECE_BYTES)) {
      await onPiece?.(piece.byteOffset - bytes.byteOffset);
      yield piece;
    }
  }
  const chunks: Uint8Array[] = [];
  await transform(new CompressionStream('gzip'), pieces(), DEFLATED_PIECE_BYTES, (chunk) => chunks.push(chunk));
  const gzip = joinBytes(chunks);
  const end = gzip.length - GZIP_TRAILER_BYTES;
  return { data: gzip.subarray(GZIP_HEADER.length, end), crc: viewOf(gzip).getUint32(end, true), size: bytes.length };
}
