import { readFileSync } from 'node:fs';
import { App } from './support/app.ts';
import { storedText, storeReleased } from './support/stored.ts';
import { expect, test } from './support/test.ts';

const MODEL = {
  name: 'wall.ifc',
  content: `ISO-10303-21;HEADER;FILE_DESCRIPTION((''),'2;1');FILE_NAME('','',(''),(''),'','','');FILE_SCHEMA(('IFC4'));ENDSEC;DATA;
#1=IFCPROJECT('0000000000000000000001',$,'Project',$,$,$,$,$,$);
#2=IFCBUILDING('0000000000000000000002',$,'Block',$,$,$,$,$,$,$,$,$);
#3=IFCRELAGGREGATES('0000000000000000000003',$,$,$,#1,(#2));
ENDSEC;END-ISO-10303-21;`,
};

const editDrafts = (page) => storedText(page, 'lintel-drafts', 'drafts');
const idsDrafts = (page) => storedText(page, 'keyval-store', 'keyval');
const notice = (page, text) => page.locator('.notice').filter({ hasText: text });

async function rename(app, from, to) {
  await app.row(from).click();
  await app.button('Edit Name').first().click();
  await app.properties.getByRole('textbox', { name: /^Value/ }).fill(to);
  await app.page.keyboard.press('Enter');
  await expect.poll(() => editDrafts(app.page)).toContain(to);
}

async function downloadOf(app, act) {
  const [download] = await Promise.all([app.page.waitForEvent('download'), act()]);
  return download;
}

async function otherTab(app) {
  const other = new App(await app.page.context().newPage(), app.url);
  await other.goto();
  return other;
}

test.beforeEach(({ context }) => context.on('dialog', (prompt) => prompt.accept()));

test.describe('where the browser refuses downloads', () => {
  test.use({ acceptDownloads: false });

  test('the draft outlasts a save and a reload, until it is discarded', async ({ app, page }) => {
    await page.addInitScript(() => (navigator.storage.persist = async () => (window.askedToPersist = true)));
    await app.open(MODEL);
    expect(await page.evaluate(() => window.askedToPersist)).toBeUndefined();
    await rename(app, 'Block', 'North block');
    expect(await page.evaluate(() => window.askedToPersist)).toBe(true);
    const download = await downloadOf(app, () => app.button('Save').click());
    expect(await download.failure()).not.toBeNull();
    await app.button('1 change, downloaded').click();
    await expect(page.getByText('Downloaded, and kept on this device')).toBeVisible();

    await page.reload();
    await app.button('Reopen').click();
    await expect(app.row('North block')).toBeVisible();
    await page.reload();
    await expect(notice(page, 'wall.ifc has 1 downloaded change')).toBeVisible();
    await app.button('Discard').click();
    await app.button('Discard changes').click();
    await expect.poll(async () => JSON.parse(await editDrafts(page)).entries).toEqual([]);
  });
});

for (const action of ['Save', 'Save as ifcZIP']) {
  test(`opening the file from "${action}" ends the draft`, async ({ app, page }) => {
    await app.open(MODEL);
    await rename(app, 'Block', 'North block');
    const download = await downloadOf(app, () => app.run(action));
    await expect.poll(() => editDrafts(page)).toContain('"download"');
    await page.reload();
    await expect(app.button('Reopen')).toBeVisible();
    await app.open({ name: download.suggestedFilename(), content: readFileSync(await download.path()) });
    await expect(app.button('Reopen')).toBeHidden();
    expect(JSON.parse(await editDrafts(page)).entries).toEqual([]);
  });
}

test('edits made after a save stay when the saved file is opened', async ({ app, page }) => {
  await app.open(MODEL);
  await rename(app, 'Block', 'North block');
  const download = await downloadOf(app, () => app.button('Save').click());
  await rename(app, 'North block', 'South block');
  await page.reload();
  await app.open({ name: 'saved.ifc', content: readFileSync(await download.path()) });
  await app.button('Reopen').click();
  await expect(app.row('South block')).toBeVisible();
});

test('two tabs on one model each keep their own edits', async ({ app, page }) => {
  await app.open(MODEL);
  await rename(app, 'Block', 'North block');
  const other = await otherTab(app);
  await other.open(MODEL);
  await expect(notice(other.page, 'has changes in another tab')).toBeVisible();
  await expect(other.button('Reopen')).toBeHidden();
  await rename(other, 'Block', 'South block');
  await other.page.close();

  await page.reload();
  await notice(page, 'North block').getByRole('button', { name: 'Reopen' }).click();
  await expect(app.row('North block')).toBeVisible();
  await app.row('wall.ifc').hover();
  await app.button('Close wall.ifc').click();
  await app.button('Discard changes').click();
  await expect(app.tree).toBeHidden();
  await page.reload();
  await app.button('Reopen').click();
  await expect(app.row('South block')).toBeVisible();
});

test('two tabs each keep their own IDS', async ({ app, page }) => {
  const title = (tab) => tab.page.getByRole('textbox', { name: 'Title' });
  const write = async (tab, text) => {
    await tab.run('Check or write an IDS');
    await tab.button('New IDS').click();
    await title(tab).fill(text);
    await expect.poll(() => idsDrafts(tab.page)).toContain(text);
  };
  await app.goto();
  await write(app, 'Fire rules');
  const other = await otherTab(app);
  await write(other, 'Sound rules');
  await other.page.close();

  await page.reload();
  await app.run('Check or write an IDS');
  await expect(title(app)).toHaveValue('Sound rules');
  await app.button('Open the draft').click();
  await app.button('Discard').click();
  await expect(title(app)).toHaveValue('Fire rules');
  await expect.poll(async () => JSON.parse(await idsDrafts(page)).entries).toHaveLength(1);
});

test('replacing an exported IDS asks first, unless it is by the exported file', async ({ app, page }) => {
  await app.goto();
  await storeReleased(page, 'ids-draft/version-1.json');
  await app.run('Check or write an IDS');
  const download = await downloadOf(app, () => app.button('Export IDS').click());
  const exported = readFileSync(await download.path(), 'utf8');
  await app.pick({ name: 'other.ids', content: exported.replace('Walls are rated', 'Other') });
  await expect(page.getByRole('dialog')).toContainText('Check that the browser saved the file');
  await app.button('Cancel').click();
  await app.pick({ name: 'saved.ids', content: exported });
  await expect(app.button('saved.ids')).toBeVisible();
});

for (const version of [1, 2]) {
  test(`an edit draft of version ${version} opens whole`, async ({ app, page }) => {
    await app.goto();
    await storeReleased(page, `edit-draft/version-${version}.json`);
    await page.reload();
    await app.button('Reopen').click();
    await expect(app.button('2 changes')).toBeVisible();
    const saved = readFileSync(await (await downloadOf(app, () => app.button('Save').click())).path(), 'utf8');
    expect(saved).toContain("#30=IFCCURTAINWALL('2IYgAmCaQW0R1X7sGyQmLd'");
    expect(saved).toContain("IFCLABEL('B\\X2\\00FC\\X0\\ro S\\X2\\00FC\\X0\\d')");
    expect(saved).toContain('(#30),#93);');
  });
}

for (const name of ['version-1', 'version-1-of-a-tab']) {
  test(`the IDS draft ${name} opens whole`, async ({ app, page }) => {
    await app.goto();
    await storeReleased(page, `ids-draft/${name}.json`);
    await app.run('Check or write an IDS');
    await expect(page.getByText('Draft', { exact: true })).toBeVisible();
    const download = await downloadOf(app, () => app.button('Export IDS').click());
    const frozen = JSON.parse(readFileSync(`fixtures/released/ids-draft/${name}.json`, 'utf8')).entries[0][1];
    expect(download.suggestedFilename()).toBe(frozen.fileName);
    expect(readFileSync(await download.path(), 'utf8')).toBe(frozen.xml);
  });
}
