import { createHash } from 'node:crypto';
import type { StepFile } from '../step/step-file';

/** `\S\` takes the next character as it is, even an apostrophe. */
const TEXT_COMMENT_OR_REFERENCE = /'(?:\\\\|\\S\\.|''|[^'])*'|\/\*[^]*?\*\/|#(\d+)/g;
const GLOBAL_ID = /^(#\d+\s*=\s*\w+\s*\(\s*')([\w$]{22})'/;

const latin1 = (bytes: Uint8Array): string =>
  Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('latin1');

/** Numbers from 0 to below 1, the same for the same seed: the Park–Miller generator. */
export function seededRandom(seed: number): () => number {
  let state = (Math.abs(seed) % 2_147_483_646) + 1;
  return () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
}

export function shuffled<T>(items: readonly T[], random: () => number): T[] {
  const result = [...items];
  for (let last = result.length - 1; last > 0; last--) {
    const other = Math.floor(random() * (last + 1));
    [result[last], result[other]] = [result[other], result[last]];
  }
  return result;
}

/** Another valid GlobalId, always the same for the same one. */
export function renewedGuid(guid: string): string {
  return `0${createHash('sha256').update(guid).digest('base64').slice(0, 21).replaceAll('+', '_').replaceAll('/', '$')}`;
}

/** The same model with its records in another order under other numbers, and if asked with new GlobalIds. */
export function renumberedCopy(file: StepFile, { seed = 1, newGuids = false } = {}): Uint8Array {
  const random = seededRandom(seed);
  const { index, bytes } = file;
  const ids = file.idsWhere(() => true);
  const numbers = new Map(shuffled(ids, random).map((id, at) => [id, at + 1]));
  const roots = new Set(newGuids ? file.idsOfClass('IfcRoot') : []);
  const records = shuffled(ids, random).map((id) => {
    const record = latin1(file.recordBytes(id)!).replace(TEXT_COMMENT_OR_REFERENCE, (whole, target) =>
      target ? `#${numbers.get(Number(target)) ?? ids.length + Number(target)}` : whole,
    );
    return roots.has(id)
      ? record.replace(GLOBAL_ID, (_, start: string, guid: string) => `${start}${renewedGuid(guid)}'`)
      : record;
  });
  const [head, tail] = [bytes.subarray(0, index.starts[0]), bytes.subarray(index.ends[index.count - 1])];
  return Buffer.concat([head, Buffer.from(records.join('\n'), 'latin1'), tail]);
}
