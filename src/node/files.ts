import { createReadStream } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { bytesOf } from '../base/bytes';
import { LintelError, messageOf } from '../base/errors';
import { checkFileSize, checkXmlSize, LIMITS } from '../base/limits';

const codeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException).code;

function refuseRead(path: string, error: unknown): never {
  if (codeOf(error) === 'ENOENT' || codeOf(error) === 'ENOTDIR') {
    throw new LintelError('not-found', `There is no file at ${path}. Check the path.`);
  }
  throw new LintelError('unreadable', `${path} cannot be read: ${messageOf(error)}`);
}

/** Refuses a path that is missing, a folder or too large, without reading it. */
export async function checkInput(path: string, checkSize: (size: number) => void = checkFileSize): Promise<void> {
  const found = await stat(path).catch((error) => refuseRead(path, error));
  if (found.isDirectory()) throw new LintelError('unreadable', `${path} is a folder. Name a file in it.`);
  checkSize(found.size);
}

/** A file's bytes, or a refusal that names the cause. */
export async function readInput(path: string, checkSize?: (size: number) => void): Promise<Uint8Array> {
  await checkInput(path, checkSize);
  return bytesOf(await readFile(path).catch((error) => refuseRead(path, error)));
}

/** The same for an IDS or mapping rules, whose limit is far lower than a model's. */
export async function readXmlInput(path: string): Promise<Uint8Array> {
  await checkInput(path, checkXmlSize);
  // A pipe tells no size, so the reading stops one byte past the limit.
  const bytes = await buffer(createReadStream(path, { end: LIMITS.xmlTreeBytes })).catch((error) =>
    refuseRead(path, error),
  );
  checkXmlSize(bytes.length);
  return bytesOf(bytes);
}

/** Refuses an output that is one of the inputs, under any name or link. `remedy` says what to do instead. */
export async function protectInputs(output: string, inputs: string[], remedy = 'Name another file.'): Promise<void> {
  const [target, ...sources] = await Promise.all(
    [output, ...inputs].map((path) => stat(path, { bigint: true }).catch(() => undefined)),
  );
  if (!target || !sources.some((source) => source?.ino === target.ino && source.dev === target.dev)) return;
  throw new LintelError('would-overwrite', `The output would overwrite the input ${output}. ${remedy}`);
}
