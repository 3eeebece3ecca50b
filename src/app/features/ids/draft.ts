import type { IdsDocument, Specification } from '../../../check/ids';
import type { IdsDraft } from '../../../worker/services/ids-draft';
import { notify, reportError } from '../../core/notices';
import { record, useHistory, type UndoStep } from '../../core/undo';
import { useIds } from './ids-store';
import { adoptNewestDraft, storeDraft } from './stored-drafts';

type Draft = IdsDraft | null;

let restoring: Promise<void> | undefined;
let saving: Promise<boolean> | undefined;
let lastEdit: { step: UndoStep; key?: string; after: Draft } | undefined;

/** Brings back the draft that this device keeps, once. */
export function restoreIdsDraft(): Promise<void> {
  return (restoring ??= adoptNewestDraft().then(
    (draft) => useIds.setState({ draft }),
    (error: unknown) => {
      useIds.setState({ draft: null });
      reportError(error, 'The IDS draft could not be restored');
    },
  ));
}

/** One save runs at a time, and the edits made during it go in the next. */
async function saveDraft(): Promise<boolean> {
  try {
    let saved: Draft | undefined;
    while (saved !== useIds.getState().draft) {
      saved = useIds.getState().draft;
      await storeDraft(saved ?? null);
    }
    return true;
  } catch {
    notify({ kind: 'warning', message: 'This browser did not store the IDS draft. Export it before you leave.' });
    return false;
  } finally {
    saving = undefined;
  }
}

/** Stores the present draft, and tells whether that worked. */
export function keepIdsDraft(): Promise<boolean> {
  return (saving ??= saveDraft());
}

export function setDraft(draft: Draft): void {
  const { current } = useIds.getState();
  const isStillThere = current !== null && draft?.document.specifications[current];
  useIds.setState({ draft, current: isStillThere ? current : null });
  if (!draft) useIds.setState({ results: [], awaitsModel: false });
  void keepIdsDraft();
}

/** An undoable change. Successive ones with the same `key`, such as typing in a field, are undone together. */
export function changeDraft(label: string, after: Draft, key?: string): void {
  const before = useIds.getState().draft ?? null;
  setDraft(after);
  if (key !== undefined && lastEdit?.key === key && useHistory.getState().done.at(-1) === lastEdit.step) {
    lastEdit.after = after;
    return;
  }
  const step: UndoStep = { label, undo: () => setDraft(before), redo: () => setDraft(edit.after) };
  const edit = (lastEdit = { step, key, after });
  record(step);
}

export function editDocument(change: (document: IdsDocument) => Partial<IdsDocument>, key?: string): void {
  const draft = useIds.getState().draft!;
  changeDraft(
    'Edit the IDS',
    { ...draft, edited: true, document: { ...draft.document, ...change(draft.document) } },
    key,
  );
}

export function editSpecifications(change: (specifications: Specification[]) => Specification[], key?: string): void {
  editDocument(({ specifications }) => ({ specifications: change(specifications) }), key);
}
