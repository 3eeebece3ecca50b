import type { History } from '../../../worker/services/edits';
import { defineStore } from '../../core/define-store';

export interface ModelEdits extends History {
  /** Whether the edits would outlast a reload. */
  draft: 'writing' | 'kept' | 'failed';
}

/** Only models that have been edited have an entry. */
export const useEdits = defineStore<{ models: ReadonlyMap<number, ModelEdits> }>({ models: new Map() });

export function setEdits(model: number, edits: ModelEdits | undefined): void {
  const models = new Map(useEdits.getState().models);
  if (edits) models.set(model, edits);
  else models.delete(model);
  useEdits.setState({ models });
}

export interface HeldDraft {
  key: string;
  /** Frees the draft for other tabs. */
  release(): void;
}

/** By model: the stored draft that this tab writes to. */
export const heldDrafts = new Map<number, Promise<HeldDraft>>();

export function forgetEdits(model: number): void {
  setEdits(model, undefined);
  heldDrafts.get(model)?.then(
    ({ release }) => release(),
    () => undefined,
  );
  heldDrafts.delete(model);
}

export const hasEdits = (): boolean => useEdits.getState().models.size > 0;

export function unsavedModels(): number[] {
  return [...useEdits.getState().models].flatMap(([model, { unsaved }]) => (unsaved ? model : []));
}
