import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { readZip } from '../base/zip/read-zip';
import { writeZip } from '../base/zip/write-zip';
import { dataStartOf } from '../base/zip/zip-format';

const NOISE_BYTES = 1_500_000;

/** The sample house, with a comment that does not compress, so that its pack takes several ranges. */
export function heavySample(change = (text: string): string => text): Uint8Array {
  const text = readFileSync(new URL('../../public/sample.ifc', import.meta.url), 'latin1');
  const noise = createHash('shake256', { outputLength: NOISE_BYTES }).update('noise').digest('hex');
  return new Uint8Array(Buffer.from(`${change(text)}/*${noise}*/`, 'latin1'));
}

/** Where the IFC's entry starts in a packed model. */
export const ifcOffsetOf = (packed: Uint8Array): number => readZip(packed).at(-1)!.header.offset;

/** A copy with one bit flipped in an entry's data. */
export function withDamagedEntry(zip: Uint8Array, path: string): Uint8Array {
  const { header } = readZip(zip).find((entry) => entry.path === path)!;
  const copy = new Uint8Array(zip);
  copy[dataStartOf(zip, header.offset) + (header.compressedSize >> 1)] ^= 1;
  return copy;
}

/** The zip as an archiver would leave it after replacing the entries whose paths match. */
export async function withEntry(
  zip: Uint8Array,
  path: RegExp,
  change: (bytes: Uint8Array) => Uint8Array,
): Promise<Uint8Array> {
  const files = readZip(zip).map(async (entry) => {
    const bytes = await entry.read();
    return { path: entry.path, bytes: path.test(entry.path) ? change(bytes) : bytes, store: entry.header.method === 0 };
  });
  return writeZip(await Promise.all(files));
}
