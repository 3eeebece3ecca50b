import { expectHues } from './support/hues.ts';
import { expect, test } from './support/test.ts';
import { twoBlocks } from './support/two-blocks.ts';
import { expectChips, find, partsOf, placeNoted } from './support/view.ts';

const goOn = (page) => page.getByRole('button', { name: /^Go on where you were/ });

const keptFileCount = (page) =>
  page.evaluate(async () => {
    const done = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const database = await done(indexedDB.open('lintel-open-files'));
    return done(database.transaction('files').objectStore('files').count());
  });

async function hideGreenAndColor(app) {
  await find(app, 'IfcColumn');
  await app.button('Hide').click();
  await app.run('Top view');
  await app.button('Colour by').click();
  await placeNoted(app, 'colour.1');
}

test('a local model and its view come back after a reload, and after another', async ({ app, page }) => {
  await app.open(await twoBlocks());
  await hideGreenAndColor(app);
  await expect.poll(() => keptFileCount(page)).toBe(1);

  await page.reload();
  await expect(goOn(page)).toContainText('blocks.ifc');
  await app.expectAccessible();
  await page.reload();
  await goOn(page).click();
  await app.ready();
  await expectChips(app, '1 hidden', 'Coloured by Class');
  await expect(app.properties).toContainText('Green block');
  expect((await partsOf(await app.share())).camera.up).toEqual([0, 1, 0]);
  expect(await keptFileCount(page)).toBe(1);

  await page.keyboard.press('Escape');
  await app.run('Close all models');
  await expect.poll(() => keptFileCount(page)).toBe(0);
  expect(await page.evaluate(() => sessionStorage.getItem('lintel:last-place'))).toBeNull();
});

test('a hosted model opens afresh, and its view is offered until one starts on another', async ({
  app,
  page,
  host,
}) => {
  await app.goto(`?model=${host.put('blocks.ifc', (await twoBlocks()).content)}`);
  await app.ready();
  await hideGreenAndColor(app);

  await page.reload();
  await app.ready();
  await expectHues(app, 'red', 'green');
  await goOn(page).click();
  await expectChips(app, '1 hidden', 'Coloured by Class');

  await page.reload();
  await expect(goOn(page)).toBeVisible();
  await app.run('Show spaces');
  await expect(goOn(page)).toHaveCount(0);
  await placeNoted(app, 'spaces');
});

test('each tab has its own place, which can be forgotten', async ({ app, page, context }) => {
  await app.open(await twoBlocks());
  await placeNoted(app, 'blocks.ifc');
  const other = await context.newPage();
  await other.goto(app.url);
  await other.reload();
  await expect(other.getByRole('heading', { name: 'Drop an IFC model here' })).toBeVisible();

  await page.reload();
  await expect(goOn(page)).toBeVisible();
  await expect(goOn(other)).toHaveCount(0);
  await app.button('Forget blocks.ifc').click();
  await expect(goOn(page)).toHaveCount(0);
  await expect.poll(() => keptFileCount(page)).toBe(0);
});

test('a file of which no copy is left is asked for, and then gets its view', async ({ app, page }) => {
  const file = await twoBlocks();
  await app.open(file);
  await hideGreenAndColor(app);
  await expect.poll(() => keptFileCount(page)).toBe(1);
  await app.run('Cache on this device…');
  await app.button('Clear the cache').click();
  await expect.poll(() => keptFileCount(page)).toBe(0);

  await page.reload();
  await goOn(page).click();
  await expect(page.getByRole('heading', { name: 'Drop your copy of blocks.ifc' })).toBeVisible();
  await app.drop(file);
  await expectChips(app, '1 hidden', 'Coloured by Class');
});
