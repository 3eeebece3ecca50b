import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { FileHost } from '../src/testing/file-host.ts';
import { heavySample, ifcOffsetOf, withDamagedEntry, withEntry } from '../src/testing/packs.ts';
import { listen, MEDIA_TYPES } from './support/servers.ts';
import { casePath, expect, SAMPLE, test } from './support/test.ts';

const COMMAND = fileURLToPath(new URL('../dist/node/cli.js', import.meta.url));
const lintel = (...args) => execFileSync(process.execPath, [COMMAND, ...args]);
const hasMark = (page, name) =>
  page.evaluate((mark) => performance.getEntriesByName(mark).length > 0, `lintel:${name}`);
const untilMark = (page, name) => expect.poll(() => hasMark(page, name), { timeout: 120_000 }).toBe(true);
const expectWholeSheet = (app) => expect(app.properties.getByRole('searchbox')).toBeVisible();
const renamed = (text) => text.replace(/(IFCBUILDINGSTOREY\('[^']*',[^,]*,')[^']*/, '$1Changed storey');

async function packedSample() {
  const [input, output] = ['house.ifc', 'house.ifczip'].map((name) => test.info().outputPath(name));
  await writeFile(input, heavySample());
  lintel('pack', input, '-o', output);
  return new Uint8Array(readFileSync(output));
}

for (const ranges of [true, false]) {
  test(`a packed link ${ranges ? 'with' : 'without'} ranges shows the building before its IFC`, async ({
    app,
    page,
    host,
  }) => {
    const bytes = await packedSample();
    const file = new FileHost(bytes, { ranges, holdFrom: ifcOffsetOf(bytes) });
    await app.goto(`?model=${host.put('house.ifczip', file.respond)}`);
    await untilMark(page, 'first-frame');
    await untilMark(page, 'ready');
    expect(await hasMark(page, 'tree')).toBe(false);
    await expect(app.row(/Ground floor/)).toBeVisible();

    await app.canvas.click();
    await expect(app.properties).toContainText('Its properties come with the rest of the file');
    await expect(app.properties).toContainText(/Ifc\w+ #\d+/);
    const name = await app.properties.getByRole('heading').first().innerText();
    await app.expectAccessible();

    file.release();
    await app.ready();
    await expectWholeSheet(app);
    await expect(app.properties.getByRole('heading').first()).toHaveText(name);
    expect(file.asked).toEqual(ranges ? ['bytes=0-1048575', 'bytes=1048320-'] : ['bytes=0-1048575']);
    await expect(page.getByRole('alert')).toHaveCount(0);
  });
}

test('the view of a link is there before the IFC', async ({ app, page, host }) => {
  const bytes = await packedSample();
  await app.goto(`?model=${host.put('house.ifczip', bytes)}`);
  await app.ready();
  await app.canvas.click();
  await expectWholeSheet(app);
  const name = await app.properties.getByRole('heading').first().innerText();
  await app.run('Orthographic view');
  const link = await app.share();
  await app.run('Clear the selection');
  const linkToCamera = await app.share();

  const file = new FileHost(bytes, { holdFrom: ifcOffsetOf(bytes) });
  host.put('house.ifczip', file.respond);
  await page.goto('about:blank');
  await page.goto(link);
  await expect(app.properties.getByRole('heading').first()).toHaveText(name);
  await app.run('Clear the selection');
  expect(await app.share()).toBe(linkToCamera);
});

test('a damaged chunk, or an IFC changed after packing, only costs time', async ({ app, page, host }) => {
  const bytes = await packedSample();
  await app.goto(`?model=${host.put('damaged.ifczip', withDamagedEntry(bytes, 'lintel/chunk-0'))}`);
  await app.ready();
  await app.canvas.click();
  await expectWholeSheet(app);

  const changed = await withEntry(bytes, /ifc$/, () => heavySample(renamed));
  const file = new FileHost(changed, { holdFrom: ifcOffsetOf(changed) });
  await app.goto(`?model=${host.put('changed.ifczip', file.respond)}`);
  await expect(app.row(/Ground floor/)).toBeVisible();
  file.release();
  await expect(app.row(/Changed storey/)).toHaveCount(1);
  await expect(app.row(/Ground floor/)).toHaveCount(0);
  await app.ready();
  await app.canvas.click();
  await expectWholeSheet(app);
  await expect(page.getByRole('alert')).toHaveCount(0);
  expect(page.url()).toContain('changed.ifczip');
});

test('a preview whose IFC never comes is closed, with the cause, and a reload tries again', async ({
  app,
  page,
  host,
}) => {
  const bytes = await packedSample();
  const file = new FileHost(bytes, { holdFrom: ifcOffsetOf(bytes) });
  await app.goto(`?model=${host.put('house.ifczip', file.respond)}`);
  await expect(app.row(/Ground floor/)).toBeVisible();
  host.put('house.ifczip', (_, response) => response.writeHead(404).end());
  file.release();
  await expect(page.getByRole('alert')).toContainText('was not found');
  await expect(app.tree).toHaveCount(0);
  host.put('house.ifczip', bytes);
  await page.reload();
  await expect(app.row(/Ground floor/)).toBeVisible();
});

test('Share, on a local file, explains the ways and saves a packed model', async ({ app, page, host }) => {
  await app.open(SAMPLE);
  await app.share();
  await expect(page.getByText('lintel publish')).toBeVisible();
  const saving = page.waitForEvent('download');
  await app.button('Save for sharing').click();
  const download = await saving;
  expect(download.suggestedFilename()).toBe('sample.ifczip');

  const bytes = new Uint8Array(readFileSync(await download.path()));
  const file = new FileHost(bytes, { holdFrom: ifcOffsetOf(bytes) });
  await app.goto(`?model=${host.put('sample.ifczip', file.respond)}`);
  await untilMark(page, 'first-frame');
});

test('a published folder opens its models on a plain host', async ({ app, page }) => {
  const folder = test.info().outputPath('site');
  lintel('publish', SAMPLE, casePath('text-raw-utf8'), '-o', folder);
  const site = await listen((request, response) => {
    const path = new URL(request.url!, 'http://host').pathname.replace('/under/here/', '') || 'index.html';
    response.writeHead(200, { 'Content-Type': MEDIA_TYPES[extname(path)] ?? 'application/octet-stream' });
    response.end(readFileSync(join(folder, path)));
  });
  await page.goto(`${site.origin}/under/here/`);
  await app.ready();
  await expect(app.row(/sample\.ifc/)).toBeVisible();
  await expect(app.row(/text-raw-utf8\.ifc/)).toBeVisible();
  site.close();
});

test('a gzip of two members, or padded with zeros, opens', async ({ app }) => {
  const text = readFileSync(SAMPLE);
  const members = [gzipSync(text.subarray(0, 90_000)), gzipSync(text.subarray(90_000))];
  for (const pieces of [members, [gzipSync(text), Buffer.alloc(512)]]) {
    await app.page.goto('about:blank');
    await app.open({ name: 'house.ifc.gz', content: Buffer.concat(pieces) });
    await expect(app.row(/Ground floor/)).toBeVisible();
    await expect(app.page.getByText(/\d+ warnings?/)).toHaveCount(0);
  }
});
