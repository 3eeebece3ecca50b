import { viewOf } from '../bytes';
import { LintelError } from '../errors';
import { LIMITS } from '../limits';
import { damagedArchive } from './unpack-budget';
import { END_BYTES, hasSignature, readCentralHeader, SIGNATURES, type EntryHeader } from './zip-format';

const ZIP64_LOCATOR_BYTES = 20;

export function checkEntryCount(count: number): void {
  if (count <= LIMITS.zipEntries) return;
  throw new LintelError('too-large', `The zip file has more than ${LIMITS.zipEntries} entries, which is the limit.`);
}

/** The range of the central directory, as the end record at `at` gives it. */
function directoryRange(bytes: Uint8Array, at: number): { start: number; end: number } {
  const view = viewOf(bytes);
  const locator = at - ZIP64_LOCATOR_BYTES;
  const zip64 = hasSignature(bytes, locator, SIGNATURES.zip64Locator)
    ? Number(view.getBigUint64(locator + 8, true))
    : -1;
  const [size, start] = hasSignature(bytes, zip64, SIGNATURES.zip64End)
    ? [Number(view.getBigUint64(zip64 + 40, true)), Number(view.getBigUint64(zip64 + 48, true))]
    : [view.getUint32(at + 12, true), view.getUint32(at + 16, true)];
  return { start, end: start + size };
}

/** Searches from the back, since a comment or padding may follow the end record. */
function findDirectory(bytes: Uint8Array): { start: number; end: number } {
  for (let at = bytes.length - END_BYTES; at >= 0; at--) {
    if (bytes[at] !== 0x50 || !hasSignature(bytes, at, SIGNATURES.end)) continue;
    const { start, end } = directoryRange(bytes, at);
    if (start === end ? at === start : end <= at && hasSignature(bytes, start, SIGNATURES.centralHeader))
      return { start, end };
  }
  throw damagedArchive('zip', 'its directory is missing');
}

/** What the zip's central directory lists. */
export function readDirectory(bytes: Uint8Array): EntryHeader[] {
  const headers: EntryHeader[] = [];
  try {
    const { start, end } = findDirectory(bytes);
    for (let at = start; at < end; at = headers[headers.length - 1].end) {
      if (!hasSignature(bytes, at, SIGNATURES.centralHeader)) throw damagedArchive('zip', 'its directory is garbled');
      checkEntryCount(headers.push(readCentralHeader(bytes, at)));
    }
  } catch (error) {
    throw error instanceof RangeError ? damagedArchive('zip', 'its directory is cut short') : error;
  }
  return headers;
}
