import { readFileSync } from 'node:fs';
import { glbElements, glbFaults } from '../src/testing/read-glb.ts';
import { eastWing, westWing } from '../src/testing/two-wings.ts';
import { expectHues } from './support/hues.ts';
import { isGreen, readPicture } from './support/picture.ts';
import { expect, test } from './support/test.ts';
import { twoBlocks } from './support/two-blocks.ts';

const legend = (app) => app.page.getByRole('region', { name: 'Legend' });
const entries = (app) => legend(app).locator('[aria-pressed]');

async function colorBy(app, key) {
  await app.button('Colour by').click();
  await app.button('Colour by Class').click();
  await app.page.getByRole('searchbox', { name: 'Filter the list' }).fill(key);
  await app.page.getByRole('menuitemradio', { name: key, exact: true }).click();
}

async function saved(app, action) {
  const [download] = await Promise.all([app.page.waitForEvent('download'), app.run(action)]);
  return readFileSync(await download.path());
}

test('a legend colours, filters on a click, and travels in a link and into a GLB', async ({ app, page, host }) => {
  await app.goto(`?model=${host.put('blocks.ifc', (await twoBlocks()).content)}`);
  await app.ready();
  await expectHues(app, 'red', 'green');
  const picture = readPicture(await saved(app, 'Save the view as PNG'));
  expect(picture.extentOf(isGreen).width).toBeGreaterThan(50);

  await colorBy(app, 'Pset_WallCommon.FireRating');
  await expect(entries(app)).toHaveText(['REI 90 1', 'No value 2']);
  await expectHues(app, 'blue');
  await app.expectAccessible();
  const glb = await saved(app, 'Export what is visible as GLB');
  expect(await glbFaults(glb)).toEqual([]);
  expect(await glbElements(glb)).toEqual({
    'Red block': { guid: expect.any(String), bounds: [0, 0, -2, 2, 2, 0], colors: ['#0072b2'] },
  });

  await entries(app).last().click();
  await expectHues(app);
  const link = await app.share();
  await page.goto('about:blank');
  await page.goto(link);
  await expect(entries(app).last()).toHaveAttribute('aria-pressed', 'true');
  await app.button('Show all values').click();
  await expectHues(app, 'blue');
  await app.button('Stop colouring').click();
  await expectHues(app, 'red', 'green');
});

test('a ramp spans models in metres and millimetres', async ({ app }) => {
  await app.open({ name: 'east.ifc', content: await eastWing() }, { name: 'west.ifc', content: await westWing() });
  await colorBy(app, 'Qto_WallBaseQuantities.Width');
  await expect(entries(app)).toHaveText(['0.1 m 1', '0.2 m 1', '0.25 m 1', '0.3 m 1', 'No value 4']);
  await entries(app).nth(2).click();
  await app.button('Select these elements').click();
  await expect(app.properties.getByRole('heading', { name: 'Annex' })).toBeVisible();
});
