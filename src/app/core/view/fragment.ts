import { LintelError } from '../../../base/errors';

/** What each feature saved, by its key. */
export type View = Map<string, { version: number; value: unknown }>;

const VERSION = '1';
/** A longer view is deflated. */
const PLAIN_LENGTH = 1500;
const UNPACKED_BYTES = 32 * 2 ** 20;

async function deflate(text: string): Promise<string> {
  const packed = new Blob([text]).stream().pipeThrough(new CompressionStream('deflate-raw'));
  const bytes = new Uint8Array(await new Response(packed).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  return base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

async function inflate(code: string): Promise<string> {
  const bytes = Uint8Array.from(atob(code.replaceAll('-', '+').replaceAll('_', '/')), (sign) => sign.charCodeAt(0));
  let size = 0;
  const limit = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, next) {
      if ((size += chunk.length) > UNPACKED_BYTES) next.error(new RangeError('The view is too large.'));
      else next.enqueue(chunk);
    },
  });
  return new Response(
    new Blob([bytes]).stream().pipeThrough(new DecompressionStream('deflate-raw')).pipeThrough(limit),
  ).text();
}

/** Leaves readable the signs that a fragment allows and that chat programs keep inside a link. */
function escaped(text: string): string {
  return encodeURIComponent(text)
    .replace(/%(24|2C|3A)/g, decodeURIComponent)
    .replace(/[!'()*]/g, (sign) => `%${sign.charCodeAt(0).toString(16).toUpperCase()}`);
}

/** `v=1&KEY.VERSION=JSON&…`, or `v=1&z=` and the same fields deflated. */
export async function writeFragment(view: View): Promise<string> {
  const fields = [...view].map(([key, { version, value }]) => `${key}.${version}=${escaped(JSON.stringify(value))}`);
  const plain = fields.join('&');
  return [`v=${VERSION}`, ...(plain.length > PLAIN_LENGTH ? [`z=${await deflate(plain)}`] : fields)].join('&');
}

/** Gives `undefined` for a fragment that is no view at all. */
export async function readFragment(fragment: string): Promise<View | undefined> {
  const outer = new URLSearchParams(fragment.replace(/^#/, ''));
  if (!outer.has('v')) return undefined;
  if (outer.get('v') !== VERSION)
    throw new LintelError('bad-view', 'The view was saved by a newer Lintel. Reload the page to update this one.');
  try {
    const fields = outer.has('z') ? new URLSearchParams(await inflate(outer.get('z')!)) : outer;
    const view: View = new Map();
    for (const [name, json] of fields) {
      const [, key, version] = /^(.+)\.(\d+)$/.exec(name) ?? [];
      if (key) view.set(key, { version: Number(version), value: JSON.parse(json) });
    }
    return view;
  } catch {
    throw new LintelError('bad-view', 'The view in the link is damaged or cut short. Ask for the whole link again.');
  }
}
