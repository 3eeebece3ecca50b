import { service } from '../../../worker/client';
import type * as Drafts from '../../../worker/services/ids-draft';
import { askForPersistentStorage } from '../../core/storage';
import { ifUnlocked, isLocked, takeLock } from '../../core/tab-locks';

type Draft = Drafts.IdsDraft | null;

const drafts = service('ids-draft');
/** Where this tab stores its draft. It holds the lock of that key until it closes. */
let ownKey: string | undefined;

/** Goes on with the newest draft that no other tab has. */
export async function adoptNewestDraft(): Promise<Draft> {
  for (const { key } of await drafts.list()) {
    if (!(await takeLock(key))) continue;
    const draft = await drafts.restore(key);
    // Only now, so that a draft that cannot be read is not written over.
    ownKey = key;
    return draft;
  }
  return null;
}

export async function storeDraft(draft: Draft): Promise<void> {
  if (draft?.edited) askForPersistentStorage();
  if (!ownKey) {
    ownKey = await drafts.newKey();
    await takeLock(ownKey);
  }
  await drafts.save(ownKey, draft);
}

export async function deleteLeftDraft(key: string): Promise<void> {
  await ifUnlocked(key, () => drafts.save(key, null));
}

export const readLeftDraft = (key: string): Promise<Draft> => drafts.restore(key);

/** The drafts that closed tabs left. Those that only copy a file are deleted. */
export async function leftDrafts(): Promise<Drafts.DraftEntry[]> {
  const left = [];
  for (const entry of await drafts.list()) {
    if (entry.key === ownKey || (await isLocked(entry.key))) continue;
    if (entry.hasWork) left.push(entry);
    else await deleteLeftDraft(entry.key);
  }
  return left;
}
