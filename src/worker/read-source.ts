import { LintelError } from '../base/errors';
import { checkFileSize, LIMITS } from '../base/limits';
import type { ErrorCode } from '../base/error-codes';

export interface ReadOptions {
  signal?: AbortSignal;
  /** A lower limit than that of a model. */
  mostBytes?: number;
  /** `total` is 0 where the size is unknown. */
  onProgress?(done: number, total: number): void;
}

/** Below this size a file is read before a progress bar could move. */
const READ_AT_ONCE_BYTES = 128 * 2 ** 20;
const FIRST_BUFFER_BYTES = 2 ** 20;

function checkSize(size: number, { mostBytes = Infinity }: ReadOptions): void {
  if (size > mostBytes)
    throw new LintelError('too-large', `The file is larger than the limit of ${mostBytes / 2 ** 20} MB.`);
  checkFileSize(size);
}

/** Fills one buffer as the chunks come, so that the bytes are not held twice. `expected` may be wrong or 0. */
async function readStream(
  stream: ReadableStream<Uint8Array>,
  expected: number,
  options: ReadOptions,
): Promise<Uint8Array> {
  const reader = stream.getReader();
  let bytes = new Uint8Array(expected || FIRST_BUFFER_BYTES);
  let length = 0;
  try {
    for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
      options.signal?.throwIfAborted();
      const end = length + chunk.value.length;
      checkSize(end, options);
      if (end > bytes.length) {
        const larger = new Uint8Array(Math.min(end * 2, LIMITS.fileBytes));
        larger.set(bytes.subarray(0, length));
        bytes = larger;
      }
      bytes.set(chunk.value, length);
      length = end;
      options.onProgress?.(length, length <= expected ? expected : 0);
    }
  } finally {
    reader.cancel().catch(() => undefined);
  }
  return length === bytes.length ? bytes : bytes.slice(0, length);
}

/** Passes on our own errors and Cancel; any other failure gets the given explanation. */
function explained(error: unknown, code: ErrorCode, message: string): LintelError {
  if (error instanceof LintelError) return error;
  if (error instanceof RangeError)
    return new LintelError(
      'too-large',
      'This device has too little free memory for the file. Close other models or tabs.',
    );
  return new LintelError(code, message);
}

export async function readBlob(blob: Blob, options: ReadOptions = {}): Promise<Uint8Array> {
  checkSize(blob.size, options);
  try {
    if (blob.size > READ_AT_ONCE_BYTES) return await readStream(blob.stream(), blob.size, options);
    return new Uint8Array(await blob.arrayBuffer());
  } catch (error) {
    throw explained(
      error,
      'unreadable',
      'The file could not be read. It may be a folder, or have been moved or changed. Choose it again.',
    );
  }
}

function refusalOf({ status }: Response, host: string): LintelError {
  if (status === 404 || status === 410)
    return new LintelError(
      'not-found',
      `The file was not found on ${host} (HTTP ${status}). Check the link, and that the file is public.`,
    );
  if (status === 401 || status === 403)
    return new LintelError(
      'access-denied',
      `${host} refused access (HTTP ${status}). Lintel never signs in: use a public or pre-signed link, or download the file and drop it here.`,
    );
  return new LintelError(
    'http-error',
    `${host} answered with HTTP ${status}. Try again later, or download the file and drop it here.`,
  );
}

const ANONYMOUS: RequestInit = { credentials: 'omit', referrerPolicy: 'no-referrer' };

/** Browsers hide why a request failed. If the host answers a request whose result we may not read, it was CORS. */
async function diagnose(url: URL, signal?: AbortSignal): Promise<LintelError> {
  const answers = await fetch(url, { ...ANONYMOUS, method: 'HEAD', mode: 'no-cors', signal }).then(
    () => true,
    () => false,
  );
  signal?.throwIfAborted();
  if (answers)
    return new LintelError(
      'cors',
      `${url.host} does not let other sites read this file (CORS). Download it and drop it here, or have the host send the header Access-Control-Allow-Origin.`,
    );
  if (url.protocol === 'http:' && globalThis.location?.protocol === 'https:')
    return new LintelError(
      'insecure-link',
      'The browser does not let a secure page load an http link. Use https, or download the file and drop it here.',
    );
  return new LintelError('unreachable', `${url.host} could not be reached. Check the link and your connection.`);
}

export async function fetchBytes(address: string, options: ReadOptions = {}): Promise<Uint8Array> {
  const { signal } = options;
  const url = new URL(address);
  if (!/^https?:$/.test(url.protocol)) throw new LintelError('bad-link', 'Only http and https links can be opened.');
  const response = await fetch(url, { ...ANONYMOUS, signal }).catch(async () => {
    throw await diagnose(url, signal);
  });
  try {
    if (!response.ok) throw refusalOf(response, url.host);
    const size = Number(response.headers.get('Content-Length')) || 0;
    checkSize(size, options);
    return response.body ? await readStream(response.body, size, options) : new Uint8Array();
  } catch (error) {
    response.body?.cancel().catch(() => undefined);
    throw explained(
      error,
      'unreachable',
      `The download from ${url.host} broke off. Check your connection and try again.`,
    );
  }
}
