import { readFileSync } from 'node:fs';
import { MODEL_VIEW } from '../src/testing/model-view.ts';
import { casePath } from './support/app.ts';
import { storeReleased } from './support/stored.ts';
import { expect, test } from './support/test.ts';

const WALL = readFileSync(casePath('syntax-comments'), 'utf8');
const withRecords = (text: string, records: string) => text.replace(/ENDSEC;\s*END-ISO/, (end) => `${records}\n${end}`);

const LOOSE_SLAB = "#900=IFCSLAB('0YvctVUKr0kugbFTf53O9L',$,'Loose',$,$,$,$,$,$);";

const IFCDOC = `ISO-10303-21;HEADER;FILE_SCHEMA(('IFCDOC_5_2'));ENDSEC;DATA;
#1=DOCENTITY('IfcWall','<p>It's a &lt;b&gt;partition<img src=x onerror=alert(1)></p>',());
#2=DOCENTITY('IfcRoot','',(#3));#3=DOCATTRIBUTE('Name','What people call it');ENDSEC;END-ISO-10303-21;`;

test('validates a model, filters the findings and shows the element at fault', async ({ app, page }) => {
  const flat = WALL.replace(/(IFCRECTANGLEPROFILEDEF\()\.AREA\./, '$1.CURVE.');
  await app.open({ name: 'faulty.ifc', content: withRecords(flat, '#900=IFCMATERIAL($,$,$);') });
  await app.coordination('Validation');
  await app.button('Validate').click();
  const checks = page.getByRole('region', { name: 'Validation', exact: true });
  await expect(checks.getByRole('status')).toContainText('2 errors');

  await checks.getByRole('searchbox', { name: 'Filter findings' }).fill('profile');
  await expect(checks.getByRole('treeitem')).toHaveCount(2);
  await checks.getByRole('treeitem', { name: /^#\d+ IfcExtrudedAreaSolid/ }).click();
  await expect(app.properties.getByRole('button', { name: 'IfcWall', exact: true })).toBeVisible();
  await expect(checks.locator('mark')).toHaveText(/^#\d+$/);
  await app.expectAccessible();

  await app.button('Look it up').click();
  await expect(page.getByRole('article', { name: 'IfcSweptAreaSolid' }).locator('[aria-current]')).toContainText(
    'SweptAreaType',
  );
});

test('opens on a verdict for each part, which narrows the list and is in the report', async ({ app, page }) => {
  await app.open({ name: 'loose.ifc', content: withRecords(WALL, LOOSE_SLAB) });
  await app.coordination('Validation');
  await app.button('Validate').click();
  const checks = page.getByRole('region', { name: 'Validation', exact: true });
  const verdict = checks.getByRole('group', { name: 'Verdict' });
  await expect(verdict.getByRole('button')).toHaveText([
    'Syntax no fault',
    'Schema no fault',
    'Rules no fault',
    'Normative 2 errors',
    /^Practice \d+ warning/,
  ]);

  await verdict.getByRole('button', { name: /^Normative/ }).click();
  await expect(checks.getByRole('treeitem', { name: /not met/ })).toHaveText([/SPS005/, /SPS007/]);
  await checks.getByRole('treeitem', { name: /^#900/ }).first().click();
  await expect(app.properties.getByRole('button', { name: 'IfcSlab', exact: true })).toBeVisible();

  await app.button('Report').click();
  const saved = page.waitForEvent('download');
  await page.getByRole('menuitem', { name: /HTML/ }).click();
  expect(readFileSync(await (await saved).path(), 'utf8')).toMatch(/Normative: 2 errors[^]*ALB002[^]*SPS005 not met/);

  await app.button('Rule by rule…').click();
  await expect(page.getByRole('row', { name: /^SPS005/ })).toContainText('failed');
  await expect(page.getByRole('row', { name: /^PJS003/ })).toContainText('passed');
  await expect(page.getByRole('row', { name: /^ALB002/ })).toContainText('not applicable');
  await app.expectAccessible();
});

test('shows a dropped model view in the reference, and checks against its exchange', async ({ app, page }) => {
  await app.goto();
  await app.drop({ name: 'site.ifcdoc', content: MODEL_VIEW });
  await expect(page.getByText('2 exchanges added')).toBeVisible();
  await app.goto();
  await app.open(casePath('syntax-comments'));
  await app.coordination('Validation');
  await page.getByRole('button', { name: /Exchange$/ }).click();
  await page.getByRole('option', { name: 'Handover' }).click();
  await app.button('Validate').click();
  await page.getByRole('button', { name: 'Model view 1 warning' }).click();
  await expect(page.getByRole('treeitem', { name: /History on IfcWall/ })).toBeVisible();

  await app.run('Open the IFC reference');
  await page.getByRole('treeitem', { name: 'Site view' }).click();
  await page.getByRole('article', { name: 'Site view' }).getByRole('button', { name: 'Handover' }).click();
  await expect(
    page.getByRole('article', { name: 'Handover' }).getByRole('region', { name: 'IfcElement' }),
  ).toContainText('ExcludedVoiding');
});

test('checks against an exchange as an earlier release stored it', async ({ app, page }) => {
  await app.goto();
  await storeReleased(page, 'descriptions/version-1-exchanges.json');
  await page.reload();
  await app.open(casePath('syntax-comments'));
  await app.coordination('Validation');
  await page.getByRole('button', { name: /Exchange$/ }).click();
  await page.getByRole('option', { name: 'Handover' }).click();
  await app.button('Validate').click();
  await expect(page.getByRole('button', { name: 'Model view 1 warning' })).toBeVisible();
});

test('an edit that mends a finding takes it off the list', async ({ app, page }) => {
  const proxy = "#900=IFCBUILDINGELEMENTPROXY('0YvctVUKr0kugbFTf53O9L',$,$,$,$,$,$,$,$);";
  await app.open({ name: 'nameless.ifc', content: withRecords(WALL, proxy) });
  await app.coordination('Validation');
  await app.button('Validate').click();
  const checks = page.getByRole('region', { name: 'Validation', exact: true });
  await checks.getByRole('button', { name: 'Rules 1 error' }).click();
  await checks.getByRole('treeitem', { name: /^#900/ }).click();
  await app.properties.getByRole('button', { name: 'Edit Name', exact: true }).click();
  await app.properties.getByRole('textbox', { name: /^Value/ }).fill('Pump');
  await page.keyboard.press('Enter');
  await expect(checks.getByRole('button', { name: 'Rules no fault' })).toBeVisible();
});

test('cancels a long check, and says how much of a flood is not listed', async ({ app, page }) => {
  const flood = Array.from({ length: 150_000 }, (_, at) => `#${at + 1000}=IFCMATERIAL($,$,$);`).join('\n');
  await app.open({ name: 'flood.ifc', content: withRecords(WALL, flood) });
  await app.coordination('Validation');
  const checks = page.getByRole('region', { name: 'Validation', exact: true });
  await expect(app.button('Validate')).toBeVisible();
  // Pressed from inside the page as soon as it appears, so that the check cannot win a race against the test.
  await checks.evaluate((region) => {
    const observer = new MutationObserver(() => {
      const cancel = [...region.querySelectorAll('button')].find((button) => button.textContent === 'Cancel');
      if (!cancel) return;
      observer.disconnect();
      cancel.click();
      region.setAttribute('data-cancelled', '');
    });
    observer.observe(region, { childList: true, subtree: true });
  });
  await app.button('Validate').click();
  await expect(checks).toHaveAttribute('data-cancelled');
  await expect(checks.getByText('Is this model valid IFC?')).toBeVisible();

  await app.button('Validate').click();
  await expect(checks.getByRole('status')).toContainText('150,000 errors');
  // Each material is also a record that nothing uses.
  await expect(checks.getByText('298,000 findings counted but not listed')).toBeVisible();
});

test('opens the reference from the inspector, and keeps dropped descriptions as text', async ({ app, page }) => {
  const inspectWall = async () => {
    await app.open(casePath('syntax-comments'));
    await app.run('Select all that is shown');
  };
  await inspectWall();
  await app.drop({ name: 'ours.ifcdoc', content: IFCDOC });
  await expect(page.getByText('2 descriptions added')).toBeVisible();
  await app.goto();
  await inspectWall();
  await expect(app.properties.getByText("It's a <b>partition")).toBeVisible();
  await app.properties.getByRole('button', { name: /^Attributes/ }).click();
  await expect(app.properties.getByText('What people call it')).toBeVisible();

  await app.properties.getByRole('button', { name: 'PredefinedType', exact: true }).click();
  const wall = page.getByRole('article', { name: 'IfcWall', exact: true });
  await expect(wall.locator('[aria-current]')).toContainText('PARAPET');
  await expect(wall.getByRole('link', { name: /Official page/ })).toHaveAttribute('href', /ADD2_TC1.*ifcwall\.htm$/);
  await app.expectAccessible();
  await wall.getByRole('button', { name: 'Pset_WallCommon' }).click();
  await expect(page.getByRole('article', { name: 'Pset_WallCommon' })).toContainText('IsExternal');

  await app.button('Descriptions…').click();
  await app.button('Remove ours.ifcdoc').click();
  await expect(page.getByText('What people call it')).toHaveCount(0);
});
