import { Uint8ArrayReader, Uint8ArrayWriter, ZipWriter } from '@zip.js/zip.js';
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expectHues, huePatches } from './support/hues.ts';
import { listen } from './support/servers.ts';
import { casePath, expect, test } from './support/test.ts';
import { twoBlocks } from './support/two-blocks.ts';

test('a dropped file is drawn, and a click on the canvas shows its properties', async ({ app, page }) => {
  const scripts: Promise<Buffer>[] = [];
  const hosts = new Set<string>();
  page.on('request', (request) => hosts.add(new URL(request.url()).origin));
  // The page's own script is what it fetches before it is idle and warms its workers.
  const idle = page.waitForRequest(/model-worker/).then(() => page.removeAllListeners('response'));
  page.on('response', (response) => response.url().endsWith('.js') && scripts.push(response.body()));
  await app.goto();
  await expect(app.canvas).toBeAttached();
  await app.expectAccessible();
  await idle;
  const loaded = (await Promise.all(scripts)).reduce((sum, body) => sum + gzipSync(body).length, 0);
  expect(loaded).toBeLessThan(400_000);

  await app.drop(await twoBlocks());
  await app.ready();
  const marks = await page.evaluate(() => performance.getEntriesByType('mark').map((mark) => mark.name));
  expect(marks.toSorted()).toEqual(
    ['first-frame', 'first-geometry', 'meshed', 'ready', 'start', 'tree'].map((step) => `lintel:${step}`),
  );
  expect([marks[0], marks.at(-1)]).toEqual(['lintel:start', 'lintel:ready']);
  await expect(app.row('Ground floor')).toHaveAttribute('aria-expanded', 'false');
  await expectHues(app, 'red', 'green');

  const { red } = await huePatches(app);
  await page.mouse.click(red.x, red.y);
  await expect(app.row('Red block')).toHaveAttribute('aria-selected', 'true');
  await expect(app.properties).toContainText('REI 90');
  await app.expectAccessible();
  expect([...hosts]).toEqual([new URL(app.url).origin]);
});

test('bad input is refused with its cause, and the open model stays', async ({ app, page, host }) => {
  await app.open(await twoBlocks());
  const expectRefusal = async (cause: RegExp) => {
    await expect(page.getByRole('alert')).toContainText(cause);
    await page.getByRole('alert').getByRole('button', { name: 'Dismiss' }).click();
  };
  await app.pick({ name: 'empty.ifc', content: '' });
  await expectRefusal(/empty\.ifc.*is empty/);
  await app.pick({ name: 'notes.ifc', content: 'Buy bricks.' });
  await expectRefusal(/not an IFC file/);

  const closed = await listen((_, response) => response.end('ISO-10303-21;'));
  const links: [string, RegExp][] = [
    [host.put('page.ifc', '<!doctype html><title>Sign in</title>'), /HTML web page/],
    [`${host.origin}/missing.ifc`, /not found.*404/],
    [host.put('private.ifc', (_, response) => response.writeHead(403).end()), /refused access/],
    [`${closed.origin}/model.ifc`, /CORS/],
  ];
  for (const [link, cause] of links) {
    await app.run('Open link…');
    await page.getByLabel('Link to a model').fill(link);
    await page.keyboard.press('Enter');
    await expectRefusal(cause);
  }
  closed.close();
  await app.run('Open link…');
  await page.getByLabel('Link to a model').fill('file:///model.ifc');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('dialog')).toContainText('Only http and https');
  await expect(page.getByRole('treeitem', { name: 'blocks.ifc', includeHidden: true })).toBeAttached();
});

test('a download shows its true progress, and Cancel ends it', async ({ app, page, host }) => {
  let ended = false;
  const link = host.put('slow.ifc', (_, response) => {
    response.writeHead(200, { 'Content-Length': 40_000 }).write(' '.repeat(10_000));
    response.on('close', () => (ended = true));
  });
  await app.goto(`?model=${link}`);
  await expect(page.getByRole('progressbar', { name: 'Opening slow.ifc' })).toHaveAttribute('aria-valuetext', '25%');
  await app.button('Cancel').click();
  await expect(app.button('Open the sample')).toBeVisible();
  await expect.poll(() => ended).toBe(true);
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('a zip opens all its models, and one can be read in another encoding', async ({ app, page }) => {
  const zip = new ZipWriter(new Uint8ArrayWriter(), { useWebWorkers: false });
  await zip.add(
    'site/loose.ifc',
    new Uint8ArrayReader(new Uint8Array(readFileSync(casePath('structure-no-container')))),
  );
  await zip.add('russian.ifc', new Uint8ArrayReader(new Uint8Array(readFileSync(casePath('text-raw-windows-1251')))));
  await app.open({ name: 'both.zip', content: await zip.close() });
  await app.row('No container').click();
  await page.keyboard.press('ArrowRight');
  await expect(app.row('Loose wall')).toBeVisible();
  await app.tree.getByRole('treeitem').last().click();
  await page.keyboard.press('ArrowRight');
  await expect(app.row(/^Стена/)).toBeVisible();

  await app.run('Models and encodings…');
  await page
    .getByRole('group', { name: 'russian.ifc' })
    .getByRole('button', { name: /Detected: windows-1251/ })
    .click();
  await page.getByRole('option', { name: /Western/ }).click();
  await app.expectAccessible();
  await app.button('Close').click();
  await expect(app.row(/^Ñòåíà/)).toBeVisible();
});

test('the tree and the inspector work without WebGL', async ({ app, page }) => {
  await page.addInitScript(() => (HTMLCanvasElement.prototype.getContext = () => null));
  await app.open(await twoBlocks());
  await expect(page.getByText('The 3D view needs WebGL 2')).toBeVisible();
  await app.row('Ground floor').click();
  await page.keyboard.press('ArrowRight');
  await app.row('Red block').click();
  await expect(app.properties).toContainText('REI 90');
});
