import { decodeChunks } from '../../formats/packed/decode-chunk';
import type { PackedSource } from '../../formats/packed/manifest';
import { Pack, type RangeReader } from '../../formats/packed/read-pack';
import { decodeTree, type RowLabels } from '../../formats/packed/tree';
import { MESHER_VERSION } from '../../geometry/mesher-version';
import type { PackedBatch } from '../../geometry/pack-batch';
import type { OutlineData } from '../../model/outline';
import type { OpenedFile } from '../../step/open-file';

/** What a packed model holds in front of its IFC. */
export class Preview {
  /** Unset if it is damaged. */
  tree?: { outline: OutlineData; labels: RowLabels };
  private readonly decoded = new TransformStream<PackedBatch, PackedBatch>({}, {}, { highWaterMark: Infinity });

  private constructor(
    private readonly pack: Pack,
    readonly source: PackedSource,
  ) {}

  /** Gives nothing unless the file is a packed model whose meshes this release would draw alike. */
  static async open(readRange: RangeReader): Promise<Preview | undefined> {
    const pack = await Pack.open(readRange);
    if (!pack?.manifest.model || pack.manifest.mesher !== MESHER_VERSION) return undefined;
    const preview = new Preview(pack, pack.manifest.model);
    preview.tree = await pack
      .read(pack.manifest.tree)
      .then(decodeTree)
      .catch(() => undefined);
    return preview;
  }

  get encoding(): string {
    return this.pack.manifest.encoding;
  }

  /** Whether it was made from this very IFC. */
  isOf({ checksum }: OpenedFile): boolean {
    return checksum?.crc === this.source.crc && checksum.size === this.source.size;
  }

  /** Decodes the chunks as they arrive, up to the first that is damaged. `pause` is awaited after each. */
  async decode(pause: () => Promise<void>): Promise<void> {
    const writer = this.decoded.writable.getWriter();
    try {
      for await (const batch of decodeChunks(this.pack)) {
        await writer.write(batch);
        await pause();
      }
    } catch {
      // The elements that are left are meshed from the IFC.
    } finally {
      await writer.close();
    }
  }

  /** It can be read once. */
  async *batches(): AsyncGenerator<PackedBatch> {
    const reader = this.decoded.readable.getReader();
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
  }
}

/** Where the meshes end, if these bytes are the start of a packed model. */
export async function findMeshesEnd(start: Uint8Array): Promise<number | undefined> {
  return (await Pack.open(async (from, end) => start.subarray(from, end)))?.meshesEnd;
}
