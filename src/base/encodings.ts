import { LintelError } from './errors';

const CHUNK_BYTES = 2 ** 20;

/** The standard name for a label such as `cp1251`, `1251` or `Shift-JIS`. */
export function encodingNamed(label: string): string {
  const name = label.trim().toLowerCase();
  const page = /^(?:cp|windows|win|ms)?[-_]?(\d+)$/.exec(name)?.[1];
  const spelled = page
    ? ({ 932: 'shift_jis', 936: 'gbk', 949: 'euc-kr', 950: 'big5', 866: 'ibm866' }[page] ?? `windows-${page}`)
    : name;
  for (const candidate of [spelled, name.replaceAll('_', '-'), name.replace(/[-_]/g, '')]) {
    try {
      return new TextDecoder(candidate).encoding;
    } catch {
      // The next spelling may be known.
    }
  }
  throw new LintelError(
    'unknown-encoding',
    `"${label}" is not a known encoding. Use a name such as utf-8, windows-1251, shift_jis or gbk.`,
  );
}

const decoders = new Map<string, TextDecoder>();

export function decodeBytes(bytes: Uint8Array, encoding: string): string {
  let decoder = decoders.get(encoding);
  if (!decoder) decoders.set(encoding, (decoder = new TextDecoder(encoding, { ignoreBOM: true })));
  // Unless it streams, Node reads windows-1252 as Latin-1, and so loses the euro sign and the curly quotes.
  return encoding === 'utf-8' ? decoder.decode(bytes) : decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/** The text in pieces, since a large file does not fit one string. */
export function* decodeInChunks(bytes: Uint8Array, encoding: string, fatal = false): Generator<string> {
  const decoder = new TextDecoder(encoding, { fatal });
  for (let at = 0; at < bytes.length; at += CHUNK_BYTES) {
    yield decoder.decode(bytes.subarray(at, at + CHUNK_BYTES), { stream: true });
  }
  yield decoder.decode();
}

export function isValidIn(bytes: Uint8Array, encoding: string): boolean {
  try {
    for (const chunks = decodeInChunks(bytes, encoding, true); !chunks.next().done;);
    return true;
  } catch {
    return false;
  }
}

/** The encoding that a byte order mark states, or that the zero bytes of UTF-16 betray. */
export function markedEncoding(bytes: Uint8Array): 'utf-8' | 'utf-16le' | 'utf-16be' | undefined {
  const [a, b, c, d] = bytes.subarray(0, 4);
  if (a === 0xef && b === 0xbb && c === 0xbf) return 'utf-8';
  if ((a === 0xff && b === 0xfe) || (a > 0 && b === 0 && c > 0 && d === 0)) return 'utf-16le';
  if ((a === 0xfe && b === 0xff) || (a === 0 && b > 0 && c === 0 && d > 0)) return 'utf-16be';
  return undefined;
}
