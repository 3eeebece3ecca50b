import { randomBytes, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { basename, dirname, join } from 'node:path';
import { LintelError, messageOf } from '../../base/errors';
import { findInside, mediaTypeOf, refuseRequest, sendFile } from './static-files';

/** Answers a request under `/private/TOKEN/NAME/`; `rest` is the path after that, in parts. */
export type PrivateRoute = (request: IncomingMessage, response: ServerResponse, rest: string[]) => Promise<void>;

const TEXTURE_ENDING = /\.(png|jpe?g|gif|bmp|webp)$/i;

/** The built page lies beside the built command. */
export const APP_FOLDER = join(import.meta.dirname, '../app');

/** Serves the page, and the user's own files to that page alone, on the loopback address. */
export class AppServer {
  private readonly token = randomBytes(24).toString('base64url');
  private readonly routes = new Map<string, PrivateRoute>();
  private readonly server = createServer((request, response) => {
    this.answer(request, response).catch(() =>
      response.headersSent ? response.destroy() : refuseRequest(response, 400, 'Bad request'),
    );
  });

  constructor(private readonly appFolder = APP_FOLDER) {}

  /** Port 0 takes any free one. */
  async listen(port = 0): Promise<this> {
    try {
      await once(this.server.listen(port, '127.0.0.1'), 'listening');
      return this;
    } catch (error) {
      throw new LintelError(
        'port-unavailable',
        `Port ${port} cannot be used (${messageOf(error)}). Choose another with --port.`,
      );
    }
  }

  get port(): number {
    return (this.server.address() as AddressInfo).port;
  }

  get origin(): string {
    return `http://127.0.0.1:${this.port}`;
  }

  /** Adds a route that only holders of the token can reach, and gives its URL. */
  addRoute(route: PrivateRoute): string {
    const name = String(this.routes.size + 1);
    this.routes.set(name, route);
    return `${this.origin}/private/${this.token}/${name}/`;
  }

  /** Offers a model, or `content` in its place, and the images in and under its folder, which may be its textures. */
  addModel(path: string, content?: Uint8Array): string {
    const folderUrl = this.addRoute(async (_, response, rest) => {
      const name = rest.join('/');
      if (name === basename(path)) return content ? void response.end(content) : sendFile(response, path);
      const image = await findInside(dirname(path), name);
      return sendFile(response, image && TEXTURE_ENDING.test(image) ? image : undefined);
    });
    return folderUrl + encodeURIComponent(basename(path));
  }

  pageUrl(parameters: [string, string][]): string {
    return `${this.origin}/${parameters.length > 0 ? '?' : ''}${new URLSearchParams(parameters)}`;
  }

  close(): void {
    this.server.close().closeAllConnections();
  }

  /** Another site can reach loopback through the user's browser: directly (Origin) or by rebinding its name (Host). */
  private isFromOwnPage({ headers }: IncomingMessage): boolean {
    const isOwnHost = [`127.0.0.1:${this.port}`, `localhost:${this.port}`].includes(headers.host ?? '');
    return isOwnHost && (headers.origin === undefined || headers.origin === `http://${headers.host}`);
  }

  private holdsToken(candidate = ''): boolean {
    const [given, own] = [Buffer.from(candidate), Buffer.from(this.token)];
    return given.length === own.length && timingSafeEqual(given, own);
  }

  private async answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    response.setHeader('X-Content-Type-Options', 'nosniff').setHeader('Referrer-Policy', 'no-referrer');
    if (!this.isFromOwnPage(request)) return refuseRequest(response, 403, 'This server answers its own page only.');
    const parts = new URL(request.url ?? '/', this.origin).pathname.slice(1).split('/').map(decodeURIComponent);
    if (parts[0] !== 'private') {
      const name = parts.join('/') || 'index.html';
      response.setHeader('Cache-Control', 'no-cache');
      return sendFile(response, await findInside(this.appFolder, name), mediaTypeOf(name));
    }
    const [, token, name, ...rest] = parts;
    if (!this.holdsToken(token)) return refuseRequest(response, 403, 'This link is from another run of Lintel.');
    response.setHeader('Cache-Control', 'no-store').setHeader('Cross-Origin-Resource-Policy', 'same-origin');
    const route = this.routes.get(name);
    return route ? route(request, response, rest) : refuseRequest(response, 404, 'Not found');
  }
}
