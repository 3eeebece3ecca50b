import { readFileSync } from 'node:fs';
import { PNG } from 'pngjs';
import { griddedHouse } from '../src/testing/gridded-house.ts';
import { expectHues, huePatches } from './support/hues.ts';
import { lookSquareOn, pictureAfter } from './support/picture.ts';
import { expect, test } from './support/test.ts';
import { twoBlocks } from './support/two-blocks.ts';

test.use({ viewport: { width: 1700, height: 620 } });

test('a box dragged to the right takes what is inside, and to the left what it touches', async ({ app, page }) => {
  await app.open(await twoBlocks());
  const green = (await lookSquareOn(app, '2')).extentOf();
  const { red } = await huePatches(app);
  const drag = async ([fromX, fromY], [toX, toY]) => {
    await page.mouse.move(fromX, fromY);
    await page.mouse.down();
    await page.mouse.move(toX, toY, { steps: 2 });
    await expect(page.locator('.selection-box')).toBeVisible();
    await page.mouse.up();
    await page.mouse.move(0, 0);
  };
  const [inRed, pastGreen] = [
    [red.x, green.top - 10],
    [green.right + 10, green.bottom + 10],
  ];

  await app.button('Select with a box').click();
  await drag(inRed, pastGreen);
  await expectHues(app, 'red', 'blue');
  await expect(app.properties).toContainText('Green block');

  await page.keyboard.down('ControlOrMeta');
  await drag(pastGreen, inRed);
  await page.keyboard.up('ControlOrMeta');
  await expect(page.getByRole('status').getByText('2 selected')).toBeVisible();
  await expectHues(app, 'blue');

  await app.run('Measure between the two selected');
  await expect(page.getByRole('group', { name: 'Gap 1' })).toContainText('2.000 m');
});

test('gaps, faces, rooms, edges and arcs read true, and travel in the link', async ({ app, page, host }) => {
  await app.goto(`?model=${host.put('house.ifc', await griddedHouse())}`);
  await app.ready();
  await app.button('Storey plan').click();
  await expect(app.button('Back to 3D')).toBeVisible();
  await app.button('Measure').click();
  await expect(page.getByRole('radio', { name: 'Room' })).toBeVisible();
  // Once moved by hand, the camera stays put while the card grows.
  const floor = (await pictureAfter(app, () => app.canvas.press('-'))).extentOf();
  const measure = async (kind, ...places) => {
    await page.getByRole('radio', { name: kind }).click();
    for (const [x, y] of places) await page.mouse.click(...floor.at(x / 8, y / 6));
  };
  const reading = (name) => page.getByRole('group', { name, exact: true });

  await measure('Room', [3.5, 5]);
  await expect(reading('Room 1')).toContainText('Width8.000 mDepth6.000 mHeight2.800 m');
  await measure('Gap', [2.5, 1.5], [4, -0.1]);
  await expect(reading('Gap 2')).toContainText('1.000 mΔX0.000 mΔY1.000 m');
  await measure('Faces', [2.5, 1.5], [5, 2]);
  await expect(reading('Faces 3')).toContainText('0.750 m');
  await measure('Edge', [2.6, 2], [6.4, 4.5]);
  await expect(reading('Edge 4')).toContainText('2.000 m');
  await expect(reading('Edge 5')).toContainText('R 0.400 mDiameter0.800 mArc length2.513 mAngle360.0°');
  await app.expectAccessible();

  const link = await app.share();
  await page.goto('about:blank');
  await page.goto(link);
  await app.ready();
  await app.button('Measure').click();
  await expect(reading('Room 1')).toContainText('Width8.000 mDepth6.000 mHeight2.800 m');
  await expect(reading('Edge 5')).toContainText('R 0.400 m');
});

test('faces that are not parallel are refused', async ({ app, page }) => {
  await app.open(await twoBlocks());
  await app.run('Measure between two parallel faces');
  await expect(page.getByRole('radio', { name: 'Faces' })).toBeVisible();
  const { at } = (await pictureAfter(app, () => app.canvas.press('-'))).extentOf();
  await page.mouse.click(...at(0.5, 0.9));
  await page.mouse.click(...at(0.25, 0.35));
  await expect(page.getByText('That face is 90.0° from parallel')).toBeVisible();
  await expect(page.getByRole('group', { name: 'Faces 1' })).toBeHidden();
});

test('a saved picture has the legend beside it', async ({ app, page }) => {
  await app.open(await twoBlocks());
  await page
    .getByRole('toolbar', { name: 'Tools' })
    .getByRole('button', { name: /^Colour/ })
    .click();
  const swatches = page.getByRole('region', { name: 'Legend' }).locator('.legend-entries .swatch');
  await expect(swatches.nth(1)).toBeVisible();
  const colors = await swatches.evaluateAll((all) => all.map((swatch) => getComputedStyle(swatch).backgroundColor));

  const [download] = await Promise.all([page.waitForEvent('download'), app.run('Save the view as PNG')]);
  const { data, width, height } = PNG.sync.read(readFileSync(await download.path()));
  const viewWidth = await app.canvas.evaluate((canvas: HTMLCanvasElement) => canvas.width);
  const besideView = new Set();
  for (let at = 0; at < width * height; at++) {
    if (at % width >= viewWidth) besideView.add(`rgb(${data.subarray(at * 4, at * 4 + 3).join(', ')})`);
  }
  expect([...besideView]).toEqual(expect.arrayContaining(colors));
});
