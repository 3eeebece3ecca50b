import { get, set } from 'idb-keyval';
import type { IdsDocument } from '../../check/ids/document/model';
import { readIds } from '../../check/ids/document/read-ids';
import { writeIds } from '../../check/ids/document/write-ids';

export interface IdsDraft {
  fileName: string;
  document: IdsDocument;
  /** It has changes that no file has. */
  edited: boolean;
}

// The version is in the key, so that an older release never overwrites a newer one's draft. The document is kept as
// IDS text, which every release can read and which the reader checks on the way back.
const KEY = 'lintel:ids-draft:1';

export async function save(draft: IdsDraft | null): Promise<void> {
  await set(KEY, draft && { fileName: draft.fileName, edited: draft.edited, xml: writeIds(draft.document) });
}

export async function restore(): Promise<IdsDraft | null> {
  const { fileName, edited, xml } = (await get<Record<string, unknown> | null>(KEY)) ?? {};
  if (typeof fileName !== 'string' || typeof xml !== 'string') return null;
  return { fileName, edited: edited !== false, document: readIds(xml).document };
}
