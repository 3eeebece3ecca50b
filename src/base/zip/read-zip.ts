import { inflateSync } from 'fflate';
import { LintelError, messageOf } from '../errors';
import { crc32 } from './crc32';
import { inflate, type ChunkWriter } from './deflate';
import { damagedArchive, UnpackBudget } from './unpack-budget';
import { assembleZip } from './write-zip';
import { readDirectory } from './zip-directory';
import {
  dataStartOf,
  FLAGS,
  hasSignature,
  LOCAL_HEADER_BYTES,
  METHODS,
  SIGNATURES,
  type EntryHeader,
} from './zip-format';

const SYSTEM_FILE = /(?:^|\/)(?:__MACOSX\/|\._|\.DS_Store$|Thumbs\.db$)/;
/** Below this, setting up a stream costs more than inflating in script. */
const SMALL_ENTRY_BYTES = 2 ** 14;
/** The most that one byte of Deflate data can stand for. */
const DEFLATE_RATIO = 1032;
const ENOUGH = new Error('The rest of the entry is not needed');

const mismatch = (): LintelError => damagedArchive('zip', 'an entry does not match its checksum');

/** No platform inflates Deflate64, so zip.js is handed the entry alone. */
async function inflate64(header: EntryHeader, data: Uint8Array, write: ChunkWriter): Promise<void> {
  const { Uint8ArrayReader, ZipReader } = await import('@zip.js/zip.js/lib/zip-core-native.js');
  const zip = assembleZip([{ ...header, path: 'entry', data }]);
  const [entry] = await new ZipReader(new Uint8ArrayReader(zip), { useWebWorkers: false }).getEntries();
  if (!entry.directory) await entry.getData(new WritableStream({ write }), { checkCrc32: true });
}

/** A file in a zip. Reading throws `LintelError`: for damage, a password, an unknown method or a limit. */
export class ZipEntry {
  /** With forward slashes. It comes from outside: never use it as a path on disk. */
  readonly path: string;
  /** Once unpacked. */
  readonly size: number;

  constructor(
    private readonly zip: Uint8Array,
    readonly header: EntryHeader,
    private readonly budget: UnpackBudget,
  ) {
    this.path = header.path;
    this.size = header.size;
  }

  /** The whole content, checked against its CRC-32. */
  read(): Promise<Uint8Array<ArrayBuffer>> {
    return this.readStart(this.size);
  }

  /** The first bytes, which cost no more than their own length. They are checked only if they are all. */
  async readStart(most: number): Promise<Uint8Array<ArrayBuffer>> {
    const data = this.data();
    this.budget.spend(Math.min(most, this.size));
    const content = new Uint8Array(Math.min(most, this.size));
    let length = 0;
    try {
      await this.unpack(data, (chunk) => {
        if (length + chunk.length > this.size) throw mismatch();
        content.set(chunk.subarray(0, content.length - length), length);
        length += chunk.length;
        if (length >= most && most < this.size) throw ENOUGH;
      });
    } catch (error) {
      if (length >= most && most < this.size) return content;
      throw error instanceof LintelError ? error : damagedArchive('zip', messageOf(error) || 'it cannot be inflated');
    }
    if (length !== this.size) throw mismatch();
    return content;
  }

  private data(): Uint8Array {
    const { flags, method, offset, compressedSize } = this.header;
    if (flags & FLAGS.encrypted)
      throw new LintelError(
        'encrypted-archive',
        'The zip file is protected by a password. Unpack it, and open what is inside.',
      );
    if (!Object.values<number>(METHODS).includes(method))
      throw new LintelError(
        'unsupported-archive',
        'The zip file is packed by a method other than Deflate. Unpack it, and open what is inside.',
      );
    const hasHeader =
      offset + LOCAL_HEADER_BYTES <= this.zip.length && hasSignature(this.zip, offset, SIGNATURES.localHeader);
    const start = hasHeader ? dataStartOf(this.zip, offset) : Infinity;
    if (start + compressedSize > this.zip.length) throw damagedArchive('zip', 'an entry is not where it is listed');
    return this.zip.subarray(start, start + compressedSize);
  }

  private async unpack(data: Uint8Array, write: ChunkWriter): Promise<void> {
    const { header } = this;
    const isStored = header.method === METHODS.stored;
    if (header.method === METHODS.deflate64) return inflate64(header, data, write);
    if (!isStored && Math.max(header.size, data.length) > SMALL_ENTRY_BYTES)
      return inflate([data], () => header, write);
    const content = isStored ? data : inflateSync(data, { out: new Uint8Array(header.size + 1) });
    // An entry that is longer than it says has cost time, though no memory.
    if (!isStored && content.length > header.size) this.budget.spend(data.length * DEFLATE_RATIO);
    write(content);
    if (crc32(content) !== header.crc) throw mismatch();
  }
}

/**
 * The files of a zip, without folders and the litter of operating systems. All that is read from them counts against
 * one budget; pass the outer one for a zip in a zip.
 */
export function readZip(bytes: Uint8Array, budget = new UnpackBudget(bytes.length)): ZipEntry[] {
  return readDirectory(bytes)
    .filter(({ path }) => !path.endsWith('/') && !SYSTEM_FILE.test(path))
    .map((header) => new ZipEntry(bytes, header, budget));
}
