import { lstat, realpath, stat } from 'node:fs/promises';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { readInput, writeOutput } from '../../library/files.node';
import { isInside } from '../server/static-files';
import { LintelError } from '../../base/errors';

/** The path with every link resolved, as far as it exists. */
async function realPathOf(path: string): Promise<string> {
  return realpath(path).catch(async () =>
    dirname(path) === path ? path : join(await realPathOf(dirname(path)), basename(path)),
  );
}

/** The only way in which the server touches files. */
export class RootFolder {
  private constructor(readonly path: string) {}

  static async at(path: string): Promise<RootFolder> {
    const found = await stat(path).catch(() => undefined);
    if (!found?.isDirectory()) throw new LintelError('not-found', `There is no folder at ${path}. Check --root.`);
    return new RootFolder(await realpath(path));
  }

  async locate(path: string): Promise<string> {
    const real = await realPathOf(resolve(this.path, path));
    if (isInside(this.path, real)) return real;
    throw new LintelError(
      'outside-root',
      `${path} is outside ${this.path}. Use a path under that folder, or restart the server with another --root.`,
    );
  }

  nameOf(located: string): string {
    return relative(this.path, located);
  }

  async read(path: string): Promise<Uint8Array> {
    return readInput(await this.locate(path));
  }

  /** Gives the path that was written. */
  async write(path: string, data: Uint8Array | string, overwrite = false): Promise<string> {
    const target = await this.locate(path);
    const existing = await lstat(target).catch(() => undefined);
    if (existing?.isDirectory()) throw new LintelError('unwritable', `${path} is a folder. Name a file in it.`);
    if (existing && !overwrite)
      throw new LintelError('would-overwrite', `${path} exists. Choose another path, or pass overwrite: true.`);
    await writeOutput(target, data);
    return target;
  }
}
