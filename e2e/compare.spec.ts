import { readFileSync } from 'node:fs';
import { box } from '../src/author/shapes/index.ts';
import { readBcf } from '../src/formats/bcf/read/read-bcf.ts';
import { modelBytes } from '../src/testing/build-model.ts';
import { expectHues, huePatches, huesIn } from './support/hues.ts';
import { nameAuthor, savedAs } from './support/issues.ts';
import { expect, test } from './support/test.ts';

const guid = (number) => String(number).padStart(22, '0');

/** A wall that stays, a wall that gets a better rating, and a column that gives way to a beam. */
function version(isNew: boolean) {
  return modelBytes((model, { storey }) => {
    const add = (className, number, Name, x, options = {}) =>
      model.product(className, {
        GlobalId: guid(number),
        Name,
        in: storey,
        at: [x, 0],
        body: box([2, 1, 2]),
        ...options,
      });
    add('IfcWall', 1, 'Gable', 0);
    add('IfcWall', 2, 'Party wall', 3, { properties: { Pset_WallCommon: { FireRating: isNew ? 'EI60' : 'EI30' } } });
    if (isNew) add('IfcBeam', 3, 'Girder', 9, { body: box([2, 1, 3]) });
    else add('IfcColumn', 4, 'Pier', 6);
  });
}
const OLD = { name: 'week-1.ifc', content: await version(false) };
const NEW = { name: 'week-2.ifc', content: await version(true) };
const SUMMARY = '1 added, 1 removed, 1 changed';

const changes = (app) => app.page.getByRole('region', { name: 'Changes', exact: true });
const entries = (app) => changes(app).getByRole('treeitem', { level: 2 });

async function compareDropped(app, now = NEW) {
  await app.open(OLD);
  await app.drop(now);
  await app.page.getByRole('dialog').getByRole('button', { name: 'Compare', exact: true }).click();
  await expect(changes(app).getByRole('status')).toContainText(now === NEW ? SUMMARY : 'No changes');
}

async function choose(app, filter: string, option: string) {
  await changes(app)
    .getByRole('button', { name: new RegExp(`${filter}$`) })
    .click();
  await app.page.getByRole('option', { name: option, exact: true }).click();
}

test('a dropped version is compared, and its changes are coloured, filtered and inspected', async ({ app, page }) => {
  await compareDropped(app);
  await app.run('Front view');
  await expectHues(app, 'red', 'blue', 'yellow');
  await expect(entries(app)).toHaveText([/Girder/, /Pier/, /Party wall.*EI30 → EI60/]);
  await app.expectAccessible();

  await choose(app, 'Kind of change', 'Property');
  await expect(entries(app)).toHaveText([/Party wall/]);
  await expectHues(app, 'yellow');
  await choose(app, 'Kind of change', 'All kinds');
  await choose(app, 'Class', 'Column');
  await expect(entries(app)).toHaveText([/Pier/]);
  await choose(app, 'Class', 'All classes');
  const search = changes(app).getByRole('searchbox');
  await search.fill('IfcBeam or FireRating=EI30');
  await expect(entries(app)).toHaveText([/Girder/, /Party wall/]);
  await search.fill('');

  await entries(app).first().click();
  const oldAndNew = app.properties.getByRole('region', { name: 'Old and new' });
  await expect(oldAndNew).toContainText('Added');
  await page.keyboard.press('End');
  await expect(oldAndNew.getByRole('cell')).toHaveText(['EI30', 'EI60']);
  await app.button('Inspect the old').click();
  await expect(app.button('Inspect the new')).toBeVisible();

  await app.button('Totals').click();
  await expect(page.getByRole('row', { name: /^Beam/ }).getByRole('cell')).toHaveText([
    '1',
    '0',
    '0',
    '+1',
    '+22',
    '+6',
  ]);
  await page.keyboard.press('Escape');
  await app.button('Report').click();
  const download = page.waitForEvent('download');
  await page.getByRole('menuitem', { name: /CSV/ }).click();
  expect(readFileSync(await (await download).path(), 'utf8')).toContain(
    'property,Pset_WallCommon.FireRating,EI30,EI60',
  );

  await app.button('Report').click();
  const topics = page.waitForEvent('download');
  await page.getByRole('menuitem', { name: /BCF/ }).first().click();
  await page.getByRole('textbox', { name: /^Your name/ }).fill('Ada');
  await app.button('Continue').click();
  expect((await topics).suggestedFilename()).toBe('week-2-changes.bcf');

  await app.button('End').click();
  await page.getByRole('menuitem', { name: 'Close the old version' }).click();
  await expect(changes(app)).toContainText('What changed?');
  await expect(page.getByText(OLD.name)).toHaveCount(0);
  await expect(page.getByText('Coloured by change')).toHaveCount(0);
});

test('the pictures of a BCF report show what was removed, also while only the new version is faded in', async ({
  app,
  page,
}) => {
  await nameAuthor(app);
  await compareDropped(app);
  const card = page.getByRole('region', { name: 'Versions' });
  await card.getByRole('radio', { name: 'Fade' }).click();
  await card.getByRole('slider').press('End');

  const { bcf } = await readBcf((await savedAs(app, 'Report', 'BCF 2.1')).content);
  const [{ snapshot }] = bcf.topics.find(({ title }) => title.startsWith('Removed')).viewpoints;
  expect(huesIn(Buffer.from(await snapshot.arrayBuffer()), { x: 0, y: 0 })).toHaveProperty('red');
  await expect(card.getByRole('radio', { name: 'Fade' })).toBeChecked();
  await expectHues(app, 'blue', 'yellow');
});

test('a slider fades and wipes between the versions, and a click picks the one that is seen', async ({ app, page }) => {
  await compareDropped(app);
  await app.run('Front view');
  await expectHues(app, 'red', 'blue', 'yellow');
  const { yellow } = await huePatches(app);
  const card = page.getByRole('region', { name: 'Versions' });
  await card.getByRole('radio', { name: 'Fade' }).click();
  await card.getByRole('slider').press('End');
  await expectHues(app, 'blue', 'yellow');
  await card.getByRole('slider').press('Home');
  await expectHues(app, 'red', 'yellow');

  await card.getByRole('radio', { name: 'Wipe' }).click();
  await expectHues(app, 'blue', 'yellow');
  await card.getByRole('slider').press('End');
  await expectHues(app, 'red', 'yellow');
  const seen = (await huePatches(app)).yellow ?? yellow;
  await page.mouse.click(seen.x, seen.y);
  await expect(app.button('Inspect the new')).toBeVisible();
});

test('a link opens the comparison of two hosted models, and Share keeps how it is shown', async ({
  app,
  page,
  host,
}) => {
  const [old, now] = [OLD, NEW].map(({ name, content }) => host.put(name, content));
  await app.goto(`?${new URLSearchParams({ model: now, compare: old })}`);
  await expect(changes(app).getByRole('status')).toContainText(SUMMARY);
  await app.button('Swap old and new').click();
  await expect(entries(app).last()).toContainText('EI60 → EI30');
  await page.getByRole('radio', { name: 'Wipe' }).click();
  const link = await app.share();
  expect(Object.fromEntries(new URL(link).searchParams)).toEqual({ model: old, compare: now });

  await page.goto('about:blank');
  await page.goto(link);
  await expect(entries(app).last()).toContainText('EI60 → EI30');
  await expect(page.getByRole('radio', { name: 'Wipe' })).toBeChecked();
  await expect(page.getByText('Coloured by change')).toBeVisible();
});

test('a released link to a comparison opens whole', async ({ app, page, host }) => {
  const [old, now] = [OLD, NEW].map(({ name, content }) => host.put(name, content));
  const fragment = readFileSync(new URL('../fixtures/released/comparison-link/version-1.txt', import.meta.url), 'utf8');
  await app.goto(`?${new URLSearchParams({ model: now, compare: old })}${fragment.trim()}`);
  await expect(changes(app).getByRole('status')).toContainText(SUMMARY);
  await expect(page.getByRole('slider', { name: 'Share of the new version' })).toHaveValue('0.3');
  await app.button('Tolerances').click();
  await expect(page.getByRole('textbox', { name: /^Surfaces/ })).toHaveValue('5');
});

test('a link whose old version is missing shows the new one, and says why', async ({ app, page, host }) => {
  await app.goto(
    `?${new URLSearchParams({ model: host.put(NEW.name, NEW.content), compare: `${host.origin}/gone.ifc` })}`,
  );
  await expect(page.getByRole('alert')).toContainText('404');
  await app.ready();
  await expect(app.tree).toBeVisible();
  await expect(page.getByRole('region', { name: 'Versions' })).toHaveCount(0);
});

test('the same file shows no change', async ({ app }) => {
  await compareDropped(app, OLD);
  await expect(changes(app)).toContainText('Nothing changed');
});

test('an edit shows as a change at once, and its undoing takes it away', async ({ app, page }) => {
  await compareDropped(app);
  await entries(app).last().click();
  await app.properties.getByRole('button', { name: 'Edit Name' }).click();
  await page.getByRole('textbox', { name: 'Value' }).fill('Fire wall');
  await page.keyboard.press('Enter');
  await expect(entries(app).last()).toContainText('Name: Party wall → Fire wall');
  await page.getByRole('button', { name: /^Undo/ }).first().click();
  await expect(entries(app).last()).not.toContainText('Fire wall');
});

test('Cancel stops a comparison, which can then be started again', async ({ app, page }) => {
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.route('**/run-comparison-*.js', (route) => held.then(() => route.continue()));
  await app.open(OLD, NEW);
  await app.coordination('Changes');
  await changes(app).getByRole('button', { name: 'Compare', exact: true }).click();
  await changes(app).getByRole('button', { name: 'Cancel' }).click();
  release();
  await expect(changes(app)).toContainText('Not compared yet');
  await changes(app).getByRole('button', { name: 'Compare', exact: true }).click();
  await expect(changes(app).getByRole('status')).toContainText(SUMMARY);
});
