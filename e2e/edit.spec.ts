import { readFileSync } from 'node:fs';
import { expect, SAMPLE, test } from './support/test.ts';

const group = (app, name) => app.properties.getByRole('group', { name, exact: true });
const dialog = (app) => app.page.getByRole('dialog');

async function openWalls(app) {
  for (const name of ['Ground floor', 'Walls']) {
    await app.row(name).first().click();
    await app.page.keyboard.press('ArrowRight');
  }
}

async function inspect(app, name) {
  await app.row(name).click();
  await expect(app.properties.getByRole('heading', { name, level: 2 })).toBeVisible();
}

async function typeValue(app, section, name, value) {
  await group(app, section)
    .getByRole('button', { name: `Edit ${name}`, exact: true })
    .click();
  await app.properties.getByRole('textbox', { name: /^Value/ }).fill(value);
}

async function suggest(app, label, text) {
  await dialog(app).getByRole('combobox', { name: label }).fill(text);
  await app.page.keyboard.press('Tab');
}

async function save(app) {
  const [download] = await Promise.all([app.page.waitForEvent('download'), app.button('Save').click()]);
  return readFileSync(await download.path(), 'utf8');
}

test('a person mends values, undoes one, and saves a file that differs only there', async ({ app, page }) => {
  await app.open(SAMPLE);
  await openWalls(app);
  await inspect(app, 'South wall');

  await typeValue(app, 'Qto_WallBaseQuantities', 'Width', 'thick');
  await page.keyboard.press('Enter');
  await expect(app.properties.getByRole('alert')).toContainText('must be a number');
  await app.expectAccessible();
  await app.properties.getByRole('button', { name: 'Cancel' }).click();

  await typeValue(app, 'Pset_WallCommon', 'FireRating', 'REI 90');
  await expect(app.properties.getByText('Change it for all')).toBeVisible();
  await expect(app.button('Apply')).toBeInViewport({ ratio: 1 });
  await page.keyboard.press('Enter');
  await expect(group(app, 'Pset_WallCommon')).toContainText('overrides REI 60');
  await inspect(app, 'East wall');
  await expect(group(app, 'Pset_WallCommon')).not.toContainText('REI 90');
  await page.keyboard.press('ControlOrMeta+z');

  await typeValue(app, 'Pset_WallCommon', 'FireRating', 'REI 120');
  await app.properties.getByText('Shared with 3 other elements').click();
  await app.button('Apply').click();
  await app.properties.getByRole('button', { name: /^Attributes/ }).click();
  await typeValue(app, 'Attributes', 'Name', 'Östra väggen');
  await page.keyboard.press('Enter');
  await expect(app.row('Östra väggen')).toBeVisible();
  await inspect(app, 'South wall');
  await expect(group(app, 'Pset_WallCommon')).toContainText('REI 120');

  const original = readFileSync(SAMPLE, 'utf8').split('\n');
  const changed = (await save(app)).split('\n').filter((line, at) => line !== original[at]);
  expect(changed).toEqual([
    expect.stringContaining("IFCLABEL('REI 120')"),
    expect.stringContaining("'\\X2\\00D6\\X0\\stra v\\X2\\00E4\\X0\\ggen'"),
  ]);
  await expect(app.button('2 changes, downloaded')).toBeVisible();
});

test('edits of many elements come back after a reload, and closing asks first', async ({ app, page }) => {
  await app.open(SAMPLE);
  await openWalls(app);
  await app.run('Set a property…');
  await suggest(app, 'Set', 'Review');
  await suggest(app, 'Property', 'Checked by');
  await dialog(app).getByRole('textbox', { name: 'Value' }).fill('Site office');
  await app.button('Apply').click();
  await inspect(app, 'Study wall');
  await app.run('Change the class…');
  await suggest(app, 'Class', 'IfcCurtainWall');
  await app.button('Apply').click();
  await app.button('2 changes').click();
  await expect(page.getByRole('button', { name: '6 elements' })).toBeVisible();
  await expect(page.getByText('Not saved, but kept on this device')).toBeVisible();

  const warnings: string[] = [];
  page.on('dialog', (warning) => warnings.push(warning.type()) && warning.accept());
  await page.reload();
  expect(warnings).toEqual(['beforeunload']);
  await app.button('Reopen').click();
  await expect(app.button('2 changes')).toBeVisible();
  await app.ready();
  await page.keyboard.press('ControlOrMeta+z');
  await openWalls(app);
  await inspect(app, 'Study wall');
  await expect(group(app, 'Review')).toContainText('Site office');

  await app.row('sample.ifc').hover();
  await app.button('Close sample.ifc').click();
  await app.button('Discard changes').click();
  await expect(app.tree).toBeHidden();
  await app.open(SAMPLE);
  await openWalls(app);
  await inspect(app, 'Study wall');
  await expect(group(app, 'Review')).toBeHidden();
});

test('mapping rules are previewed, and applied as one step', async ({ app, page }) => {
  const rule = (to) => ({
    name: 'rules.xml',
    content: `<rules>\n<item><from><property name="__ComponentName" value="…pool"/></from>\n<to>${to}</to></item></rules>`,
  });
  await app.open(SAMPLE);
  await app.pick(rule('<entity name="product" value="IfcPool"/>'));
  await expect(page.getByRole('alert')).toContainText('line 3');

  await app.pick(rule('<entity name="product" value="IfcTank.BASIN"/>'));
  const preview = page.getByRole('group', { name: 'What the rules would do' });
  await expect(preview).toContainText('class IfcTank.BASIN ×1');
  await expect(preview).toContainText('Pset_WindowCommon.IsExternal');
  await expect(preview).toContainText(/No rule matches \d+ property values/);
  await page.getByText('Keep unmatched properties', { exact: true }).click();
  await expect(preview).not.toContainText('Pset_WindowCommon');
  await app.expectAccessible();
  await app.button('1 element').click();
  await app.button('Apply the rules').click();
  await expect(app.properties).toContainText('IfcTank');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(app.properties).toContainText('IfcBuildingElementProxy');
});
