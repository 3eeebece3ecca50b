import { readFile } from 'node:fs/promises';
import { expect, test } from 'vitest';
import { diffModels, exportResults, openBcf, openModel } from './index.node';

const open = async (name) =>
  openModel(await readFile(new URL(`../../fixtures/versions/${name}.ifc`, import.meta.url)), { name });
const textOf = async (result, format) => new TextDecoder().decode((await exportResults(result, { format })).bytes);

test('a model is compared with its edits, and a report has a row for each change', async () => {
  const [old, now] = [await open('house'), await open('house')];
  const [{ id }] = now.elements('IfcWall');
  await now.edit([
    { op: 'set-attribute', elements: [id], attribute: 'Name', value: '<b>Gable</b>' },
    { op: 'set-attribute', elements: [id], attribute: 'Description', value: '=1+1' },
  ]);
  const comparison = await diffModels(old, now);
  const rows = (await textOf(comparison, 'csv')).trim().split('\r\n');
  expect(rows).toEqual([
    expect.stringContaining('Kind,Change,Old,New'),
    expect.stringContaining('attribute,Name,'),
    expect.stringMatching(/attribute,Description,.*,"?'=1\+1/),
  ]);
  const html = await textOf(comparison, 'html');
  expect(html).toContain('&lt;b&gt;Gable');
  expect(html).toContain('<h2>Totals</h2>');
});

test('topics name removed elements by their old GlobalIds, and all others by their new ones', async () => {
  const comparison = await diffModels(await open('house'), await open('match-new-globalids-with-edits'));
  const bcf = await openBcf((await exportResults(comparison, { format: 'bcf' })).bytes);
  for (const status of ['added', 'removed', 'changed']) {
    const topics = bcf.list().topics.filter(({ title }) => title.toLowerCase().startsWith(status));
    const selected = topics.flatMap(({ viewpoints }) => viewpoints[0].selected);
    expect(selected).not.toEqual([]);
    expect(selected.sort()).toEqual(comparison[status].map(({ guid }) => guid).sort());
  }
});

test('a comparison tells its progress to the end, and can be cancelled', async () => {
  const versions = [await open('house'), await open('changed-moves-and-sizes')];
  const steps = [];
  await diffModels(...versions, { onProgress: (fraction) => steps.push(fraction) });
  expect(steps).toEqual(steps.toSorted((a, b) => a - b));
  expect(steps.at(-1)).toBe(1);

  const controller = new AbortController();
  const onProgress = () => controller.abort(new Error('Enough'));
  await expect(diffModels(...versions, { signal: controller.signal, onProgress })).rejects.toThrow('Enough');
});
