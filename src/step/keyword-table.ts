import { LintelError } from '../base/errors';
import { asciiText, isLetter, isWordByte } from './lexical';
import { LIMITS } from '../base/limits';

/** A word's bytes in upper case, and 0 for all others. */
const UPPER_WORD_BYTE = Uint8Array.from({ length: 256 }, (_, byte) =>
  isLetter(byte) ? byte & ~32 : isWordByte(byte) ? byte : 0,
);

/** Numbers the class names of a file without making a string for each record. */
export class KeywordTable {
  private readonly byHash = new Map<number, number>();
  private hash = 0;

  constructor(private readonly keywords: string[]) {}

  /** The end of the name at `start`. */
  read(bytes: Uint8Array, start: number): number {
    let at = start;
    let hash = 0;
    for (let byte = UPPER_WORD_BYTE[bytes[at]]; byte > 0; byte = UPPER_WORD_BYTE[bytes[++at]]) {
      hash = (Math.imul(hash, 131) + byte) | 0;
    }
    this.hash = hash & 0x3fffffff;
    return at;
  }

  /** The position in `keywords` of the name last read, which is added if it is new. */
  numberOf(bytes: Uint8Array, start: number, end: number): number {
    const { keywords, byHash } = this;
    let { hash } = this;
    for (let known = byHash.get(hash); known !== undefined; known = byHash.get(++hash)) {
      if (this.spells(keywords[known], bytes, start, end)) return known;
    }
    if (keywords.length === LIMITS.classNames) {
      throw new LintelError('too-large', `The file names more than ${LIMITS.classNames} classes, so it cannot be IFC.`);
    }
    byHash.set(hash, keywords.length);
    return keywords.push(asciiText(bytes, start, end).toUpperCase()) - 1;
  }

  private spells(keyword: string, bytes: Uint8Array, start: number, end: number): boolean {
    if (keyword.length !== end - start) return false;
    // Hash and length agree; the tail is where IFC's class names differ.
    for (let at = Math.max(start, end - 4); at < end; at++) {
      if (keyword.charCodeAt(at - start) !== UPPER_WORD_BYTE[bytes[at]]) return false;
    }
    return true;
  }
}
