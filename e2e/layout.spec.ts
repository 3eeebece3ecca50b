import { readFileSync } from 'node:fs';
import { box, paint } from '../src/author/shapes/index.ts';
import { modelBytes } from '../src/testing/build-model.ts';
import { pictureOf } from './support/picture.ts';
import { expect, test } from './support/test.ts';
import { twoBlocks } from './support/two-blocks.ts';

const { version } = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'));
const toolbarOf = (page) => page.getByRole('toolbar', { name: 'Tools' });

async function greenHall() {
  const body = paint(box([8, 6, 5]), { color: '#00c000' });
  return {
    name: 'hall.ifc',
    content: await modelBytes((model, { storey }) => model.product('IfcWall', { in: storey, body })),
  };
}

/** The cards and bars that reach into the rectangle around the model. */
async function coversOfModel(app, isModel?) {
  await expect(app.canvas).toHaveAttribute('data-drawn');
  const covers = await app.page
    .locator('.toolbar, .view-chip, .tool-card, .legend')
    .evaluateAll((all) => all.map((one) => ({ name: one.className, ...one.getBoundingClientRect().toJSON() })));
  const stage = app.page.locator('.stage');
  const setFloating = (visibility) =>
    stage.evaluate((root, value) => {
      for (const one of root.querySelectorAll<HTMLElement>('.toolbar, .stage-overlays')) one.style.visibility = value;
    }, visibility);
  await setFloating('hidden');
  const model = (await pictureOf(app)).extentOf(isModel);
  await setFloating('');
  expect(model.width).toBeGreaterThan(80);
  const overlaps = (cover) =>
    cover.left < model.right && model.left < cover.right && cover.top < model.bottom && model.top < cover.bottom;
  return covers.filter(overlaps).map(({ name }) => name);
}

for (const [screen, width, height] of [
  ['a laptop', 1200, 720],
  ['a phone', 390, 760],
  ['a phone held sideways', 844, 390],
] as const) {
  test(`on ${screen}, no toolbar, card or legend covers the model`, async ({ app, page }) => {
    await page.setViewportSize({ width, height });
    await app.open(await greenHall());
    await expect.poll(() => coversOfModel(app)).toEqual([]);
    await app.button('Cut').click();
    await expect(page.locator('.tool-card')).toBeVisible();
    await expect.poll(() => coversOfModel(app)).toEqual([]);
    await app.button('Cut').click();
    await app.button('Colour by').click();
    await expect(page.getByRole('region', { name: 'Legend' })).toContainText('Wall');
    await expect.poll(() => coversOfModel(app, ([r, , b]) => b > r + 60)).toEqual([]);
  });
}

test('on a phone, a notice leaves the name of the selection free', async ({ app, page }) => {
  await page.setViewportSize({ width: 390, height: 760 });
  await app.open(await greenHall());
  await app.canvas.focus();
  for (const key of ['ControlOrMeta+a', 'i', 'ControlOrMeta+z']) await page.keyboard.press(key);
  const notice = (await page.locator('.notice', { hasText: 'Undone' }).boundingBox())!;
  const name = (await page.locator('.selection-chip').boundingBox())!;
  expect(notice.y + notice.height).toBeLessThanOrEqual(name.y);
});

test('the toolbar has labels where there is room', async ({ app, page }) => {
  await page.setViewportSize({ width: 1440, height: 720 });
  await app.open(await twoBlocks());
  await expect(toolbarOf(page).getByText('Measure')).toBeVisible();
  await page.setViewportSize({ width: 390, height: 720 });
  await expect(toolbarOf(page).getByText('Measure')).toBeHidden();
  await expect(app.button('Measure')).toBeInViewport({ ratio: 1 });
});

test('the menu has Help and the version', async ({ app, page }) => {
  await app.goto();
  await app.button('Lintel menu').click();
  await expect(page.getByText(`Version ${version}`)).toBeVisible();
  await app.expectAccessible();
  await page.getByRole('menuitem', { name: 'Help' }).click();
  await expect(page.getByRole('dialog', { name: 'Help' })).toContainText('Reset view');
  await app.expectAccessible();
  await app.button('Keyboard shortcuts').click();
  await expect(page.getByRole('dialog')).toContainText('Go to the next panelF6');
});

test('F6 goes round the panels, and back to where the focus was', async ({ app, page }) => {
  await app.open(await twoBlocks());
  const findBox = page.getByRole('combobox', { name: 'Find' });
  await findBox.focus();
  await page.keyboard.press('F6');
  await expect(app.canvas).toBeFocused();
  for (const panel of [app.properties, page.getByRole('contentinfo'), page.getByRole('banner')]) {
    await page.keyboard.press('F6');
    await expect(panel.and(page.locator(':focus-within'))).toBeVisible();
  }
  await page.keyboard.press('F6');
  await expect(findBox).toBeFocused();
  await page.keyboard.press('Shift+F6');
  await expect(app.button('Lintel menu')).toBeFocused();
});

test.describe('a phone held sideways', () => {
  test.use({ viewport: { width: 844, height: 390 }, hasTouch: true, isMobile: true });

  test('shows one panel at a time, beside the model, and keeps it when turned', async ({ app, page }) => {
    await app.open(await twoBlocks());
    await expect(app.tree).toHaveCount(0);
    await app.button('Model').tap();
    await expect(app.tree).toBeVisible();
    const [canvas, tree] = [(await app.canvas.boundingBox())!, (await app.tree.boundingBox())!];
    expect(tree.x).toBeGreaterThanOrEqual(canvas.x + canvas.width);
    expect(canvas.height).toBeGreaterThan(280);
    await app.expectAccessible();

    await page.setViewportSize({ width: 390, height: 844 });
    await expect.poll(async () => (await app.tree.boundingBox())!.width).toBe(390);
  });
});
