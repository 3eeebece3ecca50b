import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';

/** Makes a folder with these files, which goes when the test ends. Gives the path of a name in it. */
export async function temporaryFolder(
  files: Record<string, Uint8Array | string> = {},
): Promise<(name?: string) => string> {
  const folder = await mkdtemp(join(tmpdir(), 'lintel-'));
  onTestFinished(() => rm(folder, { recursive: true }));
  for (const [name, content] of Object.entries(files)) await writeFile(join(folder, name), content);
  return (name = '') => join(folder, name);
}
