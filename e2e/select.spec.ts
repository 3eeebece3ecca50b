import { expectHues, huePatches } from './support/hues.ts';
import { expect, test } from './support/test.ts';
import { twoBlocks } from './support/two-blocks.ts';

test('the keyboard alone selects, hides, isolates, ghosts and undoes', async ({ app, page }) => {
  const press = async (...keys: string[]) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await app.open(await twoBlocks());
  await expect(async () => {
    await press('Tab');
    await expect(app.tree).toBeFocused({ timeout: 50 });
  }).toPass({ intervals: [0] });
  await press('End', 'ArrowRight', 'End', 'ArrowUp');
  await expect(app.properties).toContainText('Green block');
  await expectHues(app, 'red', 'blue');
  await press('h', 'Escape');
  await expectHues(app, 'red');
  await expect(page.getByText('1 hidden')).toBeVisible();
  await press('ControlOrMeta+z');
  await expectHues(app, 'red', 'green');
  await press('ControlOrMeta+Shift+z');
  await expectHues(app, 'red');
  await press('Shift+H', 'Space', 'i', 'Escape');
  await expectHues(app, 'green');
  await press('ArrowDown', 'g', 'Escape');
  await expectHues(app, 'red');
  await press('Shift+H', 'Space', 'Shift+ArrowUp');
  await expect(app.tree.getByRole('treeitem', { selected: true })).toHaveText(['Green block', 'Red block']);
  await press('Shift+F10');
  await expect(page.getByRole('menuitem', { name: 'Isolate' })).toBeVisible();
});

test('the pointer works the tree, the context menu and the switches', async ({ app, page }) => {
  await app.open(await twoBlocks());
  await expectHues(app, 'red', 'green');
  const { red, green } = await huePatches(app);
  await page.mouse.click(red.x, red.y);
  await app.row('Ground floor').locator('.twisty').click();
  await expect(app.row('Red block')).toHaveCount(0);
  await page.mouse.click(red.x + 15, red.y);
  await expect(app.row('Red block')).toHaveAttribute('aria-selected', 'true');
  await page.mouse.move(green.x, green.y);
  await expect(app.row('Green block').locator('[data-hovered]')).toBeVisible();
  await app.row('Green block').click({ modifiers: ['ControlOrMeta'] });
  await expect(app.properties).toContainText('2 selected');
  await page.keyboard.press('Escape');

  await page.mouse.click(green.x, green.y, { button: 'right' });
  await app.expectAccessible();
  await page.getByRole('menuitem', { name: 'Hide', exact: true }).click();
  await expectHues(app, 'red');
  await app.button('Spaces, openings and lines').click();
  await page.getByRole('menuitemcheckbox', { name: 'Show spaces' }).click();
  await expectHues(app, 'red', 'yellow');
  await app.row('Ground floor').hover();
  await app.button('Hide Ground floor').click();
  await expectHues(app);
});
