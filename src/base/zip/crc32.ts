import { viewOf } from '../bytes';

const POLYNOMIAL = 0xedb88320;
/** Eight tables of 256: the effect of a byte that has 0 to 7 more bytes behind it, so that 8 are taken in a step. */
const TABLES = new Int32Array(8 * 256);
for (let at = 0; at < TABLES.length; at++) {
  let value = at < 256 ? at : TABLES[at - 256];
  for (let bit = 0; bit < 8; bit++) value = value & 1 ? POLYNOMIAL ^ (value >>> 1) : value >>> 1;
  TABLES[at] = value;
}

/** What zip and gzip note of their content, so that damage shows. */
export interface Checksum {
  crc: number;
  size: number;
}

const effectOf = (word: number, table: number): number =>
  TABLES[table + 768 + (word & 255)] ^
  TABLES[table + 512 + ((word >>> 8) & 255)] ^
  TABLES[table + 256 + ((word >>> 16) & 255)] ^
  TABLES[table + (word >>> 24)];

/** The CRC-32 of zip and gzip. Pass the CRC of the bytes before these to go on from it. */
export function crc32(bytes: Uint8Array, before = 0): number {
  let crc = ~before;
  let at = 0;
  for (const view = viewOf(bytes); at + 8 <= bytes.length; at += 8)
    crc = effectOf(crc ^ view.getInt32(at, true), 1024) ^ effectOf(view.getInt32(at + 4, true), 0);
  for (; at < bytes.length; at++) crc = TABLES[(crc ^ bytes[at]) & 255] ^ (crc >>> 8);
  return ~crc >>> 0;
}
