import { LintelError } from './errors';

/** The one contract of long work: it tells how far it is, shares its thread, and can be cancelled. */
export interface Pace {
  /** Await this often. Now and then it lets other calls run, and it throws once the work is cancelled. */
  pause(): Promise<void>;
  report?(done: number, total: number, label?: string): void;
  /** For work that waits on something else, such as a worker or the network. */
  readonly signal?: AbortSignal;
}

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

/** A piece of long work, as its caller sets it up: with a signal that cancels it and a listener for its progress. */
export class Task implements Pace {
  private lastTurn = performance.now();
  private lastReport = -Infinity;

  constructor(
    readonly signal: AbortSignal = new AbortController().signal,
    private readonly onProgress?: (progress: Progress) => void,
  ) {}

  readonly report = (done: number, total: number, label?: string): void => {
    const now = performance.now();
    if (done < total && now - this.lastReport < REPORT_SPAN_MS) return;
    this.lastReport = now;
    this.onProgress?.({ done, total, label });
  };

  readonly pause = async (): Promise<void> => {
    if (performance.now() - this.lastTurn >= WORK_SPAN_MS) {
      await nextTurn();
      this.lastTurn = performance.now();
    }
    this.signal.throwIfAborted();
  };
}

/** One stage of longer work, whose progress fills the part of the whole from `start` to `end`, both from 0 to 1. */
export function stageOf(pace: Pace | undefined, start: number, end: number, label?: string): Pace | undefined {
  return (
    pace && {
      signal: pace.signal,
      pause: () => pace.pause(),
      report: (done, total, own) =>
        pace.report?.(start + (end - start) * (total > 0 ? done / total : 1), 1, label ?? own),
    }
  );
}
