import { Command } from 'commander';
import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { register } from './cost';

async function cost(...flags) {
  const log = vi.spyOn(console, 'log').mockImplementation(() => undefined);
  const program = new Command();
  register(program);
  await program.parseAsync(['cost', 'public/sample.ifc', ...flags], { from: 'user' });
  return log.mock.lastCall[0];
}

test('prints the bill for people, and as JSON on a chosen day', async () => {
  expect(await cost()).toMatch(/3\.2 Inner doors +7 +460\.00 +3,220\.00\n/);
  const { items } = JSON.parse(await cost('--json', '--date', '2026-07-01'));
  expect(items.find(({ name }) => name === 'Larch cladding').total).toBe(8100 + 5400);
});

test('writes the bill by the ending of the output, and refuses any other', async () => {
  const folder = await mkdtemp(join(tmpdir(), 'lintel-cost-'));
  onTestFinished(() => rm(folder, { recursive: true }));
  for (const name of ['bill.csv', 'bill.XLSX']) await cost('-o', join(folder, name));
  expect(await readFile(join(folder, 'bill.csv'), 'utf8')).toContain('Chimney,2.3,3,,,,2400,1600,,4000,,EUR');
  expect(await readFile(join(folder, 'bill.XLSX'), 'latin1')).toContain('xl/workbook.xml');
  await expect(cost('-o', join(folder, 'bill.pdf'))).rejects.toMatchObject({ code: 'usage' });
});
