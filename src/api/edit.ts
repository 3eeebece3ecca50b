import type { Edit } from '../author/edit/edit';
import { editorOf, type Change } from '../author/edit/editor';
import type { OpenModel } from './model';
import type { SavedModel } from './save';

/** Applies edits as one step, all or none. Gives `undefined` if the model already was as they ask. */
export async function applyEdits({ file }: OpenModel, edits: Edit | readonly Edit[]): Promise<Change | undefined> {
  return (await editorOf(file)).apply(edits);
}

export async function undoEdit({ file }: OpenModel): Promise<Change | undefined> {
  return (await editorOf(file)).undo();
}

export async function redoEdit({ file }: OpenModel): Promise<Change | undefined> {
  return (await editorOf(file)).redo();
}

export async function hasUnsavedEdits({ file }: OpenModel): Promise<boolean> {
  return file.revision > 0 && (await editorOf(file)).unsaved;
}

/** Call once the bytes are safely written. A part, or a model that was edited meanwhile, stays unsaved. */
export async function confirmSaved({ file }: OpenModel, { revision }: Pick<SavedModel, 'revision'>): Promise<void> {
  const editor = await editorOf(file);
  if (file.revision === revision) editor.markSaved();
}
