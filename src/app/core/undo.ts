import { defineStore } from './define-store';
import { notify } from './notices';

export interface UndoStep {
  label: string;
  undo(): unknown;
  redo(): unknown;
  /** The step is dropped when this model closes. */
  model?: number;
  /** A change of the view. It is dropped when any model closes or moves, as it may name its elements or places. */
  ofView?: boolean;
}

/** One history serves the view and the edits, so that Undo always takes back the last thing done. */
export const useHistory = defineStore<{ done: UndoStep[]; undone: UndoStep[] }>({ done: [], undone: [] });

let dismissNote: (() => void) | undefined;

/** Notes a step that has just been done. Changes to a `ViewPart` are noted without this. */
export function record(step: UndoStep): void {
  useHistory.setState(({ done }) => ({ done: [...done, step], undone: [] }));
}

async function move(step: UndoStep, direction: 'undo' | 'redo'): Promise<void> {
  await step[direction]();
  dismissNote?.();
  dismissNote = notify({ kind: 'info', message: `${direction === 'undo' ? 'Undone' : 'Redone'}: ${step.label}` });
}

export async function undo(): Promise<void> {
  const { done, undone } = useHistory.getState();
  const step = done.at(-1);
  if (!step) return;
  useHistory.setState({ done: done.slice(0, -1), undone: [...undone, step] });
  await move(step, 'undo');
}

export async function redo(): Promise<void> {
  const { done, undone } = useHistory.getState();
  const step = undone.at(-1);
  if (!step) return;
  useHistory.setState({ done: [...done, step], undone: undone.slice(0, -1) });
  await move(step, 'redo');
}

/** Drops the steps of the view, and those of a model that was closed. */
export function forgetSteps(closedModel?: number): void {
  const kept = (step: UndoStep): boolean => !step.ofView && (step.model === undefined || step.model !== closedModel);
  useHistory.setState(({ done, undone }) => ({ done: done.filter(kept), undone: undone.filter(kept) }));
}
