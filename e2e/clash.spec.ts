import { expect } from '@playwright/test';
import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { openBcf } from '../dist/node/library.js';
import { servicesModel, studWallModel } from '../src/testing/clashing-models.ts';
import { nameAuthor } from './support/issues.ts';
import { test } from './support/test.ts';
import { expectChips } from './support/view.ts';

const file = async (name, bytes) => ({ name, content: Buffer.from(await bytes) });
const frame = () => file('frame.ifc', studWallModel());
const services = (options) => file('services.ifc', servicesModel(options));

const panelOf = (page) => page.getByRole('region', { name: 'Clashes', exact: true });
const rowOf = (page, name) => page.getByRole('tree', { name: 'Clashes' }).getByRole('treeitem', { name });

async function runTest(app, page, name, summary) {
  await app.coordination('Clashes');
  await page.getByRole('button', { name }).click();
  await expect(panelOf(page).getByRole('status')).toHaveText(summary);
}

async function choose(page, field, option) {
  await panelOf(page).getByRole('button', { name: field }).click();
  await page.getByRole('option', { name: option, exact: true }).click();
}

async function downloaded(page, menu, item) {
  await panelOf(page).getByRole('button', { name: menu }).click();
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('menuitem', { name: item }).click(),
  ]);
  return readFileSync(await download.path());
}

test('a ready test finds a duct through twenty studs as one row, and a click shows the place', async ({
  app,
  page,
}) => {
  await nameAuthor(app);
  await app.open(await frame(), await services());
  await app.coordination('Clashes');
  await app.expectAccessible();
  await runTest(app, page, /^Services against structure/, '21 clashes.');
  await expect(rowOf(page, /^Duct Supply 20/)).toBeVisible();

  await choose(page, /Group$/, 'By class pair');
  await panelOf(page).getByRole('searchbox').fill('drain');
  await expect(rowOf(page, /^Beams and pipes 1/)).toBeVisible();
  await rowOf(page, /Drain × Beam Head.*Overlap \(30 mm to clear\)/).click();
  await expectChips(app, /ghosted/i, /by clash/i);
  const ring = page.getByRole('img', { name: 'The place of the clash' }).locator('circle');
  await expect(ring).toBeInViewport();
  await app.expectAccessible();

  await page.keyboard.press('ControlOrMeta+z');
  await expectChips(app);
  await expect(ring).toHaveCount(0);

  const { topics } = await openBcf(await downloaded(page, 'Report', /BCF 2.1/)).then((bcf) => bcf.list());
  expect(topics).toMatchObject([{ type: 'Clash', viewpoints: [{ snapshot: true, selected: { length: 2 } }] }]);
});

test('marks outlast a reload and a new export, and the command runs the saved tests', async ({
  app,
  page,
}, testInfo) => {
  await app.open(await frame(), await services());
  await runTest(app, page, /^Each model against the others/, '21 clashes.');
  await rowOf(page, /^Duct Supply 20/).click();
  await page.getByRole('radio', { name: 'Accepted' }).click();
  await page.getByRole('textbox', { name: 'Note' }).fill('Notched on site');
  await page.keyboard.press('Enter');
  await expect(panelOf(page).getByRole('status')).toHaveText('21 clashes: 20 accepted.');
  const saved = await downloaded(page, 'More for this test', 'Save tests and marks');

  const revised = await services({ drainAt: 5, seed: 'new GlobalIds' });
  await app.goto();
  await app.open(await frame(), revised);
  await runTest(
    app,
    page,
    /^Each model against the others/,
    '21 clashes: 1 new, 20 accepted. 1 gone since the last run.',
  );
  await expect(rowOf(page, /^Accepted .*Notched on site/).first()).toBeVisible();
  await choose(page, /Show$/, 'Gone');
  await expect(rowOf(page, /^Gone .*Drain/)).toHaveCount(1);

  const paths = [await frame(), revised, { name: 'tests.json', content: saved }].map(({ name, content }) => {
    writeFileSync(testInfo.outputPath(name), content);
    return testInfo.outputPath(name);
  });
  const command = [join(import.meta.dirname, '../dist/node/cli.js'), 'clash', paths[0], paths[1], '--tests', paths[2]];
  const { stdout, status } = spawnSync(process.execPath, command, { encoding: 'utf8' });
  expect([stdout.trim().split('\n').at(-1), status]).toEqual([
    '21 clashes: 1 new, 20 accepted. 1 gone since the last run.',
    1,
  ]);
});

test('a test of one’s own checks a clearance, and says when it tested nothing', async ({ app, page }) => {
  await app.open(await frame(), await services());
  await app.coordination('Clashes');
  await app.button('New test').click();
  await page.getByLabel('Test these elements').fill('IfcCableCarrierSegment (');
  await expect(app.button('Save and run')).toBeDisabled();
  await page.getByLabel('Test these elements').fill('IfcCableCarrierSegment');
  await page.getByLabel('Against these').fill('IfcBeam');
  await page.getByLabel('They must keep apart by (mm)').fill('100');
  await app.expectAccessible();
  await app.button('Save and run').click();
  await expect(rowOf(page, /Tray × Beam Head.*Gap of 60 mm/)).toBeVisible();

  await app.button('More for this test').click();
  await page.getByRole('menuitem', { name: 'Change…' }).click();
  await page.getByLabel('Against these').fill('IfcRamp');
  await app.button('Save and run').click();
  await expect(panelOf(page)).toContainText('No element with a shape matches IfcRamp');
});

test('a dropped file of tests brings its marks, and a damaged one changes nothing', async ({ app, page }) => {
  const content = readFileSync(new URL('../fixtures/released/clash-tests/version-1.json', import.meta.url));
  await app.open(await frame(), await services());
  await app.drop({ name: 'cut.json', content: content.subarray(0, 300) });
  await expect(page.getByRole('alert')).toContainText('cut off');
  await app.drop({ name: 'tests.json', content });
  await expect(page.getByText('Opened 2 clash tests.')).toBeVisible();
  await runTest(app, page, /^Pipes and trays/, '2 clashes: 1 accepted, 1 marked as resolved but still there.');
});
