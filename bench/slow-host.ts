import { readFile } from 'node:fs/promises';
import type { ServerResponse } from 'node:http';
import { extname } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { listen, MEDIA_TYPES } from '../e2e/support/servers';

const BYTES_PER_MS = 50e6 / 8 / 1000;
const ROUND_TRIP_MS = 30;
const PIECE_BYTES = 2 ** 16;
/** A timer that fires late does not lose the line more than this. */
const MOST_CREDIT_MS = 20;
const APP = new URL('../dist/app/', import.meta.url);

export interface SlowHost {
  app: string;
  /** Of the same line, but another origin. */
  models: string;
  /** When the last model was first asked for, and when its last byte was sent, in milliseconds since 1970. */
  download: { start: number; end: number };
  close(): void;
}

/** The app, gzipped, and these models with ranges, all behind one line of 50 Mbit/s with a round trip of 30 ms. */
export async function serveSlowly(models: Map<string, Uint8Array>): Promise<SlowHost> {
  const download = { start: 0, end: 0 };
  const gzipped = new Map<string, Uint8Array>();
  let lineFreeAt = 0;

  async function send(response: ServerResponse, status: number, body: Uint8Array, headers: object): Promise<void> {
    await sleep(ROUND_TRIP_MS);
    response.writeHead(status, { 'Content-Length': body.length, ...headers });
    for (let at = 0; at < body.length && !response.destroyed; at += PIECE_BYTES) {
      const piece = body.subarray(at, at + PIECE_BYTES);
      lineFreeAt =
        Math.max(lineFreeAt, performance.now() - (at > 0 ? MOST_CREDIT_MS : 0)) + piece.length / BYTES_PER_MS;
      if (lineFreeAt > performance.now()) await sleep(lineFreeAt - performance.now());
      response.write(piece);
    }
    response.end();
  }

  const app = await listen(async (request, response) => {
    const path = new URL(request.url!, 'http://host').pathname.slice(1) || 'index.html';
    const body = gzipped.get(path) ?? (await readFile(new URL(`./${path}`, APP)).then(gzipSync, () => undefined));
    if (!body) return void response.writeHead(404).end();
    gzipped.set(path, body);
    const type = MEDIA_TYPES[extname(path)] ?? 'application/octet-stream';
    await send(response, 200, body, {
      'Content-Type': type,
      'Content-Encoding': 'gzip',
      'Cache-Control': 'max-age=600',
    });
  });
  const host = await listen(async (request, response) => {
    const bytes = models.get(request.url!.slice(1));
    if (!bytes) return void response.writeHead(404).end();
    const range = /^bytes=(\d+)-(\d*)$/.exec(request.headers.range ?? '');
    const start = Number(range?.[1] ?? 0);
    const body = bytes.subarray(start, range?.[2] ? Number(range[2]) + 1 : undefined);
    if (start === 0) download.start = Date.now();
    await send(response, range ? 206 : 200, body, {
      'Access-Control-Allow-Origin': '*',
      ...(range && { 'Content-Range': `bytes ${start}-${start + body.length - 1}/${bytes.length}` }),
    });
    download.end = Date.now();
  });
  return {
    app: `${app.origin}/`,
    models: `${host.origin}/`,
    download,
    close: () => [app, host].forEach(({ close }) => close()),
  };
}
