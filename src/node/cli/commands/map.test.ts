import { Command } from 'commander';
import { mkdtemp, readdir, readFile, rm, symlink, truncate, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { beforeEach, expect, test, vi } from 'vitest';
import { openFile } from '../../../step/open-file';
import { named, valuesOf } from '../../../testing/author';
import { sharingModel } from '../../../testing/edit-model';
import { register } from './map';

const RULES =
  '<rules><item><from><property name="__ComponentName" value="D"/></from><to><entity name="product" value="IfcPump"/></to></item></rules>';
const { bytes } = await sharingModel();
let folder;
const at = (name) => join(folder, name);

beforeEach(async () => {
  folder = await mkdtemp(join(tmpdir(), 'lintel-map-'));
  await Promise.all([writeFile(at('in.ifc'), bytes), writeFile(at('rules.xml'), RULES)]);
  return () => rm(folder, { recursive: true });
});

async function map(output, ...flags) {
  const log = vi.spyOn(console, 'log').mockImplementation(() => undefined);
  const program = new Command();
  register(program);
  await program.parseAsync(['map', at('in.ifc'), '--rules', at('rules.xml'), '-o', at(output), '--json', ...flags], {
    from: 'user',
  });
  return JSON.parse(log.mock.lastCall[0]);
}

test.each([
  ['out.ifc', [], undefined],
  ['out.ifczip', ['--keep-unmatched'], 'old'],
])('writes %s, and reports what matched', async (output, flags, note) => {
  expect((await map(output, ...flags)).rules).toMatchObject([
    { matched: 1, changes: [{ name: 'class IfcPump', count: 1 }] },
  ]);
  const file = await openFile(await readFile(at(output)));
  expect([named(file, 'D').className, valuesOf(file, 'A')['Shared.Note']]).toEqual(['IfcPump', note]);
  expect((await readdir(folder)).sort()).toEqual(['in.ifc', output, 'rules.xml']);
});

test('replaces its input, under any name, only when told to', async () => {
  await symlink(folder, at('link'), 'junction');
  for (const output of ['in.ifc', 'link/in.ifc'])
    await expect(map(output)).rejects.toMatchObject({ code: 'would-overwrite' });
  expect(new Uint8Array(await readFile(at('in.ifc')))).toEqual(bytes);
  await map('in.ifc', '--overwrite');
  expect(await readFile(at('in.ifc'), 'utf8')).toContain('IFCPUMP');
});

test('XML past its limit is refused by its size, before the model is looked at', async () => {
  await Promise.all([truncate(at('rules.xml'), 33 * 2 ** 20), rm(at('in.ifc'))]);
  await expect(map('out.ifc')).rejects.toMatchObject({ code: 'too-large', message: expect.stringContaining('32 MB') });
});
