import type { Editor } from '../../author/edit/editor';
import { hashOf } from '../../base/bytes';
import type { StepFile } from '../../step/step-file';
import { deleteDraft, DRAFT_VERSION, draftKeys, readDraft, readSource, writeDraft, writeSource } from '../draft-store';
import { fileOf } from '../models';

/** A larger model is not copied: its draft comes back when the same file is opened again. */
const MAX_SOURCE_BYTES = 256 * 2 ** 20;

const hashes = new WeakMap<Uint8Array, Promise<string>>();
let lastWrite: Promise<unknown> = Promise.resolve();

/** A draft belongs to the very bytes that it was made on, whatever the file is called. */
async function keyOf({ bytes }: StepFile): Promise<string> {
  if (!hashes.has(bytes)) hashes.set(bytes, hashOf(bytes));
  return `${bytes.length} ${await hashes.get(bytes)}`;
}

/** Most models have no draft, and should not wait for the editing code. */
const editorFor = async (file: StepFile): Promise<Editor> => (await import('../../author/edit/editor')).editorOf(file);

function inTurn(write: () => Promise<void>): Promise<void> {
  const done = lastWrite.then(write);
  lastWrite = done.catch(() => undefined);
  return done;
}

/** Brings the stored draft up to date: it holds the model's steps while any is unsaved. */
export function keep(model: number, name: string): Promise<void> {
  const file = fileOf(model);
  return inTurn(async () => {
    const [key, { steps, unsaved }] = [await keyOf(file), await editorFor(file)];
    if (!unsaved || steps.length === 0) return deleteDraft(key);
    await writeDraft(key, { version: DRAFT_VERSION, name, steps });
    if (file.bytes.length > MAX_SOURCE_BYTES || (await readSource(key))) return;
    const { withImages } = await import('../../author/save/save-model');
    const source =
      file.resources.size > 0 ? await withImages(file, name.replace(/\.\w+$/, ''), file.bytes) : file.bytes;
    // Without room for the copy, the draft is still of use.
    await writeSource(key, new Blob([source as BlobPart])).catch(() => undefined);
  });
}

export function discard(model: number): Promise<void> {
  const file = fileOf(model);
  return inTurn(async () => deleteDraft(await keyOf(file)));
}

/** Replays the model's draft, if it has one, and gives the draft's key. */
export async function restore(model: number): Promise<string | undefined> {
  const file = fileOf(model);
  const stored = await draftKeys().catch((): string[] => []);
  if (!stored.some((key) => key.startsWith(`${file.bytes.length} `))) return undefined;
  const key = await keyOf(file);
  const draft = await readDraft(key);
  const editor = draft && (await editorFor(file));
  if (!editor || editor.steps.length > 0) return undefined;
  for (const step of draft.steps) editor.replay(step);
  return key;
}
