import { createStore, delMany, get, keys, set, type UseStore } from 'idb-keyval';
import type { EditStep } from '../author/edit/editor';

/** Unsaved edits. They are kept as the text of the changed records, which no later release can read differently. */
export interface EditDraft {
  version: typeof DRAFT_VERSION;
  /** The file's name. */
  name: string;
  steps: EditStep[];
}

export const DRAFT_VERSION = 1;
/** Beside each draft, under its key and this ending, lies the unedited model. */
const SOURCE = ' source';

let opened: UseStore | undefined;
const store = (): UseStore => (opened ??= createStore('lintel-drafts', 'drafts'));

function isStep(value: Partial<EditStep> | null): boolean {
  const { description, elements, changes } = value ?? {};
  const isChange = ([id, text]: [unknown, unknown]): boolean =>
    Number.isSafeInteger(id) && (text === null || text instanceof Uint8Array);
  return (
    typeof description === 'string' && Array.isArray(elements) && changes instanceof Map && [...changes].every(isChange)
  );
}

export async function draftKeys(): Promise<string[]> {
  return (await keys(store())).map(String).filter((key) => !key.endsWith(SOURCE));
}

/** A draft that is damaged, or from a later release, counts as none. */
export async function readDraft(key: string): Promise<EditDraft | undefined> {
  const draft = await get<Partial<EditDraft> | null>(key, store());
  const isSound =
    draft?.version === DRAFT_VERSION &&
    typeof draft.name === 'string' &&
    Array.isArray(draft.steps) &&
    draft.steps.every(isStep);
  return isSound ? (draft as EditDraft) : undefined;
}

export function writeDraft(key: string, draft: EditDraft): Promise<void> {
  return set(key, draft, store());
}

export async function readSource(key: string): Promise<Blob | undefined> {
  const source = await get<unknown>(key + SOURCE, store());
  return source instanceof Blob ? source : undefined;
}

export function writeSource(key: string, source: Blob): Promise<void> {
  return set(key + SOURCE, source, store());
}

export function deleteDraft(key: string): Promise<void> {
  return delMany([key, key + SOURCE], store());
}
