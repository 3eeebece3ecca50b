import { mkdtemp, rm, truncate, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Command } from 'commander';
import { expect, onTestFinished, test } from 'vitest';
import { register } from './ids';

// Read as a model would be, a file of this size gets the refusal that names 2 GB.
test.each([['validate'], ['check', 'model.ifc']])('ids %s refuses a huge IDS by its size', async (command, ...rest) => {
  const folder = await mkdtemp(join(tmpdir(), 'lintel-ids-'));
  onTestFinished(() => rm(folder, { recursive: true }));
  const path = join(folder, 'huge.ids');
  await writeFile(path, '<ids>');
  await truncate(path, 2 ** 31);
  const program = new Command();
  register(program);
  await expect(program.parseAsync(['ids', command, path, ...rest], { from: 'user' })).rejects.toMatchObject({
    code: 'too-large',
    message: expect.stringContaining('32 MB'),
  });
});
