import { decodeBytes } from '../../base/encodings';

/** The standard reads `\X\` and `\S\` as Latin-1. Windows-1252 differs only in codes that no text holds. */
export const STANDARD_PAGE = 'windows-1252';

/** How the bytes in a file's strings become text. `\X2\` and `\X4\` mean the same under all. */
export interface Charset {
  /** Of unescaped bytes. */
  raw: string;
  /** Of bytes written as `\X\hh` and `\S\c`. */
  escaped: string;
  /** Whether a string that is plainly UTF-8 is read as such. Files that passed through two programs mix encodings. */
  spotsUtf8: boolean;
}

const UTF8: Charset = { raw: 'utf-8', escaped: STANDARD_PAGE, spotsUtf8: true };

export function charsetOf(encoding: Charset | string): Charset {
  if (typeof encoding !== 'string') return encoding;
  return encoding === 'utf-8' ? UTF8 : { raw: encoding, escaped: encoding, spotsUtf8: false };
}

export function encodingName({ raw, escaped }: Charset): string {
  return raw === 'utf-8' && escaped !== STANDARD_PAGE ? escaped : raw;
}

export function isDoubleByte(page: string): boolean {
  return ['shift_jis', 'gbk', 'gb18030', 'big5', 'euc-kr'].includes(page);
}

/** Text that other encodings do not give by chance. Pairs of double-byte codes often pass as UTF-8, so those need more. */
const TELLING = /[\xa0-\u017f\u0218-\u021b\u0370-\u04ff\u0800-\uffff]|[\x80-\uffff]{3}/;
const TELLING_AMONG_DOUBLE_BYTES = /[\u0800-\uffff]{2}|[\x80-\uffff]{8}/;

/** The bytes as UTF-8, if they are plainly that and not text in `page`. */
export function spotUtf8(bytes: Uint8Array, page: string): string | undefined {
  const text = decodeBytes(bytes, 'utf-8');
  const telling = isDoubleByte(page) ? TELLING_AMONG_DOUBLE_BYTES : TELLING;
  return !text.includes('\uFFFD') && telling.test(text) ? text : undefined;
}

export function decodeIn(bytes: Uint8Array, page: string, { spotsUtf8 }: Charset): string {
  return (spotsUtf8 && page !== 'utf-8' ? spotUtf8(bytes, page) : undefined) ?? decodeBytes(bytes, page);
}
