import { createStore, del, get, keys, set, type UseStore } from 'idb-keyval';
import type { EditStep } from '../author/edit/editor';

/** Edits that no file is known to hold, as the text of the changed records: no later release can read that differently. */
export interface EditDraft {
  /** The file's name. */
  name: string;
  steps: EditStep[];
  /** When it was written, in milliseconds since 1970. Version 1 has none. */
  writtenAt?: number;
  /** The file key of a download that holds all the steps. The browser does not say whether that was written. */
  download?: string;
}

const DRAFT_VERSION = 2;
/** The unedited model lies under its file key and this ending, once for all its drafts. */
const SOURCE = ' source';

let opened: UseStore | undefined;
const store = (): UseStore => (opened ??= createStore('lintel-drafts', 'drafts'));

/** A draft's key is a file key (size and hash) and, from version 2 on, a random id: each tab has its own draft. */
export const fileKeyOf = (draftKey: string): string => draftKey.split(' ', 2).join(' ');

function isStep(value: Partial<EditStep> | null): boolean {
  const { description, elements, changes } = value ?? {};
  const isChange = ([id, text]: [unknown, unknown]): boolean =>
    Number.isSafeInteger(id) && (text === null || text instanceof Uint8Array);
  return (
    typeof description === 'string' && Array.isArray(elements) && changes instanceof Map && [...changes].every(isChange)
  );
}

async function draftKeys(): Promise<string[]> {
  return (await keys(store())).map(String).filter((key) => !key.endsWith(SOURCE));
}

/** A draft that is damaged, or from a later release, counts as none. */
export async function readDraft(key: string): Promise<EditDraft | undefined> {
  const draft = await get<(Partial<EditDraft> & { version?: number }) | null>(key, store());
  const isSound =
    typeof draft?.version === 'number' &&
    draft.version <= DRAFT_VERSION &&
    typeof draft.name === 'string' &&
    Array.isArray(draft.steps) &&
    draft.steps.every(isStep);
  return isSound ? (draft as EditDraft) : undefined;
}

/** All drafts with their keys, the newest first. Where the browser has no storage, there are none. */
export async function readDrafts(): Promise<(EditDraft & { key: string })[]> {
  const drafts = [];
  for (const key of await draftKeys().catch(() => [])) {
    const draft = await readDraft(key);
    if (draft) drafts.push({ ...draft, key });
  }
  return drafts.sort((a, b) => (b.writtenAt ?? 0) - (a.writtenAt ?? 0));
}

export function writeDraft(key: string, draft: EditDraft): Promise<void> {
  return set(key, { ...draft, version: DRAFT_VERSION }, store());
}

export async function readSource(key: string): Promise<Blob | undefined> {
  const source = await get<unknown>(fileKeyOf(key) + SOURCE, store());
  return source instanceof Blob ? source : undefined;
}

export function writeSource(key: string, source: Blob): Promise<void> {
  return set(fileKeyOf(key) + SOURCE, source, store());
}

/** The copy of the model goes with the last of its drafts. */
export async function deleteDraft(key: string): Promise<void> {
  await del(key, store());
  const fileKey = fileKeyOf(key);
  if (!(await draftKeys()).some((other) => fileKeyOf(other) === fileKey)) await del(fileKey + SOURCE, store());
}
