import type { Edit } from '../../../author/edit/edit';
import type { SaveOptions } from '../../../author/save/save-model';
import { LintelError } from '../../../base/errors';
import { service } from '../../../worker/client';
import { download, withoutEnding } from '../../core/download';
import type { ElementSet } from '../../core/element-set';
import { notify } from '../../core/notices';
import { modelById } from '../../core/store';
import { record } from '../../core/undo';
import { setEdits, useEdits, type ModelEdits } from './edit-store';
import { keepDraft } from './own-drafts';

type WithoutElements<Each> = Each extends unknown ? Omit<Each, 'elements'> : never;
export type EditRequest = WithoutElements<Edit>;

export const edits = service('edits');
export const forms = service('edit-forms');

function warnOfLostDraft(): 'failed' {
  const message = 'The browser does not let Lintel keep your edits on this device. Save the model before you leave.';
  notify({ kind: 'warning', message });
  return 'failed';
}

/** Reads a model's history after a change, and brings its draft up to date in the background. */
export async function refresh(model: number): Promise<ModelEdits> {
  const before = useEdits.getState().models.get(model);
  const current: ModelEdits = { ...(await edits.history(model)), draft: 'writing' };
  setEdits(model, current);
  void keepDraft(model)
    .then(
      () => 'kept' as const,
      () => (before?.draft === 'failed' || !modelById(model) ? 'failed' : warnOfLostDraft()),
    )
    .then((draft) => useEdits.getState().models.get(model) === current && setEdits(model, { ...current, draft }));
  return current;
}

/** Enters a step of the model's editor in the page's one history. */
export function recordStep(model: number, label: string): void {
  const move = (direction: 'undo' | 'redo') => async (): Promise<void> => {
    await edits.move(model, direction);
    await refresh(model);
  };
  record({ label, model, undo: move('undo'), redo: move('redo') });
}

/** Makes one step in each of the elements' models. Throws the first refusal. */
export async function editElements(elements: ElementSet, request: EditRequest): Promise<void> {
  for (const [model, ids] of elements) {
    const description = await edits.apply(model, { ...request, elements: [...ids] }).catch((error: unknown) => {
      if (elements.size === 1 || !(error instanceof LintelError)) throw error;
      throw new LintelError(error.code, `${modelById(model)?.name} was not changed. ${error.message}`);
    });
    if (description === undefined) continue;
    recordStep(model, description);
    await refresh(model);
  }
}

export async function saveEdited(model: number, { format = 'ifc', only }: SaveOptions = {}): Promise<void> {
  const name = withoutEnding(modelById(model)!.name) + (only ? ' selection' : '');
  download(`${name}.${format}`, await edits.save(model, { format, name, only }));
  if (useEdits.getState().models.has(model)) await refresh(model);
}
