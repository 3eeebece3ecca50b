import { deleteDraft, draftKeys, readDraft, readSource } from '../../../worker/draft-store';
import { useLayout } from '../../core/layout';
import { attempt, notify } from '../../core/notices';
import { modelById } from '../../core/store';
import { openModel } from '../open';
import { askToConfirm } from '../../ui/dialog';
import { counted, unsavedModels } from './edit-store';
import { drafts, recordStep, refresh } from './editing';

/** By draft: what removes the notice that offers it. */
const offers = new Map<string, () => void>();

/** Tells of the edits that an earlier visit left unsaved. */
export async function offerDrafts(): Promise<void> {
  if (useLayout.getState().viewportOnly) return;
  // Where the browser has no storage, there is nothing to offer.
  for (const key of await draftKeys().catch(() => [])) {
    const [draft, source] = await Promise.all([readDraft(key), readSource(key)]);
    if (!draft || offers.has(key)) continue;
    const title = `${draft.name} has ${counted(draft.steps.length, 'unsaved change')}`;
    const action = source
      ? { label: 'Reopen', run: () => openModel(new File([source], draft.name)) }
      : { label: 'Discard', run: () => deleteDraft(key) };
    const message = source ? 'They were kept on this device.' : 'Open the same file to bring them back.';
    offers.set(key, notify({ kind: 'info', title, message, action }));
  }
}

export async function restoreDraft(model: number): Promise<void> {
  const key = await drafts
    .restore(model)
    .catch((error: unknown) => (modelById(model) ? Promise.reject(error) : undefined));
  if (key === undefined) return;
  offers.get(key)?.();
  offers.set(key, () => undefined);
  const { changes } = await refresh(model);
  for (const { description } of changes) recordStep(model, description);
  notify({
    kind: 'info',
    message: `${counted(changes.length, 'unsaved change')} to ${modelById(model)?.name} came back.`,
  });
}

export async function askBeforeClosing(model: number): Promise<boolean> {
  if (!unsavedModels().includes(model)) return true;
  const agreed = await askToConfirm({
    title: 'Close without saving?',
    message: `${modelById(model)?.name} has changes that are not saved. Closing it discards them.`,
    confirm: 'Discard changes',
    danger: true,
  });
  if (agreed) await attempt(() => drafts.discard(model), 'The draft could not be removed');
  return agreed;
}
