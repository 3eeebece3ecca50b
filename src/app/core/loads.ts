import { cancelled, type Progress } from '../../base/progress';
import { defineStore } from './define-store';
import { registry } from './registry';
import { hasModels } from './store';

export const useLoads = defineStore<{ loads: { load: Load; progress: Progress }[] }>({ loads: [] });
let lastId = 0;
/** Each report paints the page, which takes a CPU from the load where there is no graphics card. */
const REPORT_SPAN_MS = 400;

/** One file or link on its way in, from the first byte to the last shape. */
export class Load {
  readonly id = ++lastId;
  private readonly controller = new AbortController();
  private readonly marked = new Set<string>();
  private reportedAt = performance.now();
  private nextReport?: ReturnType<typeof setTimeout>;
  readonly signal = this.controller.signal;

  constructor(readonly name: string) {
    this.mark('start');
    useLoads.setState(({ loads }) => ({
      loads: [...loads, { load: this, progress: { done: 0, total: 1, label: 'Opening' } }],
    }));
  }

  /** Sets a performance mark, the first time only. */
  mark(step: 'start' | 'tree' | 'first-geometry' | 'first-frame' | 'meshed' | 'ready'): void {
    if (this.marked.has(step)) return;
    this.marked.add(step);
    performance.mark(`lintel:${step}`, { detail: { name: this.name } });
  }

  /** Has the marks of drawing set anew, for a preview that turned out wrong. */
  restartDrawing(): void {
    for (const step of ['first-geometry', 'first-frame', 'meshed', 'ready']) this.marked.delete(step);
  }

  readonly report = (progress: Progress): void => {
    clearTimeout(this.nextReport);
    const wait = this.reportedAt + REPORT_SPAN_MS - performance.now();
    if (wait > 0) return void (this.nextReport = setTimeout(this.report, wait, progress));
    this.reportedAt = performance.now();
    useLoads.setState(({ loads }) => ({
      loads: loads.map((entry) => (entry.load === this ? { load: this, progress } : entry)),
    }));
  };

  readonly cancel = (): void => {
    this.controller.abort(cancelled());
    this.finish();
  };

  finish(): void {
    useLoads.setState(({ loads }) => ({ loads: loads.filter(({ load }) => load !== this) }));
  }
}

/** Starts the worker and fetches the code that a model will need. It is cheap to call again. */
export function prepareToOpen(): void {
  // A failure here shows when the same code is really needed.
  const ignore = (): void => undefined;
  for (const feature of registry.features) Promise.resolve(feature.prepare?.()).catch(ignore);
}

export const isLoading = (): boolean => useLoads.getState().loads.length > 0;

/** The frame takes its full shape as a load starts, so that the canvas need not change size when the model comes. */
export const isInUse = (): boolean => hasModels() || isLoading();

/** Settles when no load is under way. */
export function whenLoaded(): Promise<void> {
  return new Promise((resolve) => {
    if (!isLoading()) return resolve();
    const stop = useLoads.subscribe(() => {
      if (isLoading()) return;
      stop();
      resolve();
    });
  });
}
