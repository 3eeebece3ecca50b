/**
 * The wait is counted in this many ticks, and not by the clock. A machine that sleeps, or a thread too busy to read its
 * messages, then costs one tick however long it lasts.
 */
const TICKS = 20;

/** Calls back if it is not fed for some time. */
export class Watchdog {
  private timer?: ReturnType<typeof setInterval>;
  private silentTicks = 0;

  start(milliseconds: number, onSilence: () => void): void {
    this.stop();
    this.feed();
    this.timer = setInterval(() => {
      if (++this.silentTicks >= TICKS) onSilence();
    }, milliseconds / TICKS);
  }

  feed(): void {
    this.silentTicks = 0;
  }

  stop(): void {
    clearInterval(this.timer);
  }
}
