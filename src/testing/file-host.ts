import type { IncomingMessage, ServerResponse } from 'node:http';

export interface HostOptions {
  /** Whether it answers a `Range` header. */
  ranges?: boolean;
  /** Bytes from this position on are held back until `release` is called. */
  holdFrom?: number;
  /** The most that it gives of a range. */
  mostBytes?: number;
}

/** Answers requests for one file as a static host would. Set `bytes` to replace the file. */
export class FileHost {
  /** The `Range` header of each request, or `all`. */
  readonly asked: string[] = [];
  bytes: Uint8Array;
  /** Runs before each answer, with the count of those before. */
  onRequest?: (count: number) => void;
  release = (): void => undefined;
  private readonly released = new Promise<void>((resolve) => (this.release = resolve));
  private readonly options: HostOptions;

  constructor(bytes: Uint8Array, options: HostOptions = {}) {
    this.bytes = bytes;
    this.options = options;
  }

  readonly respond = (request: IncomingMessage, response: ServerResponse): void => {
    this.onRequest?.(this.asked.length);
    this.asked.push(request.headers.range ?? 'all');
    const { bytes } = this;
    const { ranges = true, holdFrom = Infinity, mostBytes = Infinity } = this.options;
    const range = ranges ? /^bytes=(\d+)-(\d*)$/.exec(request.headers.range ?? '') : null;
    const start = Number(range?.[1] ?? 0);
    const end = Math.min(
      bytes.length,
      range?.[2] ? Number(range[2]) + 1 : Infinity,
      range ? start + mostBytes : Infinity,
    );
    if (start >= end) return void response.writeHead(416).end();
    if (range) response.setHeader('Content-Range', `bytes ${start}-${end - 1}/${bytes.length}`);
    response.writeHead(range ? 206 : 200, { 'Content-Length': end - start, 'Cache-Control': 'no-store' });
    if (holdFrom >= end) return void response.end(bytes.subarray(start, end));
    response.write(bytes.subarray(start, holdFrom));
    void this.released.then(() => response.end(bytes.subarray(Math.max(start, holdFrom), end)));
  };
}
