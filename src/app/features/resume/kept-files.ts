import { clear, createStore, delMany, entries, get, set, type UseStore } from 'idb-keyval';
import { v4 as uuid } from 'uuid';
import { isRecord } from '../../core/storage';

/** A reloaded page has no right to a file that was dropped on it, so a copy is kept for a while. */
interface KeptFile {
  version: typeof VERSION;
  file: File;
  /** In milliseconds since 1970. */
  keptAt: number;
}

const VERSION = 1;
const MOST_BYTES = 512 * 2 ** 20;
/** A tab that is closed cannot remove its copies. */
const LONGEST_MS = 7 * 24 * 3600 * 1000;

let opened: UseStore | undefined;
const store = (): UseStore => (opened ??= createStore('lintel-open-files', 'files'));
const keys = new Map<File, string>();

function isKeptFile(value: unknown): value is KeptFile {
  return isRecord(value) && value.version === VERSION && value.file instanceof File && typeof value.keptAt === 'number';
}

/** Removes the copies that are too old, and the oldest of the rest until there is room. */
export async function makeRoom(neededBytes = 0): Promise<void> {
  const kept = (await entries<string, unknown>(store())).filter((entry): entry is [string, KeptFile] =>
    isKeptFile(entry[1]),
  );
  let room = MOST_BYTES - neededBytes;
  const unwanted: string[] = [];
  for (const [key, { file, keptAt }] of kept.sort(([, a], [, b]) => b.keptAt - a.keptAt)) {
    room -= file.size;
    if (room < 0 || Date.now() - keptAt > LONGEST_MS) unwanted.push(key);
  }
  await delMany(unwanted, store());
}

async function copy(file: File, key: string): Promise<void> {
  if (file.size > MOST_BYTES) return;
  await makeRoom(file.size);
  await set(key, { version: VERSION, file, keptAt: Date.now() } satisfies KeptFile, store());
}

/** The file's key. Its copy follows in the background; if the browser refuses that, the file is asked for again. */
export function keepFile(file: File): string {
  if (!keys.has(file)) {
    keys.set(file, uuid());
    copy(file, keys.get(file)!).catch(() => undefined);
  }
  return keys.get(file)!;
}

export async function readKeptFile(key: string): Promise<File | undefined> {
  const kept = await get<unknown>(key, store()).catch(() => undefined);
  if (!isKeptFile(kept)) return undefined;
  keys.set(kept.file, key);
  return kept.file;
}

export function forgetFiles(unwanted: string[]): void {
  for (const [file, key] of keys) if (unwanted.includes(key)) keys.delete(file);
  if (unwanted.length > 0) delMany(unwanted, store()).catch(() => undefined);
}

export const clearKeptFiles = (): Promise<void> => clear(store());
