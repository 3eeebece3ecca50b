import { transferHandlers } from 'comlink';
import { LintelError, messageOf } from '../base/errors';
import { TaskRequest, taskOnPort } from './task';
import type { ErrorCode } from '../base/error-codes';

interface SentError {
  code?: ErrorCode;
  message: string;
  stack?: string;
}

/** Teaches comlink to carry tasks, and to keep an error's code. Both ends call it once. */
export function installTransferHandlers(): void {
  transferHandlers.set('task', {
    canHandle: (value): value is TaskRequest => value instanceof TaskRequest,
    serialize: (request) => {
      const { port2 } = (request as TaskRequest).channel;
      return [port2, [port2]];
    },
    deserialize: (port) => taskOnPort(port as MessagePort),
  });
  transferHandlers.set('throw', {
    canHandle: transferHandlers.get('throw')!.canHandle,
    serialize: (thrown) => {
      const { value } = thrown as { value: unknown };
      const code = value instanceof LintelError ? value.code : undefined;
      const stack = value instanceof Error ? value.stack : undefined;
      return [{ code, message: messageOf(value), stack } satisfies SentError, []];
    },
    deserialize: (sent) => {
      const { code, message, stack } = sent as SentError;
      throw Object.assign(code ? new LintelError(code, message) : new Error(message), { stack });
    },
  });
}
