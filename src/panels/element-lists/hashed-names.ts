import { crc32 } from '../../base/zip/crc32';

/** Hashes of GlobalIds, at two or three characters each where a GlobalId takes 22. */
export interface HashedNames {
  /** A hash is the CRC-32 of a GlobalId, modulo this. */
  modulus: number;
  /** The steps from each hash to the next larger, in base 36, with dots between them. */
  hashes: string;
}

/** So an element that a later export adds has less than one chance in this many of being taken for a member. */
const HASHES_PER_ELEMENT = 1024;

const encoder = new TextEncoder();

export const hashOfName = (name: string): number => crc32(encoder.encode(name)) >>> 0;

export function hashNames(names: string[], elementCount: number): HashedNames {
  const modulus = elementCount * HASHES_PER_ELEMENT + 1;
  const sorted = [...new Set(names.map((name) => hashOfName(name) % modulus))].sort((a, b) => a - b);
  const steps = sorted.map((hash, position) => hash - (sorted[position - 1] ?? 0));
  return { modulus, hashes: steps.map((step) => step.toString(36)).join('.') };
}

/** Tells whether a name has one of the hashes. */
export function hashTest({ modulus, hashes }: HashedNames): (name: string) => boolean {
  let hash = 0;
  const members = new Set(hashes.split('.').map((step) => (hash += parseInt(step, 36))));
  return (name) => members.has(hashOfName(name) % modulus);
}
