import { LintelError } from '../base/errors';

export interface Progress {
  done: number;
  total: number;
  label?: string;
}

const WORK_SPAN_MS = 20;
const REPORT_SPAN_MS = 50;

export const cancelled = (): LintelError => new LintelError('cancelled', 'The work was cancelled.');
export const isCancelled = (error: unknown): boolean => error instanceof LintelError && error.code === 'cancelled';

/** Lets waiting messages in. A timer would do, but nested timers are held back by 4 ms each. */
function nextTurn(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}

/** The worker's end of a long piece of work: it reports progress, and learns of Cancel. */
export class Task {
  readonly signal: AbortSignal;
  private lastTurn = performance.now();
  private lastReport = -Infinity;

  constructor(private readonly port: MessagePort) {
    const controller = new AbortController();
    this.signal = controller.signal;
    port.onmessage = () => controller.abort(cancelled());
  }

  readonly report = (done: number, total: number, label?: string): void => {
    const now = performance.now();
    if (done < total && now - this.lastReport < REPORT_SPAN_MS) return;
    this.lastReport = now;
    this.port.postMessage({ done, total, label } satisfies Progress);
  };

  /** Await this often. Now and then it lets other calls run, and it throws once the work is cancelled. */
  readonly pause = async (): Promise<void> => {
    if (performance.now() - this.lastTurn >= WORK_SPAN_MS) {
      await nextTurn();
      this.lastTurn = performance.now();
    }
    this.signal.throwIfAborted();
  };
}

/** The page's end: pass one where a service takes a `Task`. */
export class TaskRequest {
  readonly channel = new MessageChannel();
  private readonly cancel = (): void => this.channel.port1.postMessage('cancel');

  constructor(
    private readonly signal?: AbortSignal,
    onProgress?: (progress: Progress) => void,
  ) {
    this.channel.port1.onmessage = (event: MessageEvent<Progress>) => onProgress?.(event.data);
    if (signal?.aborted) this.cancel();
    signal?.addEventListener('abort', this.cancel);
  }

  finish(): void {
    this.signal?.removeEventListener('abort', this.cancel);
    this.channel.port1.close();
  }
}
