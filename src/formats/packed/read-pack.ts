import { ZipEntry } from '../../base/zip/read-zip';
import { UnpackBudget } from '../../base/zip/unpack-budget';
import { dataStartOf, hasSignature, LOCAL_HEADER_BYTES, readLocalHeader, SIGNATURES } from '../../base/zip/zip-format';
import { MANIFEST_PATH, parseManifest, type EntryRange, type Manifest } from './manifest';

/** Gives a range of a file, or less where the file ends. It may wait for a download. */
export type RangeReader = (start: number, end: number) => Promise<Uint8Array>;

const MAX_MANIFEST_BYTES = 2 ** 20;

function readEntry(bytes: Uint8Array, budget: UnpackBudget, crc?: number): Promise<Uint8Array<ArrayBuffer>> {
  const header = readLocalHeader(bytes, 0);
  return new ZipEntry(bytes, { ...header, crc: crc ?? header.crc }, budget).read();
}

/** The part of a packed model that comes before its IFC. It is read from the front, with no use of the zip's directory. */
export class Pack {
  /** Where the last chunk ends in the file. */
  readonly meshesEnd: number;
  /** For all that is unpacked and decoded. It goes by the bytes that have come, not by what the manifest claims. */
  readonly budget = new UnpackBudget(0);

  private constructor(
    readonly manifest: Manifest,
    private readonly manifestEnd: number,
    private readonly readRange: RangeReader,
  ) {
    const { offset, length } = manifest.chunks.at(-1) ?? manifest.tree;
    this.meshesEnd = manifestEnd + offset + length;
  }

  /** Gives nothing unless the file starts with a sound manifest of a known version. */
  static async open(readRange: RangeReader): Promise<Pack | undefined> {
    try {
      const start = await readRange(0, LOCAL_HEADER_BYTES);
      if (!hasSignature(start, 0, SIGNATURES.localHeader)) return undefined;
      const header = readLocalHeader(await readRange(0, dataStartOf(start, 0)), 0);
      if (header.path !== MANIFEST_PATH || Math.max(header.size, header.compressedSize) > MAX_MANIFEST_BYTES) return;
      const end = header.end + header.compressedSize;
      const manifest = parseManifest(await readEntry(await readRange(0, end), new UnpackBudget(end)));
      return new Pack(manifest, end, readRange);
    } catch {
      return undefined;
    }
  }

  /** Throws unless the entry is the very one that the manifest lists, so a file that changes is never mixed. */
  async read({ offset, length, crc }: EntryRange): Promise<Uint8Array<ArrayBuffer>> {
    const start = this.manifestEnd + offset;
    const bytes = await this.readRange(start, start + length);
    if (bytes.length > 0) this.budget.noteLength(start + bytes.length);
    return readEntry(bytes, this.budget, crc);
  }
}
