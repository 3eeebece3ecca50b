import { readFileSync } from 'node:fs';
import { smallFlat } from '../src/testing/small-flat.ts';
import { expectTitle, row, section, selectFound, value } from './support/inspector.ts';
import { expect, test } from './support/test.ts';

const openFlat = async (app) => app.open({ name: 'flat.ifc', content: await smallFlat() });
const titles = (app) => app.properties.getByRole('heading', { level: 3 });

async function choose(app, option) {
  await app.button('Units and empty values').click();
  await app.page.getByRole('menuitemcheckbox', { name: option }).click();
}

test('a wall opens on its summary, and links lead to its window and back', async ({ app }) => {
  await openFlat(app);
  await selectFound(app, '138157');
  await expect(app.properties).toContainText('External wall, 0.3 m, Ground floor');
  await expect(titles(app).first()).toHaveText('Summary');
  await expect(
    titles(app)
      .last()
      .getByRole('button', { name: /^Attributes/ }),
  ).toHaveAttribute('aria-expanded', 'false');
  await expect(value(app, 'Summary', 'Fire rating')).toHaveText('REI 60');
  await expect(value(app, 'Summary', 'Material').getByRole('listitem')).toHaveText([
    /Brick0.1 m/,
    /Insulation0.15 m/,
    /Plaster0.05 m/,
  ]);
  const widths = await app.page
    .locator('.layer-bar > span')
    .evaluateAll((bands) => bands.map((band) => band.clientWidth));
  expect(widths[1] / widths[2]).toBeCloseTo(3, 0);
  await expect(value(app, 'Sizes', 'Length')).toHaveText(/5 m\s*stated/);
  await expect(value(app, 'Sizes', 'Volume')).toHaveText(/3.45 m³\s*measured/);
  await app.expectAccessible();

  await value(app, 'Summary', 'Doors, windows').locator('.inspector-link').click();
  await expectTitle(app, /^Fixed/);
  await value(app, 'Summary', 'In wall').locator('.inspector-link').click();
  await expectTitle(app, /138157$/);
});

test('a room gives its floor and contents, a pipe its neighbours, and several their totals', async ({ app }) => {
  await openFlat(app);
  await selectFound(app, 'rooms');
  await expect(value(app, 'Sizes', 'Floor area')).toHaveText(/^20 m²/);
  await expect(value(app, 'Sizes', 'Height')).toHaveText(/^2.5 m/);
  await expect(value(app, 'Summary', 'Contents')).toHaveText('Table');

  await selectFound(app, 'pipes');
  await expect(value(app, 'Summary', 'System')).toHaveText('Heating');
  await expect(value(app, 'Summary', 'Connected to')).toHaveText('HK 1');

  await selectFound(app, 'walls');
  await expect(value(app, 'Totals', 'Length')).toHaveText(/^14 m/);
  await selectFound(app, '138157');
  await row(app, 'Sizes', 'Thickness').getByRole('button', { name: 'Select all walls with this value' }).click();
  await expect(value(app, 'Totals', 'Length')).toHaveText(/^10 m/);
  await selectFound(app, 'slabs');
  await expect(value(app, 'Totals', 'Volume')).toHaveText(/^4.6 m³.*1 of 2 left out: 1 shape encloses nothing/);
  await selectFound(app, 'Canopy');
  await expect(value(app, 'Sizes', 'Volume')).toHaveText(/^—\s*The shape encloses nothing/);
});

test('a row selects, colours and pins, and the way of reading outlasts a reload', async ({ app, page }) => {
  await openFlat(app);
  await selectFound(app, '138157');
  const rating = row(app, 'Pset_WallCommon', 'FireRating');
  await rating.getByRole('button', { name: 'Colour by FireRating' }).click();
  await expect(page.getByText('Coloured by FireRating')).toBeVisible();
  await rating.getByRole('button', { name: 'Pin FireRating' }).click();
  await rating.getByRole('button', { name: 'Select all with this value: FireRating' }).click();
  await expectTitle(app, '2 selected');
  await selectFound(app, 'doors');
  await expect(value(app, 'Pinned', 'FireRating')).toHaveText('EI 30');

  await selectFound(app, '138157');
  await expect(row(app, 'Pset_WallCommon', 'Reference')).toBeVisible();
  await choose(app, 'Hide empty values');
  await expect(row(app, 'Pset_WallCommon', 'Reference')).toHaveCount(0);
  await choose(app, 'Metric units');
  await expect(app.properties).toContainText('External wall, 300 mm');
  await choose(app, 'Imperial units');
  await expect(value(app, 'Qto_WallBaseQuantities', 'Length').getByTitle('In the file: 5 m')).toHaveText('16′ 4 7/8″');

  await page.reload();
  await openFlat(app);
  await selectFound(app, '138584');
  await expect(value(app, 'Sizes', 'Thickness')).toHaveText(/^3 15\/16″/);
  await expect(value(app, 'Pinned', 'FireRating')).toHaveText('—');
  await section(app, 'Pinned').getByRole('button', { name: 'Pin FireRating' }).click();
  await expect(section(app, 'Pinned')).toHaveCount(0);
});

test('settings of version 1 are read whole', async ({ app, page }) => {
  const stored = readFileSync(
    new URL('../fixtures/released/inspector-settings/version-1.json', import.meta.url),
    'utf8',
  );
  await page.addInitScript((text) => localStorage.setItem('lintel:inspector', text), stored);
  await openFlat(app);
  await selectFound(app, '138157');
  await expect(value(app, 'Pinned', 'FireRating')).toHaveText('REI 60');
  await expect(value(app, 'Sizes', 'Length')).toHaveText(/^16′/);
  await expect(row(app, 'Pset_WallCommon', 'Reference')).toHaveCount(0);
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 800 }, hasTouch: true, isMobile: true });

  test('a tap on a row opens its buttons, and nothing is wider than the sheet', async ({ app, page }) => {
    await openFlat(app);
    await page.keyboard.press('/');
    await selectFound(app, '138157');
    await app.button('Properties').tap();
    await expect(app.button('Select all with this value: External')).toBeHidden();
    await row(app, 'Summary', 'External').getByRole('term').tap();
    expect(await app.properties.evaluate((sheet) => sheet.scrollWidth - sheet.clientWidth)).toBe(0);
    await app.button('Select all with this value: External').tap();
    await expectTitle(app, '2 selected');
  });
});
