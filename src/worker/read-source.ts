import { ArrivingBytes } from '../base/arriving-bytes';
import type { ErrorCode } from '../base/error-codes';
import { LintelError } from '../base/errors';
import { checkFileSize } from '../base/limits';
import { readChunks, readSlices } from './loading/read-chunks';

export interface ReadOptions {
  signal?: AbortSignal;
  /** A lower limit than that of a model. */
  mostBytes?: number;
  cache?: RequestCache;
  /** `total` is 0 where the size is unknown. */
  onProgress?(done: number, total: number): void;
}

function checkSize(size: number, { mostBytes = Infinity }: ReadOptions): void {
  if (size > mostBytes)
    throw new LintelError('too-large', `The file is larger than the limit of ${mostBytes / 2 ** 20} MB.`);
  checkFileSize(size);
}

export function addChunk(file: ArrivingBytes, chunk: Uint8Array, options: ReadOptions): void {
  options.signal?.throwIfAborted();
  checkSize(file.bytes.length + chunk.length, options);
  file.add(chunk);
  options.onProgress?.(file.bytes.length, file.expected);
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

export function streamBlob(blob: Blob, options: ReadOptions = {}): ArrivingBytes {
  return new ArrivingBytes(async (file) => {
    try {
      checkSize(blob.size, options);
      file.expect(blob.size);
      await readSlices(blob, (chunk) => addChunk(file, chunk, options));
    } catch (error) {
      throw explained(
        error,
        'unreadable',
        'The file could not be read. It may be a folder, or have been moved or changed. Choose it again.',
      );
    }
  });
}

export function readBlob(blob: Blob, options?: ReadOptions): Promise<Uint8Array> {
  return streamBlob(blob, options).whole();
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

export const ANONYMOUS: RequestInit = { credentials: 'omit', referrerPolicy: 'no-referrer' };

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

/** Reads an answer that holds the whole file. */
export async function readResponse(response: Response, file: ArrivingBytes, options: ReadOptions): Promise<void> {
  const { host } = new URL(response.url);
  try {
    const size = Number(response.headers.get('Content-Length')) || 0;
    checkSize(size, options);
    file.expect(size);
    await readChunks(response.body, (chunk) => addChunk(file, chunk, options));
  } catch (error) {
    response.body?.cancel().catch(() => undefined);
    throw explained(error, 'unreachable', `The download from ${host} broke off. Check your connection and try again.`);
  }
}

/** Fills the file from one plain request. */
export async function fetchInto(file: ArrivingBytes, address: string, options: ReadOptions): Promise<void> {
  const { signal, cache } = options;
  const url = new URL(address);
  if (!/^https?:$/.test(url.protocol)) throw new LintelError('bad-link', 'Only http and https links can be opened.');
  const response = await fetch(url, { ...ANONYMOUS, signal, cache }).catch(async () => {
    throw await diagnose(url, signal);
  });
  if (response.ok) return readResponse(response, file, options);
  response.body?.cancel().catch(() => undefined);
  throw refusalOf(response, url.host);
}

export function streamAddress(address: string, options: ReadOptions = {}): ArrivingBytes {
  return new ArrivingBytes((file) => fetchInto(file, address, options));
}

export function fetchBytes(address: string, options?: ReadOptions): Promise<Uint8Array> {
  return streamAddress(address, options).whole();
}
