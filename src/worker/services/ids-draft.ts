import { del, get, keys, set } from 'idb-keyval';
import { v4 as randomId } from 'uuid';
import type { IdsDocument } from '../../check/ids/document/model';
import { readIds } from '../../check/ids/document/read-ids';
import { writeIds } from '../../check/ids/document/write-ids';

export interface IdsDraft {
  fileName: string;
  document: IdsDocument;
  /** It has changes that no file has. */
  edited: boolean;
  /** Its changes were handed to the browser as a download, which may have been refused. */
  exported?: boolean;
}

interface StoredDraft extends Omit<IdsDraft, 'document'> {
  xml: string;
  writtenAt?: number;
}

export interface DraftEntry {
  key: string;
  fileName: string;
  /** Whether it is more than a copy of a file that was opened. */
  hasWork: boolean;
}

// The version is in the key, so that an older release never overwrites a newer one's draft. The document is kept as
// IDS text, which every release can read and which the reader checks on the way back. Each tab adds a random id.
const KEY = 'lintel:ids-draft:1';

async function readStored(key: string): Promise<StoredDraft | undefined> {
  const stored = await get<Partial<StoredDraft> | null>(key);
  const { fileName, xml, edited } = stored ?? {};
  if (typeof fileName !== 'string' || typeof xml !== 'string') return undefined;
  return { ...stored, fileName, xml, edited: edited !== false };
}

export const newKey = (): string => `${KEY} ${randomId()}`;

/** The stored drafts, the newest first. */
export async function list(): Promise<DraftEntry[]> {
  const found = [];
  for (const key of (await keys()).map(String).filter((each) => each.split(' ')[0] === KEY)) {
    const stored = await readStored(key);
    if (stored) found.push({ ...stored, key });
  }
  return found
    .sort((a, b) => (b.writtenAt ?? 0) - (a.writtenAt ?? 0))
    .map(({ key, fileName, edited, exported = false }) => ({ key, fileName, hasWork: edited || exported }));
}

export async function save(key: string, draft: IdsDraft | null): Promise<void> {
  if (!draft) return del(key);
  const { document, ...facts } = draft;
  await set(key, { ...facts, xml: writeIds(document), writtenAt: Date.now() } satisfies StoredDraft);
}

export async function restore(key: string): Promise<IdsDraft | null> {
  const stored = await readStored(key);
  if (!stored) return null;
  const { fileName, edited, exported, xml } = stored;
  return { fileName, edited, exported, document: readIds(xml).document };
}
