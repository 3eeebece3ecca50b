import { decodeBytes } from '../base/encodings';
import { asciiText, BACKSLASH, byteText, QUOTE, SPACE } from './lexical';
import { charsetOf, decodeIn, isDoubleByte, type Charset } from './text/charset';

const anyOf = (...patterns: RegExp[]): RegExp => new RegExp(patterns.map(({ source }) => source).join('|'), 'gs');

const OTHER_TEXT = /[^\\']+|./;

const TOKEN = anyOf(
  // Before a whole escape, two backslashes are a lone one and the escape's own.
  /(?<doubled>''|\\\\(?!X\\[\dA-F]{2}|X2\\[\dA-F]{4}|S\\[^\\XSP]))/,
  /\\[Xx](?<width>[24])\\(?<hex>[\dA-Fa-f]*)(?:\\[Xx]0\\?|(?<=[\dA-Fa-f])$)/,
  /\\[Xx]\\(?<byte>[\dA-Fa-f]{2})/,
  /\\[Ss]\\(?<shifted>''|\\\\(?![XS]\d?\\)|[ -~])/,
  /\\P(?<pageLetter>[A-I])\\/,
  // Directives for printers, which are no part of the text.
  /(?<directive>\\[NF]\\)/,
  OTHER_TEXT,
);
/** Where a writer did not double backslashes, `\PA\` and `\N\` are folders, and so is `\S\` after a drive letter. */
const UNDOUBLED_TOKEN = anyOf(
  /(?<doubled>'')/,
  /\\[Xx](?<width>[24])\\(?<hex>[\dA-Fa-f]+)\\[Xx]0\\?/,
  /(?<=^[A-Za-z]:)\\(?=[XS]\\)/,
  // No writer escapes a digit or a plain letter, and no word has an accented capital between small letters.
  /\\X\\(?<byte>[89A-F][\dA-F]|0[9AD]|2[27]|5C)/,
  /(?<=[a-z])\\(?=S\\[A-VX-Z][a-z])/,
  /\\S\\(?<shifted>''|[ -~])/,
  OTHER_TEXT,
);
/** All its backslashes may pass for escapes, as in `D:\PA\plan.dwg`. */
const UNDOUBLED_PATH = anyOf(
  /^(?:[A-Za-z]:|\.\.?)\\(?:P[A-I]|[NFsx])\\/,
  /(?:^[A-Za-z]:\\[XS]|\w\\(?:P[A-I]|[NFsx]))\\[^\\]*\.[A-Za-z]\w{1,5}$/,
);
const WELL_FORMED =
  /\\\\|''|\\X2\\(?:[\dA-F]{4})+\\X0\\|\\X4\\(?:[\dA-F]{8})+\\X0\\|\\X\\[\dA-F]{2}|\\S\\(?:''|.)|\\(?:P[A-I]|N|F)\\/g;
const SHIFT_JIS_PAIR = /([\x81-\x9f\xe0-\xfc].)(\\*)/gs;
const DOUBLE_BYTE_PAIR = /([\x81-\xfe].)(\\*)/gs;

const bytesOf = (text: string): Uint8Array => Uint8Array.from(text, (character) => character.charCodeAt(0));

function isPlain(bytes: Uint8Array, start: number, end: number): boolean {
  let at = start;
  while (at < end && bytes[at] >= SPACE && bytes[at] < 127 && bytes[at] !== BACKSLASH && bytes[at] !== QUOTE) at++;
  return at === end;
}

/** A character's second byte may equal a backslash. Writers that work on bytes double it, and others do not. */
function undoubleTrailBytes(text: string, page: string): string {
  const pairs = page === 'shift_jis' ? SHIFT_JIS_PAIR : DOUBLE_BYTE_PAIR;
  return text.replace(pairs, (all, pair: string, after: string, at: number) => {
    const opensEscape = /^(?:X[24]?|S)\\/.test(text.slice(at + all.length, at + all.length + 3));
    return pair[1] === '\\' && (after.length - Number(opensEscape)) % 2 === 1 ? all.slice(0, -1) : all;
  });
}

/** The string with its raw bytes decoded and its escapes still in place. Line breaks are no part of it. */
function decodeRaw(bytes: Uint8Array, charset: Charset): string {
  const { raw } = charset;
  const needsBytewise = raw !== 'utf-8' || bytes.some((byte) => byte < SPACE);
  if (!needsBytewise) return decodeBytes(bytes, raw);
  const text = byteText(bytes).replace(/[\r\n]/g, '');
  return decodeIn(bytesOf(isDoubleByte(raw) ? undoubleTrailBytes(text, raw) : text), raw, charset);
}

function decodeUnicode(hex: string, width: number): string {
  // One exporter wraps each run in a byte order mark and a stray zero byte.
  const digits = hex.length % width === 2 && hex.length > 2 ? hex.replace(/^FEFF|00$/gi, '') : hex;
  let text = '';
  for (let at = 0; at < digits.length; at += width) {
    const code = parseInt(digits.slice(at, at + width), 16);
    const isWhole = at === 0 || at + width <= digits.length;
    text += isWhole && code <= 0x10ffff ? String.fromCodePoint(code) : '\uFFFD';
  }
  // Programs that read such a file and write it again keep the marks, which would make equal names differ.
  return text.replaceAll('\uFEFF', '');
}

function tokensOf(escaped: string): RegExpExecArray[] {
  const tokens = [...escaped.matchAll(TOKEN)];
  const isUndoubled = escaped.search(UNDOUBLED_PATH) >= 0 || tokens.some(([token]) => token === '\\');
  return isUndoubled ? [...escaped.matchAll(UNDOUBLED_TOKEN)] : tokens;
}

/** Resolves escapes. Escaped bytes go to `decodeRun` with the ASCII around them, which may hold their second bytes. */
export function unescapeText(escaped: string, decodeRun: (bytes: Uint8Array) => string): string {
  let text = '';
  let run = '';
  let page = 0;
  const add = (decoded: string): void => {
    text += (/[\x80-\xff]/.test(run) ? decodeRun(bytesOf(run)) : run) + decoded;
    run = '';
  };
  for (const { 0: token, groups } of tokensOf(escaped)) {
    const { doubled, width, hex, byte, shifted, pageLetter, directive } = groups!;
    if (doubled) run += doubled[0];
    else if (width) add(decodeUnicode(hex, Number(width) * 2));
    else if (byte) run += String.fromCharCode(parseInt(byte, 16));
    else if (shifted && page > 0) add(decodeBytes(Uint8Array.of(shifted.charCodeAt(0) + 128), `iso-8859-${page}`));
    else if (shifted) run += String.fromCharCode(shifted.charCodeAt(0) + 128);
    else if (pageLetter) page = pageLetter.charCodeAt(0) - 64;
    else if (/[\x80-\uffff]/.test(token)) add(token);
    else if (!directive) run += token;
  }
  add('');
  return text;
}

/** The text of a STEP string, given the bytes between its apostrophes. */
export function decodeText(bytes: Uint8Array, start: number, end: number, encoding: Charset | string): string {
  if (isPlain(bytes, start, end)) return asciiText(bytes, start, end);
  const charset = charsetOf(encoding);
  const text = decodeRaw(bytes.subarray(start, end), charset);
  return /[\\']/.test(text) ? unescapeText(text, (run) => decodeIn(run, charset.escaped, charset)) : text;
}

/** What the standard forbids in a string, though `decodeText` reads it. */
export function textLapses(bytes: Uint8Array, start: number, end: number, encoding: Charset | string): string[] {
  if (isPlain(bytes, start, end)) return [];
  const rest = decodeRaw(bytes.subarray(start, end), charsetOf(encoding)).replace(WELL_FORMED, '');
  const lapses: string[] = [];
  if (rest.includes("'")) lapses.push('an apostrophe in a string is not doubled');
  if (rest.includes('\\')) lapses.push('a backslash in a string is not doubled and starts no valid escape');
  return lapses;
}
