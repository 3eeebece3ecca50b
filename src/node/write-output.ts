import { randomBytes } from 'node:crypto';
import { constants, rmSync, type Stats } from 'node:fs';
import { access, chmod, chown, link, readlink, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import { LintelError, messageOf } from '../base/errors';

type Content = Uint8Array | string | Iterable<Uint8Array>;

export interface WriteOptions {
  /** A write that is cancelled leaves what was there. */
  signal?: AbortSignal;
  /** Refuses with this message if the file exists. */
  ifTaken?: string;
}

const INTERRUPTS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
/** As many as Linux follows. */
const MOST_LINKS = 40;
const ANY_WRITE_BIT = 0o222;
const PERMISSION_BITS = 0o7777;

const codeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException).code;

/** The path with every link resolved, also one that leads to no file yet. */
export async function resolveLinks(path: string, linksLeft = MOST_LINKS): Promise<string> {
  const real = await realpath(path).catch(() => undefined);
  if (real !== undefined || dirname(path) === path) return real ?? path;
  const folder = await resolveLinks(dirname(path), linksLeft);
  const inFolder = join(folder, basename(path));
  const destination = await readlink(inFolder).catch(() => undefined);
  if (destination === undefined) return inFolder;
  if (linksLeft === 0) throw new LintelError('unwritable', `${path} is a link that leads in a circle.`);
  return resolveLinks(resolve(folder, destination), linksLeft - 1);
}

/** Runs `work`, and removes the temporary file whether it ends, fails or is interrupted. */
async function cleaningUp(temporary: string, work: () => Promise<void>): Promise<void> {
  const stopListening = (): void => INTERRUPTS.forEach((name) => process.off(name, onInterrupt));
  function onInterrupt(name: NodeJS.Signals): void {
    rmSync(temporary, { force: true });
    stopListening();
    process.kill(process.pid, name);
  }
  INTERRUPTS.forEach((name) => process.on(name, onInterrupt));
  try {
    await work();
  } finally {
    await rm(temporary, { force: true }).catch(() => undefined);
    stopListening();
  }
}

/** Unlike a rename, a hard link fails if another program took the name meanwhile. Some file systems have none. */
async function moveToFreeName(temporary: string, target: string, ifTaken: string): Promise<void> {
  await link(temporary, target).catch((error) => {
    if (codeOf(error) === 'EEXIST') throw new LintelError('would-overwrite', ifTaken);
    return rename(temporary, target);
  });
}

async function replace(target: string, data: Content, old: Stats | undefined, options: WriteOptions): Promise<void> {
  const temporary = join(dirname(target), `.lintel-${randomBytes(6).toString('hex')}.tmp`);
  await cleaningUp(temporary, async () => {
    await writeFile(temporary, data, { flag: 'wx', mode: old && old.mode & PERMISSION_BITS, signal: options.signal });
    if (old) {
      // Only a privileged user may give a file away. For others it becomes their own.
      await chown(temporary, old.uid, old.gid).catch(() => undefined);
      await chmod(temporary, old.mode & PERMISSION_BITS).catch(() => undefined);
    }
    options.signal?.throwIfAborted();
    await (options.ifTaken ? moveToFreeName(temporary, target, options.ifTaken) : rename(temporary, target));
  });
}

async function checkReplaceable(path: string, old: Stats): Promise<void> {
  if (old.isDirectory()) throw new LintelError('unwritable', `${path} is a folder. Name a file in it.`);
  const isAllowed = await access(path, constants.W_OK).then(
    () => (old.mode & ANY_WRITE_BIT) !== 0,
    () => false,
  );
  if (!isAllowed) throw new LintelError('unwritable', `${path} is read-only. Name another file, or make it writable.`);
}

/** Writes through a temporary file, so that a failure leaves what was there. A file keeps its mode and its links. */
export async function writeOutput(path: string, data: Content, options: WriteOptions = {}): Promise<void> {
  options.signal?.throwIfAborted();
  const old = await stat(path).catch(() => undefined);
  if (old && options.ifTaken) throw new LintelError('would-overwrite', options.ifTaken);
  if (old) await checkReplaceable(path, old);
  try {
    // A pipe, a device or a file with a second name would be cut off from its readers by a rename.
    if (old && (!old.isFile() || old.nlink > 1)) await writeFile(path, data);
    else await replace(await resolveLinks(resolve(path)), data, old, options);
  } catch (error) {
    options.signal?.throwIfAborted();
    if (error instanceof LintelError) throw error;
    const cause = codeOf(error) === 'ENOENT' ? 'its folder does not exist' : messageOf(error);
    throw new LintelError('unwritable', `${path} cannot be written: ${cause}.`);
  }
}
