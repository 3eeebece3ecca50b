import {
  ERR_UNSUPPORTED_COMPRESSION,
  Uint8ArrayReader,
  ZipReader,
  type FileEntry,
} from '@zip.js/zip.js/lib/zip-core-native.js';
import { LintelError, messageOf } from '../../base/errors';
import { LIMITS } from '../../base/limits';
import { ByteSink } from '../../base/zip/byte-sink';
import { HEAD_BYTES } from './sniff-format';
import { damagedArchive, type UnpackBudget } from '../../base/zip/unpack-budget';

const SYSTEM_FILE = /(?:^|\/)(?:__MACOSX\/|\._|\.DS_Store$|Thumbs\.db$)/;

export interface ZipEntry {
  path: string;
  /** The content, or `undefined` if `isWanted` turns down its start. Throws `LintelError`. */
  read(isWanted: (head: Uint8Array) => boolean): Promise<Uint8Array | undefined>;
}

async function readEntry(
  entry: FileEntry,
  budget: UnpackBudget,
  isWanted: (head: Uint8Array) => boolean,
): Promise<Uint8Array | undefined> {
  if (entry.encrypted) {
    throw new LintelError(
      'encrypted-archive',
      'The zip file is protected by a password. Unpack it, and open the model inside.',
    );
  }
  const start = new ByteSink();
  let content: Uint8Array | undefined;
  let length = 0;
  let isUnwanted = false;
  // Memory for the whole entry is taken only once its start shows that it is needed.
  const write = (chunk: Uint8Array): void => {
    length += chunk.length;
    if (content) return content.set(chunk, length - chunk.length);
    start.add(chunk);
    if (length < Math.min(HEAD_BYTES, entry.uncompressedSize)) return;
    const head = start.finish();
    isUnwanted = !isWanted(head);
    budget.spend(isUnwanted ? head.length : entry.uncompressedSize);
    if (isUnwanted) throw new Error('The rest of the entry is not needed');
    content = new Uint8Array(entry.uncompressedSize);
    content.set(head);
  };
  try {
    await entry.getData(new WritableStream({ write }), { checkCrc32: true });
    return content;
  } catch (error) {
    if (error instanceof LintelError || (!content && /alloc/i.test(messageOf(error)))) throw error;
    if (isUnwanted) return undefined;
    if (messageOf(error) !== ERR_UNSUPPORTED_COMPRESSION) throw damagedArchive('zip', messageOf(error));
    throw new LintelError(
      'unsupported-archive',
      'The zip file is packed by a method other than Deflate. Unpack it, and open the model inside.',
    );
  }
}

/** The files of a zip, without folders and the litter of operating systems. Names are never used as paths on disk. */
export async function listZip(bytes: Uint8Array, budget: UnpackBudget): Promise<ZipEntry[]> {
  const reader = new ZipReader(new Uint8ArrayReader(bytes), { useWebWorkers: false, filenameValidation: 'tolerant' });
  const entries: ZipEntry[] = [];
  let count = 0;
  try {
    for await (const entry of reader.getEntriesGenerator()) {
      if (++count > LIMITS.zipEntries) break;
      const path = entry.filename.replaceAll('\\', '/');
      if (!entry.directory && !SYSTEM_FILE.test(path))
        entries.push({ path, read: (isWanted) => readEntry(entry, budget, isWanted) });
    }
  } catch (error) {
    throw damagedArchive('zip', messageOf(error));
  }
  if (count <= LIMITS.zipEntries) return entries;
  throw new LintelError(
    'too-large',
    `The zip file has more than ${LIMITS.zipEntries} entries, which is the limit. Unpack the model first.`,
  );
}
