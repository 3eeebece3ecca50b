import { viewOf } from '../bytes';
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

export interface CompressedFile extends Checksum {
  path: string;
  method: number;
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
  if (store) return { path, method: METHODS.stored, data: bytes, crc: crc32(bytes), size: bytes.length };
  return { path, method: METHODS.deflate, ...(await deflate(bytes, onPiece)) };
}

/** How many bytes the file takes in a zip, with its local header. */
export function entryLength({ path, data }: CompressedFile): number {
  return LOCAL_HEADER_BYTES + encoder.encode(path).length + data.length;
}

function dosTime(date: Date): number {
  const day = (Math.max(0, date.getFullYear() - 1980) << 9) | ((date.getMonth() + 1) << 5) | date.getDate();
  return (day << 16) | (date.getHours() << 11) | (date.getMinutes() << 5) | (date.getSeconds() >> 1);
}

/** The fields that both headers have, from the version needed to the length of the name. */
function writeSharedFields(view: DataView, at: number, file: CompressedFile, nameLength: number, time: number): void {
  view.setUint16(at, VERSION, true);
  view.setUint16(at + 2, FLAGS.utf8, true);
  view.setUint16(at + 4, file.method, true);
  view.setUint32(at + 6, time, true);
  view.setUint32(at + 10, file.crc, true);
  view.setUint32(at + 14, file.data.length, true);
  view.setUint32(at + 18, file.size, true);
  view.setUint16(at + 22, nameLength, true);
}

/** The files end to end in this order, each with its sizes in its local header, so that the zip can be streamed. */
export function assembleZip(files: readonly CompressedFile[]): Uint8Array<ArrayBuffer> {
  checkEntryCount(files.length);
  const names = files.map(({ path }) => encoder.encode(path));
  const directoryStart = files.reduce((sum, file) => sum + entryLength(file), 0);
  const directorySize = names.reduce((sum, name) => sum + CENTRAL_HEADER_BYTES + name.length, 0);
  checkFileSize(directoryStart + directorySize + END_BYTES, 'The zip file');
  const zip = new Uint8Array(directoryStart + directorySize + END_BYTES);
  const view = viewOf(zip);
  const time = dosTime(new Date());
  let local = 0;
  let central = directoryStart;
  files.forEach((file, position) => {
    const name = names[position];
    view.setUint32(local, SIGNATURES.localHeader, true);
    writeSharedFields(view, local + 4, file, name.length, time);
    zip.set(name, local + LOCAL_HEADER_BYTES);
    zip.set(file.data, local + LOCAL_HEADER_BYTES + name.length);

    view.setUint32(central, SIGNATURES.centralHeader, true);
    view.setUint16(central + 4, VERSION, true);
    writeSharedFields(view, central + 6, file, name.length, time);
    view.setUint32(central + 42, local, true);
    zip.set(name, central + CENTRAL_HEADER_BYTES);
    local += entryLength(file);
    central += CENTRAL_HEADER_BYTES + name.length;
  });
  view.setUint32(central, SIGNATURES.end, true);
  view.setUint16(central + 8, files.length, true);
  view.setUint16(central + 10, files.length, true);
  view.setUint32(central + 12, directorySize, true);
  view.setUint32(central + 16, directoryStart, true);
  return zip;
}

/** A zip of the files, in their order. It refuses what `readZip` would. */
export async function writeZip(files: Iterable<ZipFile>): Promise<Uint8Array<ArrayBuffer>> {
  const compressed: CompressedFile[] = [];
  for (const file of files) checkEntryCount(compressed.push(await compressFile(file)));
  return assembleZip(compressed);
}
