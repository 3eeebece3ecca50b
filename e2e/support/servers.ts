import { readFile } from 'node:fs/promises';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname } from 'node:path';

const BUILD = new URL('../../dist/app/', import.meta.url);
const SUB_PATH = '/tools/lintel/';
export const MEDIA_TYPES: Partial<Record<string, string>> = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.json': 'application/json',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.wasm': 'application/wasm',
};

export async function listen(respond: RequestListener, port = 0) {
  const server = createServer(respond);
  await new Promise<void>((resolve) => server.listen(port, '127.0.0.1', resolve));
  const close = () => {
    server.close();
    server.closeAllConnections();
  };
  return { origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, close };
}

/** Serves the build as the plainest static host would: under a sub-path, with no special headers. */
export async function serveApp(port = 0, rewrite = (_path: string, body: Buffer): Buffer | string => body) {
  const { origin, close } = await listen(async (request, response) => {
    const { pathname } = new URL(request.url!, 'http://host');
    const path = pathname.slice(SUB_PATH.length) || 'index.html';
    const body = pathname.startsWith(SUB_PATH) && (await readFile(new URL(`./${path}`, BUILD)).catch(() => undefined));
    if (!body) return void response.writeHead(404).end();
    response.writeHead(200, { 'Content-Type': MEDIA_TYPES[extname(path)] ?? 'application/octet-stream' });
    response.end(rewrite(path, body));
  }, port);
  return { url: origin + SUB_PATH, close };
}

/** A second origin, for hosted models. */
export async function serveModels() {
  const routes = new Map<string, RequestListener>();
  const requests: { path: string; cookie?: string }[] = [];
  const { origin, close } = await listen((request, response) => {
    requests.push({ path: request.url!, cookie: request.headers.cookie });
    response.setHeader('Access-Control-Allow-Origin', '*');
    const route = routes.get(request.url!);
    if (route) route(request, response);
    else response.writeHead(404).end();
  });
  /** Serves a body, or leaves the answer to a function, and gives the address. */
  const put = (path: string, body: string | Uint8Array | RequestListener) => {
    routes.set(`/${path}`, typeof body === 'function' ? body : (_, response) => response.end(body));
    return `${origin}/${path}`;
  };
  return { origin, put, requests, close };
}
