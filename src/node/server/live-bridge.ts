import { EventEmitter, once } from 'node:events';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { json } from 'node:stream/consumers';
import type { Arguments, CommandName, Reply } from '../../protocol/commands';
import { LintelError } from '../../base/errors';
import type { AppServer } from './app-server';

/** A command waits for the model to load, which takes a while for a large one. */
const REPLY_TIMEOUT_MS = 180_000;

const noView = (message: string): LintelError => new LintelError('no-view', message);

/** Sends commands to the one tab that shows the live view. The server checks token, Host and Origin first. */
export class LiveBridge {
  /** What the page's `live` parameter must name. */
  readonly path: string;
  private page?: ServerResponse;
  private readonly events = new EventEmitter();
  private readonly waiting = new Map<number, (reply: Reply) => void>();
  private lastId = 0;

  constructor(server: AppServer) {
    this.path = new URL(server.addRoute((request, response) => this.answer(request, response))).pathname;
  }

  get isConnected(): boolean {
    return this.page !== undefined;
  }

  async whenConnected(timeoutMs: number): Promise<boolean> {
    if (!this.page)
      await once(this.events, 'connect', { signal: AbortSignal.timeout(timeoutMs) }).catch(() => undefined);
    return this.isConnected;
  }

  async send<Name extends CommandName>(command: Name, args: Arguments<Name>): Promise<Record<string, unknown>> {
    if (!this.page) throw noView('No browser tab shows the model. Call show_model, and have the user open its url.');
    const id = ++this.lastId;
    const replied = new Promise<Reply>((resolve) => this.waiting.set(id, resolve));
    const timer = setTimeout(
      () =>
        this.waiting.get(id)?.({
          error: noView('The page did not answer. Ask the user to bring its tab to the front.'),
        }),
      REPLY_TIMEOUT_MS,
    );
    this.page.write(`data: ${JSON.stringify({ id, command, args })}\n\n`);
    const reply = await replied;
    clearTimeout(timer);
    this.waiting.delete(id);
    if ('error' in reply) throw new LintelError(reply.error.code, reply.error.message);
    return { ...reply.result };
  }

  private async answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    if (request.method === 'POST') {
      const reply = (await json(request)) as Reply & { id: number };
      this.waiting.get(reply.id)?.(reply);
      response.writeHead(204).end();
      return;
    }
    // The newest tab takes over.
    this.disconnect();
    this.page = response.writeHead(200, { 'Content-Type': 'text/event-stream' });
    response.flushHeaders();
    response.on('close', () => this.page === response && this.disconnect());
    this.events.emit('connect');
  }

  private disconnect(): void {
    this.page?.end();
    this.page = undefined;
    for (const settle of this.waiting.values())
      settle({ error: noView('The tab was closed or reloaded. Call show_model again.') });
  }
}
