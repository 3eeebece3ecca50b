import { service } from '../../../worker/client';
import { askForPersistentStorage } from '../../core/storage';
import { modelById } from '../../core/store';
import { takeLock } from '../../core/tab-locks';
import { heldDrafts, type HeldDraft } from './edit-store';

export const drafts = service('drafts');

async function startDraft(model: number): Promise<HeldDraft> {
  askForPersistentStorage();
  const key = await drafts.newKey(model);
  return { key, release: (await takeLock(key))! };
}

/** Writes a model's edits to the draft that this tab holds for it. */
export async function keepDraft(model: number): Promise<void> {
  const name = modelById(model)?.name ?? 'model.ifc';
  if (!heldDrafts.has(model)) heldDrafts.set(model, startDraft(model));
  const { key } = await heldDrafts.get(model)!;
  await drafts.keep(model, key, name);
}

/** Replays a stored draft and goes on with it. Gives `false` if another tab, or another open model, has it. */
export async function adoptDraft(model: number, key: string): Promise<boolean> {
  const release = await takeLock(key);
  if (!release) return false;
  let adopted = false;
  try {
    adopted = await drafts.restore(model, key);
  } finally {
    if (adopted) heldDrafts.set(model, Promise.resolve({ key, release }));
    else release();
  }
  return adopted;
}

export async function discardDraft(model: number): Promise<void> {
  const held = await heldDrafts.get(model)?.catch(() => undefined);
  if (held) await drafts.discard(held.key);
}
