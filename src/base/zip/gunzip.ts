import { Gunzip } from 'fflate';
import { LintelError } from '../errors';
import { ByteSink } from './byte-sink';
import { crc32, type Checksum } from './crc32';
import { GZIP_TRAILER_BYTES, gzipTrailer, inflateGzip, piecesOf, type ChunkWriter } from './deflate';
import { damagedArchive, type UnpackBudget } from './unpack-budget';

function endsMember(bytes: Uint8Array, end: number, checksum: Checksum): boolean {
  return gzipTrailer(checksum).every((byte, at) => bytes[end - GZIP_TRAILER_BYTES + at] === byte);
}

/** The trailer may end in zeros itself, so the padding starts at one of several places. */
function endsLastMember(bytes: Uint8Array, checksum: Checksum): boolean {
  const firstZero = bytes.findLastIndex((byte) => byte !== 0) + 1;
  const lastEnd = Math.min(bytes.length, firstZero + 2 * GZIP_TRAILER_BYTES);
  for (let end = firstZero; end <= lastEnd; end++) if (endsMember(bytes, end, checksum)) return true;
  return false;
}

/** Browsers refuse a second member, and padding. fflate reads on, but checks no member, so that is done here. */
function inflateMembers(bytes: Uint8Array, write: ChunkWriter): void {
  let member: Checksum = { crc: 0, size: 0 };
  const damaged = damagedArchive('gzip', 'it does not match its checksum');
  const inflater = new Gunzip((chunk) => {
    member = { crc: crc32(chunk, member.crc), size: member.size + chunk.length };
    write(chunk);
  });
  inflater.onmember = (offset) => {
    if (!endsMember(bytes, offset, member)) throw damaged;
    member = { crc: 0, size: 0 };
  };
  try {
    for (const piece of piecesOf(bytes)) inflater.push(piece);
  } catch (error) {
    // Padding stops it as damage does. The checksum tells them apart.
    if (error instanceof LintelError || error instanceof RangeError) throw error;
  }
  if (!endsLastMember(bytes, member)) throw damaged;
}

/** The content of a gzip file: all its members, end to end. Zeros may follow the last. */
export async function gunzip(bytes: Uint8Array, budget: UnpackBudget): Promise<Uint8Array> {
  let sink = new ByteSink();
  let spent = 0;
  const write = (chunk: Uint8Array): void => {
    budget.spend(chunk.length);
    spent += chunk.length;
    sink.add(chunk);
  };
  try {
    await inflateGzip([bytes], write);
  } catch (error) {
    if (error instanceof LintelError) throw error;
    budget.spend(-spent);
    sink = new ByteSink();
    inflateMembers(bytes, write);
  }
  return sink.finish();
}
