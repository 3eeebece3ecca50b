import { ArrivingBytes } from '../../base/arriving-bytes';
import { hasSignature, SIGNATURES } from '../../base/zip/zip-format';
import { addChunk, ANONYMOUS, fetchInto, readResponse, type ReadOptions } from '../read-source';
import { readChunks } from './read-chunks';

/** All of a small model, and the tree and the outside of a large one. */
const FIRST_RANGE_BYTES = 2 ** 20;
/** A range starts this far inside the one before, so that it is never past the end, and a change of the file shows. */
const OVERLAP_BYTES = 256;
const PARTIAL_CONTENT = 206;

/** The downloads whose meshes are still coming. No IFC takes the line from them. */
const gettingMeshes = new Set<Promise<unknown>>();
/** A slow host must not hold up the others for longer. */
const MOST_WAIT_MS = 5000;

/** Only a zip is fetched by ranges: its checksums show if two of them were of different files. */
export function mayBePacked(address: string): boolean {
  const { protocol, pathname } = new URL(address);
  return /^https?:$/.test(protocol) && /\.ifczip$/i.test(pathname);
}

/**
 * Fetches a packed model in three ranges: its start, the rest of its meshes, and its IFC. It needs no header of the
 * answers, since a host of another origin may expose none.
 */
export class RangedDownload {
  readonly file: ArrivingBytes;
  /** Whether the host has answered with a range. If so, what goes wrong is worth one plain request. */
  usedRanges = false;
  /** Of the last range, as far as the host tells. */
  private version?: string;

  /** `findMeshesEnd` is given the first range. */
  constructor(
    private readonly address: string,
    private readonly findMeshesEnd: (start: Uint8Array) => Promise<number | undefined>,
    private readonly options: ReadOptions,
  ) {
    this.file = new ArrivingBytes((file) => this.fill(file));
  }

  private async fill(file: ArrivingBytes): Promise<void> {
    const response = await this.request(0, FIRST_RANGE_BYTES).catch(() => undefined);
    if (response?.ok && response.status !== PARTIAL_CONTENT) return readResponse(response, file, this.options);
    if (!response?.ok) {
      response?.body?.cancel().catch(() => undefined);
      return fetchInto(file, this.address, this.options);
    }
    this.usedRanges = true;
    const meshes = this.readMeshes(response);
    gettingMeshes.add(meshes);
    const hasMore = await meshes.finally(() => gettingMeshes.delete(meshes));
    if (!hasMore) return;
    if (gettingMeshes.size > 0)
      await Promise.race([Promise.allSettled(gettingMeshes), new Promise((done) => setTimeout(done, MOST_WAIT_MS))]);
    await this.readUpTo(Infinity);
  }

  /** Tells whether the file goes on behind them. */
  private async readMeshes(first: Response): Promise<boolean> {
    const { file } = this;
    await this.read(first, 0);
    if (file.bytes.length !== FIRST_RANGE_BYTES) return false;
    if (!hasSignature(file.bytes, 0, SIGNATURES.localHeader)) throw new Error('It is no zip, whatever its name.');
    const meshesEnd = (await this.findMeshesEnd(file.bytes)) ?? 0;
    return meshesEnd <= file.bytes.length || this.readUpTo(meshesEnd);
  }

  /** Tells whether the file may go on past `end`. */
  private async readUpTo(end: number): Promise<boolean> {
    const start = this.file.bytes.length - OVERLAP_BYTES;
    const response = await this.request(start, end);
    const from = response.status === PARTIAL_CONTENT ? start : 0;
    const length = Number(response.headers.get('Content-Length'));
    if (end === Infinity && length > 0) this.file.expect(from + length);
    await this.read(response, from);
    return this.file.bytes.length === end;
  }

  /** A range of the form `a-b` or `a-` needs no preflight. */
  private request(start: number, end: number): Promise<Response> {
    const headers = { Range: `bytes=${start}-${end === Infinity ? '' : end - 1}` };
    return fetch(this.address, { ...ANONYMOUS, headers, signal: this.options.signal });
  }

  private async read(response: Response, start: number): Promise<void> {
    const { file } = this;
    const version = ['ETag', 'Last-Modified'].map((name) => response.headers.get(name)).join();
    const isSameFile = response.ok && version === (this.version ?? version);
    this.version = version;
    let at = start;
    await readChunks(response.body, (chunk) => {
      const known = file.bytes.subarray(at, at + chunk.length);
      if (!isSameFile || known.some((byte, position) => byte !== chunk[position]))
        throw new Error('The file has changed on the host.');
      addChunk(file, chunk.subarray(known.length), this.options);
      at += chunk.length;
    });
  }
}
