import { joinBytes, viewOf } from '../bytes';
import { checkFileSize } from '../limits';
import { crc32, type Checksum } from './crc32';
import { deflate } from './deflate';
import { checkEntryCount } from './zip-directory';
import { CENTRAL_HEADER_BYTES, END_BYTES, FLAGS, LOCAL_HEADER_BYTES, METHODS, SIGNATURES } from './zip-format';

export interface ZipFile {
  path: string;
  bytes: Uint8Array;
  /** Leaves it uncompressed, as suits an image. */
  store?: boolean;
}

/** What a zip's headers say of a file. */
export interface EntryFacts extends Checksum {
  path: string;
  method: number;
  compressedSize: number;
}

export interface CompressedFile extends EntryFacts {
  data: Uint8Array;
}

/** Zip 2.0, which brought Deflate. */
const VERSION = 20;
const encoder = new TextEncoder();

/** `onPiece` is as for `deflate`. */
export async function compressFile(
  { path, bytes, store }: ZipFile,
  onPiece?: (done: number) => unknown,
): Promise<CompressedFile> {
  const packed = store ? { data: bytes, crc: crc32(bytes), size: bytes.length } : await deflate(bytes, onPiece);
  return { path, method: store ? METHODS.stored : METHODS.deflate, compressedSize: packed.data.length, ...packed };
}

/** How many bytes the file takes in a zip, with its local header. */
export function entryLength({ path, compressedSize }: EntryFacts): number {
  return LOCAL_HEADER_BYTES + encoder.encode(path).length + compressedSize;
}

function dosTime(date: Date): number {
  const day = (Math.max(0, date.getFullYear() - 1980) << 9) | ((date.getMonth() + 1) << 5) | date.getDate();
  return (day << 16) | (date.getHours() << 11) | (date.getMinutes() << 5) | (date.getSeconds() >> 1);
}

/** The fields that both headers have, from the version needed to the length of the name. */
function writeSharedFields(view: DataView, at: number, file: EntryFacts, nameLength: number, time: number): void {
  view.setUint16(at, VERSION, true);
  view.setUint16(at + 2, FLAGS.utf8, true);
  view.setUint16(at + 4, file.method, true);
  view.setUint32(at + 6, time, true);
  view.setUint32(at + 10, file.crc, true);
  view.setUint32(at + 14, file.compressedSize, true);
  view.setUint32(at + 18, file.size, true);
  view.setUint16(at + 22, nameLength, true);
}

/** The pieces of a zip, to be put end to end. Each local header has the sizes, so that the zip can be streamed. */
export function zipPieces<Data>(files: readonly (EntryFacts & { data: Data })[]): (Uint8Array | Data)[] {
  checkEntryCount(files.length);
  const names = files.map(({ path }) => encoder.encode(path));
  const directorySize = names.reduce((sum, name) => sum + CENTRAL_HEADER_BYTES + name.length, 0);
  const directory = new Uint8Array(directorySize + END_BYTES);
  const view = viewOf(directory);
  const time = dosTime(new Date());
  let offset = 0;
  let at = 0;
  const pieces = files.flatMap((file, position) => {
    const name = names[position];
    const header = new Uint8Array(LOCAL_HEADER_BYTES + name.length);
    viewOf(header).setUint32(0, SIGNATURES.localHeader, true);
    writeSharedFields(viewOf(header), 4, file, name.length, time);
    header.set(name, LOCAL_HEADER_BYTES);

    view.setUint32(at, SIGNATURES.centralHeader, true);
    view.setUint16(at + 4, VERSION, true);
    writeSharedFields(view, at + 6, file, name.length, time);
    view.setUint32(at + 42, offset, true);
    directory.set(name, at + CENTRAL_HEADER_BYTES);
    offset += header.length + file.compressedSize;
    at += CENTRAL_HEADER_BYTES + name.length;
    return [header, file.data];
  });
  checkFileSize(offset + directory.length, 'The zip file');
  view.setUint32(at, SIGNATURES.end, true);
  view.setUint16(at + 8, files.length, true);
  view.setUint16(at + 10, files.length, true);
  view.setUint32(at + 12, directorySize, true);
  view.setUint32(at + 16, offset, true);
  return [...pieces, directory];
}

export function assembleZip(files: readonly CompressedFile[]): Uint8Array<ArrayBuffer> {
  return joinBytes(zipPieces(files));
}

/** A zip of the files, in their order. It refuses what `readZip` would. */
export async function writeZip(files: Iterable<ZipFile>): Promise<Uint8Array<ArrayBuffer>> {
  const compressed: CompressedFile[] = [];
  for (const file of files) checkEntryCount(compressed.push(await compressFile(file)));
  return assembleZip(compressed);
}
