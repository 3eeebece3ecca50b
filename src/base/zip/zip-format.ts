/** The records of a zip file, as PKWARE's APPNOTE gives them. All numbers are little-endian. */
import { viewOf } from '../bytes';
import type { Checksum } from './crc32';

export const SIGNATURES = {
  localHeader: 0x04034b50,
  dataDescriptor: 0x08074b50,
  centralHeader: 0x02014b50,
  end: 0x06054b50,
  zip64End: 0x06064b50,
  zip64Locator: 0x07064b50,
} as const;
export const METHODS = { stored: 0, deflate: 8, deflate64: 9 } as const;
export const FLAGS = { encrypted: 1, dataDescriptor: 8, utf8: 0x800 } as const;
export const LOCAL_HEADER_BYTES = 30;
export const CENTRAL_HEADER_BYTES = 46;
export const END_BYTES = 22;

/** Stands for a size or an offset that is in the Zip64 extra field. */
const IN_ZIP64 = 0xffffffff;
const ZIP64_FIELD = 1;
const UNICODE_PATH_FIELD = 0x7075;
const UPPER_CP437 =
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0';
const STRICT_UTF8 = new TextDecoder('utf-8', { fatal: true });

export interface EntryHeader extends Checksum {
  path: string;
  flags: number;
  method: number;
  compressedSize: number;
  /** Of the entry's local header. */
  offset: number;
  /** Where this header ends. After a local header comes the entry's data. */
  end: number;
}

/** Many programs write UTF-8 without saying so, and a name in the old code page is hardly ever valid UTF-8. */
function decodePath(name: Uint8Array): string {
  try {
    return STRICT_UTF8.decode(name);
  } catch {
    return Array.from(name, (byte) => (byte < 128 ? String.fromCharCode(byte) : UPPER_CP437[byte - 128])).join('');
  }
}

function readExtraFields(extra: Uint8Array, header: EntryHeader): void {
  const view = viewOf(extra);
  for (let at = 0; at + 4 <= extra.length; at += 4 + view.getUint16(at + 2, true)) {
    const field = extra.subarray(at + 4, at + 4 + view.getUint16(at + 2, true));
    const kind = view.getUint16(at, true);
    if (kind === UNICODE_PATH_FIELD && field.length > 5) header.path = decodePath(field.slice(5));
    if (kind !== ZIP64_FIELD) continue;
    const moved = (['size', 'compressedSize', 'offset'] as const).filter((key) => header[key] === IN_ZIP64);
    moved.forEach((key, position) => (header[key] = Number(viewOf(field).getBigUint64(position * 8, true))));
  }
}

/** From the flags on, the two kinds of header have the same fields. */
function readHeader(bytes: Uint8Array, flagsAt: number, nameAt: number, offset: number): EntryHeader {
  const view = viewOf(bytes);
  const extraAt = nameAt + view.getUint16(flagsAt + 20, true);
  const header: EntryHeader = {
    path: decodePath(bytes.slice(nameAt, extraAt)),
    flags: view.getUint16(flagsAt, true),
    method: view.getUint16(flagsAt + 2, true),
    crc: view.getUint32(flagsAt + 8, true),
    compressedSize: view.getUint32(flagsAt + 12, true),
    size: view.getUint32(flagsAt + 16, true),
    offset,
    end: extraAt + view.getUint16(flagsAt + 22, true),
  };
  if (header.end > extraAt) readExtraFields(bytes.subarray(extraAt, header.end), header);
  header.path = header.path.replaceAll('\\', '/');
  return header;
}

export function hasSignature(bytes: Uint8Array, at: number, signature: number): boolean {
  return (bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16) | (bytes[at + 3] << 24)) === signature;
}

/** Where the data starts, after the local header at `at`. The header's fixed part must be there. */
export function dataStartOf(bytes: Uint8Array, at: number): number {
  const view = viewOf(bytes);
  return at + LOCAL_HEADER_BYTES + view.getUint16(at + 26, true) + view.getUint16(at + 28, true);
}

export function readLocalHeader(bytes: Uint8Array, at: number): EntryHeader {
  return readHeader(bytes, at + 6, at + LOCAL_HEADER_BYTES, at);
}

export function readCentralHeader(bytes: Uint8Array, at: number): EntryHeader {
  const view = viewOf(bytes);
  const header = readHeader(bytes, at + 8, at + CENTRAL_HEADER_BYTES, view.getUint32(at + 42, true));
  header.end += view.getUint16(at + 32, true);
  return header;
}
