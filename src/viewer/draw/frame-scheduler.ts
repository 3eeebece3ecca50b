const NEXT_FRAME = -1;

/** Calls a function once, at the earliest of the times that were asked for. */
export class FrameScheduler {
  isStopped = false;
  private time = Infinity;
  private cancel: (() => void) | undefined;

  constructor(private readonly callback: () => void) {}

  /** A hidden tab gets no animation frames, so there this means at once. */
  atNextFrame(): void {
    this.at(document.hidden ? 0 : NEXT_FRAME);
  }

  /** As soon as the page has handled what else is waiting. */
  atOnce(): void {
    this.at(0);
  }

  /** On the clock of `performance.now()`. */
  at(time: number): void {
    if (this.isStopped || time >= this.time) return;
    this.cancel?.();
    this.time = time;
    const run = (): void => {
      this.time = Infinity;
      this.callback();
    };
    if (time === NEXT_FRAME) {
      const frame = requestAnimationFrame(run);
      this.cancel = () => cancelAnimationFrame(frame);
    } else {
      const timer = setTimeout(run, Math.max(1, time - performance.now()));
      this.cancel = () => clearTimeout(timer);
    }
  }

  stop(): void {
    this.isStopped = true;
    this.cancel?.();
  }
}
