import { lstat, realpath, stat } from 'node:fs/promises';
import { relative, resolve } from 'node:path';
import { readInput, readXmlInput } from '../files';
import { resolveLinks, writeOutput } from '../write-output';
import { isInside } from '../server/static-files';
import { LintelError } from '../../base/errors';

/** The only way in which the server touches files. */
export class RootFolder {
  private constructor(readonly path: string) {}

  static async at(path: string): Promise<RootFolder> {
    const found = await stat(path).catch(() => undefined);
    if (!found?.isDirectory()) throw new LintelError('not-found', `There is no folder at ${path}. Check --root.`);
    return new RootFolder(await realpath(path));
  }

  async locate(path: string): Promise<string> {
    const real = await resolveLinks(resolve(this.path, path));
    if (isInside(this.path, real)) return real;
    throw new LintelError(
      'outside-root',
      `${path} is outside ${this.path}. Use a path under that folder, or restart the server with another --root.`,
    );
  }

  nameOf(located: string): string {
    return relative(this.path, located);
  }

  async read(path: string, checkSize?: (size: number) => void): Promise<Uint8Array> {
    return readInput(await this.locate(path), checkSize);
  }

  async readXml(path: string): Promise<Uint8Array> {
    return readXmlInput(await this.locate(path));
  }

  /** Gives the path that was written. */
  async write(path: string, data: Uint8Array | string, overwrite = false, signal?: AbortSignal): Promise<string> {
    const target = await this.locate(path);
    const existing = await lstat(target).catch(() => undefined);
    // Writing to a pipe that nobody reads would hold up every later call.
    if (existing && !existing.isFile()) {
      const kind = existing.isDirectory() ? 'a folder. Name a file in it' : 'not a plain file. Choose another path';
      throw new LintelError('unwritable', `${path} is ${kind}.`);
    }
    const ifTaken = `${path} exists. Choose another path, or pass overwrite: true.`;
    await writeOutput(target, data, { signal, ifTaken: overwrite ? undefined : ifTaken });
    return target;
  }
}
