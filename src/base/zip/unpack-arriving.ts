/** Unpacks while the archive arrives. It is only a head start: where it fails, the whole archive is read as usual. */
import { ArrivingBytes } from '../arriving-bytes';
import { viewOf } from '../bytes';
import type { Pace } from '../progress';
import type { Checksum } from './crc32';
import { inflate, inflateGzip } from './deflate';
import { UnpackBudget } from './unpack-budget';
import {
  dataStartOf,
  FLAGS,
  hasSignature,
  LOCAL_HEADER_BYTES,
  METHODS,
  readLocalHeader,
  SIGNATURES,
  type EntryHeader,
} from './zip-format';

/** Its signature, the CRC-32 and the two sizes. */
const DESCRIPTOR_BYTES = 16;
const SIGNATURE_START = SIGNATURES.dataDescriptor & 255;
/** Other calls get a turn after each piece. */
const PIECE_BYTES = 2 ** 18;

/** The content has been checked against the checksum by the time that it ends. */
export interface ArrivingContent {
  content: ArrivingBytes;
  /** Of a zip's entry. The zip's directory, which comes last, has the last word on it. */
  header?: EntryHeader;
}

async function* piecesBetween(file: ArrivingBytes, start: number, end: number): AsyncGenerator<Uint8Array> {
  for (let at = start; at < end;) {
    const piece = (await file.atLeast(at + 1)).subarray(at, Math.min(end, at + PIECE_BYTES));
    if (piece.length === 0) return;
    at += piece.length;
    yield piece;
  }
}

/** An entry that was written as a stream ends at a descriptor that gives its very length. That completes `header`. */
async function* piecesToDescriptor(file: ArrivingBytes, header: EntryHeader): AsyncGenerator<Uint8Array> {
  for (let start = header.end; ;) {
    const bytes = await file.atLeast(start + DESCRIPTOR_BYTES);
    const searched = bytes.subarray(0, Math.min(bytes.length - DESCRIPTOR_BYTES + 1, start + PIECE_BYTES));
    if (searched.length <= start) return;
    const view = viewOf(bytes);
    for (let at = searched.indexOf(SIGNATURE_START, start); at >= 0; at = searched.indexOf(SIGNATURE_START, at + 1)) {
      if (!hasSignature(bytes, at, SIGNATURES.dataDescriptor) || view.getUint32(at + 8, true) !== at - header.end)
        continue;
      const checksum: Checksum = { crc: view.getUint32(at + 4, true), size: view.getUint32(at + 12, true) };
      Object.assign(header, checksum, { compressedSize: at - header.end });
      yield bytes.subarray(start, at);
      return;
    }
    yield searched.subarray(start);
    start = searched.length;
  }
}

async function* paced(pieces: AsyncIterable<Uint8Array>, pace: Pace): AsyncGenerator<Uint8Array> {
  for await (const piece of pieces) {
    await pace.pause();
    yield piece;
  }
}

/** Adds to the content, within the limits for an archive of the size that has arrived. */
function writerOf(content: ArrivingBytes, archive: ArrivingBytes): (chunk: Uint8Array) => void {
  const budget = new UnpackBudget(0);
  return (chunk) => {
    budget.noteLength(archive.bytes.length);
    budget.spend(chunk.length);
    content.add(chunk);
  };
}

export function gunzipArriving(gzip: ArrivingBytes, pace: Pace): ArrivingContent {
  const pieces = paced(piecesBetween(gzip, 0, Infinity), pace);
  return { content: new ArrivingBytes((content) => inflateGzip(pieces, writerOf(content, gzip))) };
}

/** Walks the local headers, as far as each tells where the next one is. */
async function findEntry(zip: ArrivingBytes, wanted: RegExp): Promise<EntryHeader | undefined> {
  for (let at = 0; ;) {
    const bytes = await zip.atLeast(at + LOCAL_HEADER_BYTES);
    if (!hasSignature(bytes, at, SIGNATURES.localHeader)) return undefined;
    const header = readLocalHeader(await zip.atLeast(dataStartOf(bytes, at)), at);
    if (wanted.test(header.path)) return header;
    if (header.flags & FLAGS.dataDescriptor && header.method !== METHODS.stored) return undefined;
    at = header.end + header.compressedSize;
  }
}

/** The first entry whose path matches, if it is deflated. */
export async function unzipArriving(
  zip: ArrivingBytes,
  wanted: RegExp,
  pace: Pace,
): Promise<ArrivingContent | undefined> {
  const header = await findEntry(zip, wanted);
  if (header?.method !== METHODS.deflate || header.flags & FLAGS.encrypted) return undefined;
  const pieces =
    header.flags & FLAGS.dataDescriptor
      ? piecesToDescriptor(zip, header)
      : piecesBetween(zip, header.end, header.end + header.compressedSize);
  async function fill(content: ArrivingBytes): Promise<void> {
    content.expect(header!.size);
    await inflate(paced(pieces, pace), () => header!, writerOf(content, zip));
  }
  return { header, content: new ArrivingBytes(fill) };
}
