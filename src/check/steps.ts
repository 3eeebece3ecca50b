import type { Pace } from '../base/progress';

/** Long work that stops now and then to give the share of it that is done, from 0 to 1. */
export type Steps = Generator<number, void, void>;

const ITEMS_A_STEP = 512;

export function* eachInTurn<T>(items: readonly T[], visit: (item: T) => void): Steps {
  for (let at = 0; at < items.length; at += ITEMS_A_STEP) {
    items.slice(at, at + ITEMS_A_STEP).forEach((item) => visit(item));
    yield at / items.length;
  }
}

/** Runs the parts one after another. Each weight is a guess at the part's share of the time. */
export function* inSequence(parts: [weight: number, steps: Steps][]): Steps {
  const total = parts.reduce((sum, [weight]) => sum + weight, 0);
  let done = 0;
  for (const [weight, steps] of parts) {
    for (const fraction of steps) yield (done + weight * fraction) / total;
    done += weight;
  }
}

/** Does the work in short turns, so that the thread can answer other calls, and a cancellation, in between. */
export async function runPaced(steps: Steps, pace: Pace | undefined): Promise<void> {
  pace?.signal?.throwIfAborted();
  let reported = 0;
  for (const fraction of steps) {
    pace?.report?.((reported = Math.max(reported, fraction)), 1);
    await pace?.pause();
  }
  pace?.report?.(1, 1);
}
