import { expectHues, huePatches } from './support/hues.ts';
import { expect, test } from './support/test.ts';
import { twoBlocks } from './support/two-blocks.ts';

test('a saved view, the theme and a pasted link survive a reload', async ({ app, page, host }) => {
  const link = host.put('blocks.ifc', (await twoBlocks()).content);
  await app.goto();
  await page.evaluate((text) => navigator.clipboard.writeText(text), link);
  await page.keyboard.press('ControlOrMeta+v');
  await app.ready();
  await expectHues(app, 'red', 'green');
  const { green } = await huePatches(app);
  await page.mouse.click(green.x, green.y);
  await app.run('Hide');
  await app.button('Switch light and dark').click();
  await app.button('Saved views').click();
  await page.getByLabel('Name of the view').fill('Only red');
  await app.button('Save view').click();
  await expect(app.button('Only red')).toBeVisible();
  await app.expectAccessible();

  await page.reload();
  await app.ready();
  await expect(page.locator('html')).toHaveCSS('color-scheme', 'dark');
  await expectHues(app, 'red', 'green');
  await page.keyboard.press('v');
  await app.button('Only red').click();
  await expectHues(app, 'red');
  await app.expectAccessible();

  await app.run('Close all models');
  await expect(page).toHaveURL(app.url);
  await page.reload();
  await page
    .getByRole('region', { name: 'Recent links' })
    .getByRole('button', { name: /^blocks\.ifc/ })
    .click();
  await expect(app.row('Ground floor')).toBeVisible();
});

test('the palette and the shortcut sheet offer the actions, and the cache can be cleared', async ({ app, page }) => {
  await app.open(await twoBlocks());
  await page.keyboard.press('?');
  const sheet = page.getByRole('dialog', { name: 'Keyboard shortcuts' });
  await expect(sheet).toContainText('Ghost the restG');
  await app.expectAccessible();
  await page.keyboard.press('Escape');

  await page.keyboard.press('ControlOrMeta+k');
  await expect(page.getByRole('option', { name: 'Show spaces' })).toBeAttached();
  await app.expectAccessible();
  await page.keyboard.type('cache');
  await expect(page.getByRole('option')).toHaveAttribute('data-focused');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('dialog')).toContainText('1 model,');
  await app.button('Clear the cache').click();
  await expect(page.getByRole('dialog')).toContainText('The cache is empty');
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 760 }, hasTouch: true, isMobile: true });

  test('the panels are sheets under the model', async ({ app, page }) => {
    await app.open(await twoBlocks());
    await expect(app.tree).toHaveCount(0);
    await expectHues(app, 'red', 'green');
    const { red } = await huePatches(app);
    await page.touchscreen.tap(red.x, red.y);
    await app.button('Red block').tap();
    await expect(app.properties).toContainText('REI 90');
    await app.button('Model').tap();
    await expect(app.row('Red block')).toHaveAttribute('aria-selected', 'true');
    const [canvas, tree] = [(await app.canvas.boundingBox())!, (await app.tree.boundingBox())!];
    expect([canvas.width, tree.width]).toEqual([390, 390]);
    expect(tree.y).toBeGreaterThanOrEqual(canvas.y + canvas.height);
    await app.expectAccessible();
  });
});
