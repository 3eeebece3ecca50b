import type { ViewState } from '../contributions';
import { notify } from '../notices';
import { registry } from '../registry';
import { useApp } from '../store';
import type { View } from './fragment';
import { changeView } from './steps';

export async function captureView(): Promise<View> {
  const view: View = new Map();
  for (const state of registry.viewStates) {
    const value = await state.save();
    if (value !== undefined) view.set(state.key, { version: state.version, value });
  }
  return view;
}

function statesInOrder(): readonly ViewState[] {
  const { viewStates } = registry;
  if (!useApp.getState().models.some(({ isPreview }) => isPreview)) return viewStates;
  return [...viewStates.filter(({ isEarly }) => isEarly), ...viewStates.filter(({ isEarly }) => !isEarly)];
}

async function restoreStates(view: View): Promise<void> {
  const failed = new Set(view.keys());
  for (const state of statesInOrder()) {
    const saved = view.get(state.key);
    if (saved && saved.version > state.version) continue;
    try {
      await state.restore(saved?.value, saved?.version ?? state.version);
      failed.delete(state.key);
    } catch {
      failed.add(state.key);
    }
  }
  if (failed.size === 0) return;
  const parts = [...failed].join(', ').slice(0, 200);
  notify({
    kind: 'warning',
    message: `Part of the view could not be restored (${parts}). It is damaged, or from a newer Lintel.`,
  });
}

/** Restores all that it can, as one step with this name, and tells what it cannot. */
export function applyView(view: View, label: string): Promise<void> {
  return changeView(label, () => restoreStates(view), { withCamera: true });
}
