import { decodeChunks } from '../../formats/packed/decode-chunk';
import { Pack } from '../../formats/packed/read-pack';
import { decodeSections } from '../../formats/packed/sections';
import { decodeTree } from '../../formats/packed/tree';
import type { PackedBatch } from '../../geometry/pack-batch';
import type { OutlineData } from '../../model/outline';
import type { PackedScan } from '../../step/pack-scan';

/** All that opening a model works out from its bytes. Each part throws if it is damaged. */
export interface CachedModel {
  /** In which the outline's names and the batches' warnings were read. */
  encoding: string;
  index(): Promise<{ scan: PackedScan; outline: OutlineData }>;
  batches(): AsyncIterable<PackedBatch>;
}

export async function readCached(stored: Blob): Promise<CachedModel | undefined> {
  const pack = await Pack.open(async (start, end) => new Uint8Array(await stored.slice(start, end).arrayBuffer()));
  const indexRange = pack?.manifest.index;
  if (!indexRange) return undefined;
  return {
    encoding: pack.manifest.encoding,
    async index() {
      const [index, tree] = await Promise.all([pack.read(indexRange), pack.read(pack.manifest.tree)]);
      return { scan: decodeSections(index) as unknown as PackedScan, outline: decodeTree(tree).outline };
    },
    batches: () => decodeChunks(pack),
  };
}
