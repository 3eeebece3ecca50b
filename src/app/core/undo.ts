import { defineStore } from './define-store';

export interface UndoStep {
  label: string;
  undo(): unknown;
  redo(): unknown;
  /** The step is dropped when this model closes. */
  model?: number;
}

/** One history serves visibility and edits, so that Undo always takes back the last thing done. */
export const useHistory = defineStore<{ done: UndoStep[]; undone: UndoStep[] }>({ done: [], undone: [] });

/** Notes a step that has just been done. */
export function record(step: UndoStep): void {
  useHistory.setState(({ done }) => ({ done: [...done, step], undone: [] }));
}

export async function undo(): Promise<void> {
  const { done, undone } = useHistory.getState();
  const step = done.at(-1);
  if (!step) return;
  useHistory.setState({ done: done.slice(0, -1), undone: [...undone, step] });
  await step.undo();
}

export async function redo(): Promise<void> {
  const { done, undone } = useHistory.getState();
  const step = undone.at(-1);
  if (!step) return;
  useHistory.setState({ done: [...done, step], undone: undone.slice(0, -1) });
  await step.redo();
}

/** Keeps only the steps of the other models: a step without a model may name elements of the closed one. */
export function forgetSteps(model: number): void {
  const kept = (step: UndoStep): boolean => step.model !== undefined && step.model !== model;
  useHistory.setState(({ done, undone }) => ({ done: done.filter(kept), undone: undone.filter(kept) }));
}
