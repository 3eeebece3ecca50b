import { createStore, entries, promisifyRequest, type UseStore } from 'idb-keyval';
import type { Topic } from '../../../../formats/bcf/bcf';
import { emptyWorkspace, patched, type WorkspaceHeader, type WorkspacePatch, type Workspace } from './workspace';

// The format's version starts each key, so that an older release never overwrites what a newer one keeps. A topic has
// a record of its own, so that a comment does not write 2,000 pictures again.
const HEADER_KEY = '1 header';
const TOPIC_KEY = '1 topic ';

let opened: UseStore | undefined;
const store = (): UseStore => (opened ??= createStore('lintel-topics', 'topics'));

export async function readWorkspace(): Promise<Workspace> {
  const records = new Map(await entries<string, unknown>(store()));
  const header = records.get(HEADER_KEY) as WorkspaceHeader | undefined;
  if (!header) return emptyWorkspace();
  const topics = [...records].flatMap(([key, value]) => (key.startsWith(TOPIC_KEY) ? [value as Topic] : []));
  return patched(topics, { header, put: [], removed: [] });
}

/** Writes all of the patch, or none of it. */
export function writePatch({ header, put, removed }: WorkspacePatch): Promise<void> {
  return store()('readwrite', (records) => {
    records.put(header, HEADER_KEY);
    for (const topic of put) records.put(topic, TOPIC_KEY + topic.guid);
    for (const guid of removed) records.delete(TOPIC_KEY + guid);
    return promisifyRequest(records.transaction);
  });
}
