import { counted } from '../../../model/class-words';
import { readDrafts, readSource, type EditDraft } from '../../../worker/draft-store';
import { useLayout } from '../../core/layout';
import { attempt, notify } from '../../core/notices';
import { modelById } from '../../core/store';
import { ifUnlocked, isLocked } from '../../core/tab-locks';
import { openInPage } from '../open';
import { askToConfirm } from '../../ui/dialog';
import { unsavedModels } from './edit-store';
import { recordStep, refresh } from './editing';
import { adoptDraft, discardDraft, drafts } from './own-drafts';

/** More would cover the page. The others follow as these are reopened or discarded. */
const MAX_OFFERS = 3;

/** By draft: what removes the notice that offers it. */
const offers = new Map<string, () => void>();
/** The drafts whose "Reopen" was pressed. They come before newer ones of the same file. */
const chosen = new Set<string>();

function withdrawOffer(key: string): void {
  offers.get(key)?.();
  offers.set(key, () => undefined);
}

async function reopen(key: string, source: Blob, name: string): Promise<void> {
  chosen.add(key);
  await openInPage(new File([source], name));
}

async function discardOffered(key: string, draft: EditDraft): Promise<void> {
  const message = `${counted(draft.steps.length, 'change')} to ${draft.name} will be removed from this device.`;
  if (!(await askToConfirm({ title: 'Discard the changes?', message, confirm: 'Discard changes', danger: true })))
    return offer(key, draft);
  if (!(await ifUnlocked(key, () => drafts.discard(key))))
    notify({ kind: 'warning', message: 'The changes are open in another tab, so they were not discarded.' });
  await offerDrafts();
}

function describe({ steps, writtenAt, download }: EditDraft, canReopen: boolean): string {
  const time = writtenAt && new Date(writtenAt).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'medium' });
  const sentences = [
    download
      ? 'In case the download failed, the draft is kept until you open the saved file.'
      : 'They were kept on this device.',
    !canReopen && 'Open the same file to bring them back.',
    `The last change: ${steps.at(-1)?.description}${time ? ` (${time})` : ''}.`,
  ];
  return sentences.filter(Boolean).join(' ');
}

async function offer(key: string, draft: EditDraft): Promise<void> {
  const source = await readSource(key);
  const changes = counted(draft.steps.length, draft.download ? 'downloaded change' : 'unsaved change');
  const dismiss = notify({
    kind: 'info',
    title: `${draft.name} has ${changes}`,
    message: describe(draft, source !== undefined),
    action: source && { label: 'Reopen', run: () => reopen(key, source, draft.name) },
    otherAction: { label: 'Discard', run: () => discardOffered(key, draft) },
  });
  // The model may have been opened meanwhile.
  if (await isLocked(key)) dismiss();
  else offers.set(key, dismiss);
}

/** Tells of the edits that an earlier visit left, and that no other tab is working on. */
export async function offerDrafts(): Promise<void> {
  if (useLayout.getState().viewportOnly) return;
  const free = [];
  for (const draft of await readDrafts()) if (!(await isLocked(draft.key))) free.push(draft);
  const unsavedFirst = free.toSorted((a, b) => Number(!!a.download) - Number(!!b.download));
  for (const { key, ...draft } of unsavedFirst.slice(0, MAX_OFFERS)) if (!offers.has(key)) await offer(key, draft);
}

async function showRestored(model: number): Promise<void> {
  const { changes } = await refresh(model);
  for (const { description } of changes) recordStep(model, description);
  notify({
    kind: 'info',
    message: `${counted(changes.length, 'unsaved change')} to ${modelById(model)?.name} came back.`,
  });
}

async function restoreFirstFree(model: number): Promise<void> {
  const { deleted, own } = await drafts.lookUp(model);
  deleted.forEach(withdrawOffer);
  for (const key of own.toSorted((a, b) => Number(chosen.has(b)) - Number(chosen.has(a)))) {
    chosen.delete(key);
    if (!(await adoptDraft(model, key))) continue;
    withdrawOffer(key);
    await showRestored(model);
    return offerDrafts();
  }
  if (own.length === 0) return;
  notify({
    kind: 'warning',
    title: `${modelById(model)?.name} has changes in another tab or copy`,
    message: 'They are not shown here. Changes that you make here are kept apart from them.',
  });
}

export async function restoreDraft(model: number): Promise<void> {
  try {
    await restoreFirstFree(model);
  } catch (error) {
    if (modelById(model)) throw error;
  }
}

export async function askBeforeClosing(model: number): Promise<boolean> {
  if (!unsavedModels().includes(model)) return true;
  const agreed = await askToConfirm({
    title: 'Close without saving?',
    message: `${modelById(model)?.name} has changes that are not saved. Closing it discards them.`,
    confirm: 'Discard changes',
    danger: true,
  });
  if (agreed) await attempt(() => discardDraft(model), 'The draft could not be removed');
  return agreed;
}
