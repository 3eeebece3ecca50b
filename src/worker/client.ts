import { proxy, wrap, type Remote } from 'comlink';
import { LintelError } from '../base/errors';
import type { ModelWorker } from './model-worker';
import type { Task } from '../base/progress';
import type { Services } from './service-names';
import { TaskRequest } from './task';
import { installTransferHandlers } from './transfer-handlers';

type Sent<T> = T extends Task ? TaskRequest : T;
export type Service<Module> = {
  [Name in keyof Module]: Module[Name] extends (...args: infer Args) => infer Result
    ? (...args: { [Position in keyof Args]: Sent<Args[Position]> }) => Promise<Awaited<Result>>
    : never;
};

export const editListeners = new Set<(model: number, revision: number) => void>();
const waiting = new Set<(error: LintelError) => void>();
let remote: Remote<ModelWorker> | undefined;

function startWorker(): Remote<ModelWorker> {
  installTransferHandlers();
  const worker = new Worker(new URL('./model-worker.ts', import.meta.url), { type: 'module' });
  worker.onerror = (event) => {
    // A script that fails to load gives a plain event; an uncaught error leaves the worker and its models alive.
    if (event instanceof ErrorEvent) return;
    remote = undefined;
    const message = 'A part of Lintel could not be loaded. Check the connection and try again.';
    for (const reject of waiting) reject(new LintelError('app-unavailable', message));
  };
  const started = wrap<ModelWorker>(worker);
  void started.watchEdits(proxy((model, revision) => editListeners.forEach((listener) => listener(model, revision))));
  return started;
}

function call(name: string, method: string, args: unknown[]): Promise<unknown> {
  const worker = (remote ??= startWorker());
  return new Promise((resolve, reject) => {
    waiting.add(reject);
    void worker
      .call(name, method, ...args)
      .then(resolve, reject)
      .finally(() => {
        waiting.delete(reject);
        for (const arg of args) if (arg instanceof TaskRequest) arg.finish();
      });
  });
}

/** The functions of `services/NAME.ts`, run in the model worker. */
export function service<Name extends keyof Services>(name: Name): Service<Services[Name]> {
  const methodNamed = (_: object, method: string | symbol): unknown =>
    typeof method === 'string' && method !== 'then' ? (...args: unknown[]) => call(name, method, args) : undefined;
  return new Proxy({}, { get: methodNamed }) as Service<Services[Name]>;
}
