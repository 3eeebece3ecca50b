import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { chmod, link, lstat, readdir, readFile, stat, symlink } from 'node:fs/promises';
import { describe, expect, test, vi } from 'vitest';
import { temporaryFolder } from '../testing/temporary-folder';
import { writeOutput } from './write-output';

const folderWithOld = () => temporaryFolder({ 'a.ifc': 'old' });

test('a failure while writing leaves the old file, and nothing beside it', async () => {
  const at = await folderWithOld();
  function* failing() {
    yield new Uint8Array(10);
    throw new Error('the disk is full');
  }
  await expect(writeOutput(at('a.ifc'), failing())).rejects.toMatchObject({
    code: 'unwritable',
    message: expect.stringMatching(/full/),
  });
  expect([await readdir(at()), await readFile(at('a.ifc'), 'utf8')]).toEqual([['a.ifc'], 'old']);
});

test('Ctrl+C removes the temporary file before the process ends', async () => {
  const at = await folderWithOld();
  const controller = new AbortController();
  let leftAtExit;
  const kill = vi.spyOn(process, 'kill').mockImplementation(() => {
    leftAtExit = readdirSync(at());
    controller.abort();
  });
  function* interrupted() {
    yield new Uint8Array(10);
    process.listeners('SIGINT').at(-1)('SIGINT');
    yield new Uint8Array(10);
  }
  await expect(writeOutput(at('a.ifc'), interrupted(), { signal: controller.signal })).rejects.toThrow();
  expect(kill).toHaveBeenCalledWith(process.pid, 'SIGINT');
  kill.mockRestore();
  expect([leftAtExit, await readFile(at('a.ifc'), 'utf8')]).toEqual([['a.ifc'], 'old']);
});

test('of two writes to one free name, one is refused', async () => {
  const at = await temporaryFolder();
  const writes = ['first', 'second'].map((content) => writeOutput(at('a.ifc'), content, { ifTaken: 'Taken.' }));
  const outcomes = await Promise.allSettled(writes);
  expect(outcomes.map(({ reason }) => reason?.code).sort()).toEqual(['would-overwrite', undefined]);
  expect(await readFile(at('a.ifc'), 'utf8')).toBe(outcomes[0].reason ? 'second' : 'first');
});

test('a read-only file is refused', async () => {
  const at = await folderWithOld();
  await chmod(at('a.ifc'), 0o444);
  await expect(writeOutput(at('a.ifc'), 'new')).rejects.toMatchObject({
    code: 'unwritable',
    message: expect.stringMatching(/read-only/),
  });
  expect(await readFile(at('a.ifc'), 'utf8')).toBe('old');
});

describe.skipIf(process.platform === 'win32')('replacing', () => {
  test.each([0o600, 0o664, 0o755])('keeps the mode %i', async (mode) => {
    const at = await folderWithOld();
    await chmod(at('a.ifc'), mode);
    await writeOutput(at('a.ifc'), 'new');
    expect([(await stat(at('a.ifc'))).mode & 0o777, await readFile(at('a.ifc'), 'utf8')]).toEqual([mode, 'new']);
  });

  test.each(['a.ifc', 'not-yet.ifc'])('writes through a symbolic link to %s', async (target) => {
    const at = await folderWithOld();
    await symlink(target, at('link.ifc'));
    await writeOutput(at('link.ifc'), 'new');
    expect([(await lstat(at('link.ifc'))).isSymbolicLink(), await readFile(at(target), 'utf8')]).toEqual([true, 'new']);
  });

  test('reaches both names of a hard link', async () => {
    const at = await folderWithOld();
    await link(at('a.ifc'), at('b.ifc'));
    await writeOutput(at('b.ifc'), 'new');
    expect(await readFile(at('a.ifc'), 'utf8')).toBe('new');
  });

  test('writes into a pipe', async () => {
    const at = await temporaryFolder();
    execFileSync('mkfifo', [at('pipe')]);
    const [read] = await Promise.all([readFile(at('pipe'), 'utf8'), writeOutput(at('pipe'), 'new')]);
    expect([read, (await stat(at('pipe'))).isFIFO()]).toEqual(['new', true]);
  });
});
