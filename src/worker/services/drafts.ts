import { v4 as randomId } from 'uuid';
import type { Editor, EditStep } from '../../author/edit/editor';
import { hashOf } from '../../base/bytes';
import type { StepFile } from '../../step/step-file';
import { deleteDraft, fileKeyOf, readDraft, readDrafts, readSource, writeDraft, writeSource } from '../draft-store';
import { fileOf } from '../models';

/** A larger model is not copied: its draft comes back when the same file is opened again. */
const MAX_SOURCE_BYTES = 256 * 2 ** 20;

const hashes = new WeakMap<Uint8Array, Promise<string>>();
/** By a model's last step: the file key of the download that was made after it. */
const downloads = new WeakMap<EditStep, string>();

/** A draft belongs to the very bytes that it was made on, whatever the file is called. */
async function fileKey(bytes: Uint8Array): Promise<string> {
  if (!hashes.has(bytes)) hashes.set(bytes, hashOf(bytes));
  return `${bytes.length} ${await hashes.get(bytes)}`;
}

/** The size comes first, since it spares most models the hashing. */
async function isKeyOf({ bytes }: StepFile, key = ''): Promise<boolean> {
  return key.startsWith(`${bytes.length} `) && fileKeyOf(key) === (await fileKey(bytes));
}

/** Most models have no draft, and should not wait for the editing code. */
const editorFor = async (file: StepFile): Promise<Editor> => (await import('../../author/edit/editor')).editorOf(file);

/** Changes to the store take several steps, so they run one at a time across all tabs. */
async function inTurn(change: () => Promise<void>): Promise<void> {
  await navigator.locks.request('lintel drafts', change);
}

async function keepSource(key: string, file: StepFile, name: string): Promise<void> {
  if (file.bytes.length > MAX_SOURCE_BYTES || (await readSource(key))) return;
  const { withImages } = await import('../../author/save/save-model');
  const source = file.resources.size > 0 ? await withImages(file, name.replace(/\.\w+$/, ''), file.bytes) : file.bytes;
  // Without room for the copy, the draft is still of use.
  await writeSource(key, new Blob([source as BlobPart])).catch(() => undefined);
}

export async function newKey(model: number): Promise<string> {
  return `${await fileKey(fileOf(model).bytes)} ${randomId()}`;
}

/** Brings the stored draft up to date. It stays after a download, which the browser may have refused. */
export function keep(model: number, key: string, name: string): Promise<void> {
  const file = fileOf(model);
  return inTurn(async () => {
    const { saveModel } = await import('../../author/save/save-model');
    const { steps, unsaved } = await editorFor(file);
    const last = steps.at(-1);
    if (!last) return deleteDraft(key);
    if (!unsaved && !downloads.has(last)) downloads.set(last, await fileKey(await saveModel(file)));
    await writeDraft(key, { name, steps, writtenAt: Date.now(), download: downloads.get(last) });
    await keepSource(key, file, name);
  });
}

export function discard(key: string): Promise<void> {
  return inTurn(() => deleteDraft(key));
}

/**
 * For a model just opened. If it is the download of a draft, that draft has done its work and is deleted.
 * Gives the keys of those, and of the drafts that were made on this model, the newest first.
 */
export async function lookUp(model: number): Promise<{ deleted: string[]; own: string[] }> {
  const file = fileOf(model);
  const deleted: string[] = [];
  const own: string[] = [];
  for (const { key, download } of await readDrafts()) {
    if (await isKeyOf(file, download)) {
      await inTurn(async () => {
        // Its tab may have edited on since it was read.
        if ((await readDraft(key))?.download !== download) return;
        await deleteDraft(key);
        deleted.push(key);
      });
    } else if (await isKeyOf(file, key)) own.push(key);
  }
  return { deleted, own };
}

/** Replays a draft, unless it is gone or the model has been edited meanwhile. */
export async function restore(model: number, key: string): Promise<boolean> {
  const [draft, editor] = await Promise.all([readDraft(key), editorFor(fileOf(model))]);
  if (!draft || editor.steps.length > 0) return false;
  for (const step of draft.steps) editor.replay(step);
  if (draft.download) downloads.set(draft.steps.at(-1)!, draft.download);
  return true;
}
