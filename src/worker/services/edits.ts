import { transfer } from 'comlink';
import { applyEdits, confirmSaved, redoEdit, undoEdit } from '../../api/edit';
import { save as saveModel } from '../../api/save';
import type { Edit } from '../../author/edit/edit';
import { editorOf, type Change } from '../../author/edit/editor';
import type { SaveOptions } from '../../author/save/save-model';
import { decodeBytes } from '../../base/encodings';
import { fileOf } from '../models';
import { modelOf } from '../sources';

export interface History {
  changes: Change[];
  unsaved: boolean;
}

const SHOWN_RECORDS = 50;
const SHOWN_BYTES = 600;

/** Gives the step's description, or nothing if the model already was as asked. */
export async function apply(model: number, edit: Edit): Promise<string | undefined> {
  return (await applyEdits(modelOf(model), edit))?.description;
}

export async function move(model: number, direction: 'undo' | 'redo'): Promise<void> {
  await (direction === 'undo' ? undoEdit : redoEdit)(modelOf(model));
}

export async function history(model: number): Promise<History> {
  const { changes, unsaved } = await editorOf(fileOf(model));
  return { changes, unsaved };
}

/** The first records that a step changed, as they were and as it left them. */
export async function difference(
  model: number,
  position: number,
): Promise<{ id: number; before?: string; after?: string }[]> {
  const file = fileOf(model);
  const steps = (await editorOf(file)).steps.slice(0, position + 1);
  const textOf = (bytes: Uint8Array | null | undefined): string | undefined =>
    bytes
      ? decodeBytes(bytes.subarray(0, SHOWN_BYTES), file.encoding) + (bytes.length > SHOWN_BYTES ? '…' : '')
      : undefined;
  const original = (id: number): Uint8Array | undefined => {
    const row = file.index.rowOf(id);
    return row < 0 ? undefined : file.bytes.subarray(file.index.starts[row], file.index.ends[row]);
  };
  return [...(steps.pop()?.changes ?? [])].slice(0, SHOWN_RECORDS).map(([id, after]) => {
    const earlier = steps.findLast(({ changes }) => changes.has(id));
    return { id, before: textOf(earlier ? earlier.changes.get(id) : original(id)), after: textOf(after) };
  });
}

/** After a whole model, closing it asks no question. Its draft stays, since a download may fail unseen. */
export async function save(model: number, { only, ...request }: SaveOptions): Promise<Uint8Array> {
  const saved = await saveModel({ ...modelOf(model), ids: only }, request);
  await confirmSaved(modelOf(model), saved);
  return transfer(saved.bytes, [saved.bytes.buffer]);
}
