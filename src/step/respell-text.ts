import { joinBytes } from '../base/bytes';
import { decodeText } from './decode-text';
import { byteText, findStringEnd, QUOTE, skipComment, SLASH, STAR } from './lexical';
import type { Charset } from './text/charset';
import { writeText } from './write-values';

const DEPENDS_ON_CODE_PAGE = /[\x80-\xff]|\\S\\|\\X\\[89A-F]/i;

/**
 * STEP text with the strings that depend on a code page written as Unicode escapes. A part of a file may hold too
 * little text to tell its code page by, and would then be read differently from the whole.
 */
export function respellText(bytes: Uint8Array, charset: Charset): Uint8Array {
  const pieces: Uint8Array[] = [];
  let copied = 0;
  for (let at = 0; at < bytes.length; at++) {
    if (bytes[at] === SLASH && bytes[at + 1] === STAR) at = skipComment(bytes, at) - 1;
    if (bytes[at] !== QUOTE) continue;
    const end = findStringEnd(bytes, at);
    if (end < 0) break;
    if (DEPENDS_ON_CODE_PAGE.test(byteText(bytes.subarray(at, end)))) {
      pieces.push(
        bytes.subarray(copied, at),
        new TextEncoder().encode(writeText(decodeText(bytes, at + 1, end, charset))),
      );
      copied = end + 1;
    }
    at = end;
  }
  return pieces.length === 0 ? bytes : joinBytes([...pieces, bytes.subarray(copied)]);
}
