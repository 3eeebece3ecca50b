import type { Progress } from '../../../base/progress';
import type { ClashGrouping, ClashResult, ClashTest, KeptClash } from '../../../check/clash/clash';
import { useColoring } from '../../core/coloring';
import { defineStore } from '../../core/define-store';
import type { Overlay } from '../../core/store';

export type ClashFilter = 'all' | 'to-do' | 'new' | 'accepted' | 'resolved' | 'gone';

export interface ClashRun {
  /** Without what it remembers. */
  test: ClashTest;
  /** The numbers of the models that were tested. */
  models: number[];
  /** While it runs, and after Cancel, only what was found so far. */
  result: ClashResult;
  isComplete: boolean;
}

interface ClashState {
  /** The ready tests and those of this device, without what they remember. They are read on first use. */
  tests: ClashTest[] | null;
  run: ClashRun | null;
  /** Set during a run, which outlasts the tab. */
  progress: Progress | null;
  grouping: ClashGrouping;
  filter: ClashFilter;
  /** The clashes whose places are marked, for as long as the view has the colours that came with them. */
  pointedAt: { clashes: KeptClash[]; overlay: Overlay | null | undefined } | null;
}

export const useClashes = defineStore<ClashState>({
  tests: null,
  run: null,
  progress: null,
  grouping: 'element',
  filter: 'all',
  pointedAt: null,
});

export function arePlacesMarked(): boolean {
  const { pointedAt } = useClashes.getState();
  return pointedAt !== null && pointedAt.overlay === useColoring.getState().coloring?.overlay;
}

let running: AbortController | undefined;

export function cancelRun(): void {
  running?.abort();
  useClashes.setState({ progress: null });
}

export function newRunSignal(): AbortSignal {
  cancelRun();
  running = new AbortController();
  return running.signal;
}

export function closeRun(): void {
  cancelRun();
  useClashes.setState({ run: null, pointedAt: null });
}
