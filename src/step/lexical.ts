/** The byte-level rules that the scanner and the value parser share. */

export const LINE_FEED = 10;
export const CARRIAGE_RETURN = 13;
export const SPACE = 32;
export const DOUBLE_QUOTE = 34;
export const HASH = 35;
export const DOLLAR = 36;
export const QUOTE = 39;
export const OPEN = 40;
export const CLOSE = 41;
export const STAR = 42;
export const PLUS = 43;
export const COMMA = 44;
export const MINUS = 45;
export const DOT = 46;
export const SLASH = 47;
export const ZERO = 48;
export const NINE = 57;
export const SEMICOLON = 59;
export const EQUALS = 61;
export const BACKSLASH = 92;

/** How far a comment after an apostrophe is followed, so that a string full of `'/*` is still read in linear time. */
const COMMENT_LOOKAHEAD = 512;
const FRAME_INITIALS = [...'DEFHI'].map((letter) => letter.charCodeAt(0));
const FRAME_KEYWORD = /^(?:FILE_[A-Z]+\s*\(|(?:HEADER|DATA|ENDSEC|(?:END-)?ISO-10303-21)\s*;)/;

export function isDigit(byte: number): boolean {
  return byte >= ZERO && byte <= NINE;
}

export function isLetter(byte: number): boolean {
  return (byte | 32) >= 97 && (byte | 32) <= 122;
}

export function isWordByte(byte: number): boolean {
  return isLetter(byte) || isDigit(byte) || byte === 95;
}

/** The position after the comment that opens at `at`. */
export function skipComment(bytes: Uint8Array, at: number): number {
  for (let next = at + 2; next < bytes.length; next++) {
    if (bytes[next] === STAR && bytes[next + 1] === SLASH) return next + 2;
  }
  return bytes.length;
}

/** The first position from `at` that is neither white space nor a comment. */
export function skipBlank(bytes: Uint8Array, at: number): number {
  while (at < bytes.length) {
    const byte = bytes[at];
    if (byte <= SPACE) at++;
    else if (byte === SLASH && bytes[at + 1] === STAR) at = skipComment(bytes, at);
    else break;
  }
  return at;
}

export function asciiText(bytes: Uint8Array, start: number, end: number): string {
  if (end - start > 256) return new TextDecoder().decode(bytes.subarray(start, end));
  return String.fromCharCode.apply(null, bytes.subarray(start, end) as unknown as number[]);
}

/** Each byte as the character of that code, for patterns that work on bytes. */
export function byteText(bytes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += 256) text += asciiText(bytes, at, Math.min(at + 256, bytes.length));
  return text;
}

/** Whether `#12=IFCNAME(` stands at `at`. */
export function startsRecord(bytes: Uint8Array, at: number): boolean {
  if (bytes[at] !== HASH) return false;
  let next = at + 1;
  while (isDigit(bytes[next])) next++;
  while (bytes[next] <= SPACE) next++;
  return bytes[next] === EQUALS && /^=\s*IFC\w+\s*\(/i.test(asciiText(bytes, next, Math.min(next + 100, bytes.length)));
}

/** `\S\'` is the section sign, so its apostrophe is neither doubled nor the end of the string. */
function followsShiftEscape(bytes: Uint8Array, quote: number): boolean {
  return bytes[quote - 1] === BACKSLASH && bytes[quote - 2] === 83 && bytes[quote - 3] === BACKSLASH;
}

/** Whether what stands at `at` can follow a value: a comma, or closing brackets and then a comma or the record's end. */
function followsValue(bytes: Uint8Array, at: number): boolean {
  for (let closed = false; ; at++) {
    const byte = bytes[at];
    if (byte === CLOSE) closed = true;
    else if (byte === SLASH && bytes[at + 1] === STAR) {
      at += skipComment(bytes.subarray(at, at + COMMENT_LOOKAHEAD), 0) - 1;
    } else if (!(byte <= SPACE)) {
      return byte === COMMA || (closed && (byte === SEMICOLON || byte === HASH || byte === undefined));
    }
  }
}

/**
 * The position of the apostrophe that closes the string opening at `open`. Exporters forget to double apostrophes,
 * so one closes the string only before a comma or a bracket. A string that runs into the next record or the end of
 * the file gives the bitwise complement of that place.
 */
export function findStringEnd(bytes: Uint8Array, open: number): number {
  for (let at = open + 1; at < bytes.length; at++) {
    const byte = bytes[at];
    if (byte === QUOTE) {
      const first = at;
      while (bytes[at + 1] === QUOTE) at++;
      const isUnpaired = followsShiftEscape(bytes, first) ? at > first : (at - first) % 2 === 0;
      if (isUnpaired && followsValue(bytes, at + 1)) return at;
    } else if (byte < SPACE && startsRecord(bytes, at + 1)) {
      return ~(at + 1);
    }
  }
  return ~bytes.length;
}

/** Where reading can go on after damage: at the next record, or at a keyword of the header or of a section. */
export function findResumption(bytes: Uint8Array, from: number): number {
  for (let at = from; at < bytes.length; at++) {
    if (startsRecord(bytes, at)) return at;
    const startsWord = FRAME_INITIALS.includes(bytes[at]) && !isWordByte(bytes[at - 1]) && bytes[at - 1] !== MINUS;
    if (startsWord && FRAME_KEYWORD.test(asciiText(bytes, at, Math.min(at + 24, bytes.length)))) return at;
  }
  return bytes.length;
}
