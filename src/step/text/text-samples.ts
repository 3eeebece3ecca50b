import { BACKSLASH } from '../lexical';

const SAMPLES_OF_A_KIND = 1500;
const SAMPLE_BYTES = 2000;

/** The length of the UTF-8 sequence at `at`, or 0 if there is none. */
function utf8Length(bytes: Uint8Array, at: number): number {
  const lead = bytes[at];
  const length = lead < 0xc2 ? 0 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : lead < 0xf5 ? 4 : 0;
  for (let next = 1; next < length; next++) if ((bytes[at + next] & 0xc0) !== 0x80) return 0;
  return length;
}

/** Distinct strings whose meaning depends on the encoding, by a hash of their bytes. The scan gathers them. */
export class TextSamples {
  readonly utf8 = new Map<number, Uint8Array>();
  /** With raw bytes that are not UTF-8. */
  readonly legacy = new Map<number, Uint8Array>();
  /** With `\X\` or `\S\`. */
  readonly escaped = new Map<number, Uint8Array>();

  /** Follows the file to a larger buffer, so that the old one can be freed. */
  move(from: Uint8Array, to: Uint8Array): void {
    for (const kind of [this.utf8, this.legacy, this.escaped]) {
      for (const [hash, { byteOffset, length }] of kind) {
        const start = byteOffset - from.byteOffset;
        kind.set(hash, to.subarray(start, start + length));
      }
    }
  }

  note(bytes: Uint8Array, start: number, end: number): void {
    let kind: Map<number, Uint8Array> | undefined;
    let hash = 0;
    for (let at = start; at < end; at++) {
      const byte = bytes[at];
      hash = (Math.imul(hash, 31) + byte) & 0x3fffffff;
      if (byte >= 128 && kind !== this.legacy) {
        const length = utf8Length(bytes, at);
        kind = length === 0 ? this.legacy : (kind ?? this.utf8);
        for (let rest = length - 1; rest > 0; rest--) hash ^= bytes[++at];
      } else if (byte === BACKSLASH && bytes[at + 2] === BACKSLASH && kind !== this.legacy) {
        const letter = bytes[at + 1] & ~32;
        // `\X\0D` and the like are ASCII under every encoding.
        if (letter === 83 || (letter === 88 && bytes[at + 3] >= 56)) kind = this.escaped;
      }
    }
    if (kind && kind.size < SAMPLES_OF_A_KIND && !kind.has(hash)) {
      kind.set(hash, bytes.subarray(start, Math.min(end, start + SAMPLE_BYTES)));
    }
  }
}
