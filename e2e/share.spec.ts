import { box } from '../src/author/shapes/index.ts';
import { modelBytes } from '../src/testing/build-model.ts';
import { expectHues, huePatches } from './support/hues.ts';
import { expect, test } from './support/test.ts';
import { twoBlocks } from './support/two-blocks.ts';
import { expectChips, find, partsOf } from './support/view.ts';

async function hideGreenAndSelectRed(app) {
  await expectHues(app, 'red', 'green');
  const { red, green } = await huePatches(app);
  await app.page.mouse.click(green.x, green.y);
  await app.button('Hide').click();
  await app.page.mouse.click(red.x, red.y);
  await app.run('Top view');
  await expectHues(app, 'blue');
}

test('a link restores a model on a second origin, with its camera, selection and visibility', async ({
  app,
  page,
  host,
  context,
}) => {
  const model = host.put('blocks.ifc', (await twoBlocks()).content);
  await context.addCookies([{ name: 'session', value: 'private', url: host.origin }]);
  await app.goto(`?model=${encodeURIComponent(model)}`);
  await app.ready();
  await hideGreenAndSelectRed(app);
  const link = await app.share();
  await app.expectAccessible();

  await page.goto('about:blank');
  await page.goto(link);
  await app.ready();
  await expect(app.properties).toContainText('REI 90');
  await expectHues(app, 'blue');
  await expect(page.getByText('1 hidden')).toBeVisible();
  expect(link).toContain('camera.1=');
  expect(await app.share()).toBe(link);
  expect(host.requests).toEqual([{ path: '/blocks.ifc' }, { path: '/blocks.ifc' }]);

  await page.goto(link.slice(0, -5));
  await expect(page.getByRole('alert')).toContainText('cut short');
});

test('the link to a local file carries the view, and asks for a copy', async ({ app, page }) => {
  const file = await twoBlocks();
  await app.open(file);
  await hideGreenAndSelectRed(app);
  const link = await app.share();
  await expect(page.getByText('The link carries only the view')).toBeVisible();

  await page.goto('about:blank');
  await page.goto(link);
  await expect(page.getByRole('heading', { name: 'Drop your copy of blocks.ifc' })).toBeVisible();
  await app.drop({ ...file, name: 'my copy.ifc' });
  await expect(app.row('Red block')).toHaveAttribute('aria-selected', 'true');
  await expectHues(app, 'blue');
});

/** A row of walls, of which those at square numbers modulo 97 are rated: about half, with no pattern. */
function rowOfWalls(count) {
  const squares = new Set(Array.from({ length: 97 }, (_, root) => root ** 2 % 97));
  return modelBytes((model, { storey }) => {
    for (let x = 0; x < count; x++) {
      const Name = squares.has(x % 97) ? 'Rated' : 'Plain';
      model.product('IfcWall', { Name, in: storey, at: [x, 0, 0], body: box([0.5, 1, 1]) });
    }
  });
}

test('hiding everything, or all that a search found, gives a short link', async ({ app, page, host }) => {
  await app.goto(`?model=${host.put('row.ifc', await rowOfWalls(970))}`);
  await app.ready();
  await page.keyboard.press('ControlOrMeta+a');
  await app.button('Hide').click();
  const ofEverything = await app.share();
  await page.keyboard.press('Escape');
  await app.button('Reset view').click();
  await find(app, 'name=Rated', 'Isolate');
  const ofSearch = await app.share();
  expect((await partsOf(ofSearch)).visibility.isolated['row.ifc'].steps).toEqual([{ query: 'name=Rated' }]);

  for (const [link, chip] of [
    [ofEverything, '970 hidden'],
    [ofSearch, '490 isolated'],
  ]) {
    expect(link.length).toBeLessThan(2000);
    await page.goto('about:blank');
    await page.goto(link);
    await expectChips(app, chip);
  }
});

test('a link that is long all the same comes with a caution', async ({ app, page }) => {
  const points = (at) => [0, 1].map((end) => [1, 2, 3].map((axis) => Math.sin(at * axis + end)));
  const list = Array.from({ length: 500 }, (_, at) => ({ kind: 'distance', points: points(at) }));
  await app.goto(`#v=1&measure.1=${JSON.stringify({ list })}`);
  await app.open(await twoBlocks());
  await expectChips(app, '500 measurements');
  const link = await app.share();
  await expect(page.getByText(`This link has ${link.length.toLocaleString('en')} characters`)).toBeVisible();
});
