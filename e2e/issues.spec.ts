import { readBcf } from '../src/formats/bcf/read/read-bcf.ts';
import { greyPng, madeBcf, testComment, testTopic, testViewpoint, textsInZip } from '../src/testing/bcf.ts';
import { App } from './support/app.ts';
import { expectHues } from './support/hues.ts';
import { bcfFile, componentIn, issuesOf, nameAuthor, savedAs } from './support/issues.ts';
import { storeReleased } from './support/stored.ts';
import { expect, test } from './support/test.ts';
import { twoBlocks } from './support/two-blocks.ts';

const [DUCT, DOOR, SLAB] = [
  testTopic('Duct', { priority: 'Low', labels: ['MEP'] }),
  testTopic('Door', { priority: 'High', comments: [testComment('Which rating?')] }),
  testTopic('Slab', { status: 'Closed' }),
];

async function comment(app: App, text: string) {
  await app.page.getByRole('textbox', { name: 'Comment' }).fill(text);
  await app.button('Add comment').click();
}

test('topics are filtered, sorted, changed in bulk and deleted, with undo, and outlast a reload', async ({
  app,
  page,
}) => {
  const issues = issuesOf(app);
  await app.pick(await bcfFile(DUCT, DOOR, SLAB));
  await issues.choose('Sorting', 'By priority');
  await expect(issues.rows).toHaveText([/Door/, /Duct/, /Slab/]);
  await issues.panel.getByRole('searchbox').fill('rating');
  await expect(issues.rows).toHaveText([/Door/]);
  await issues.panel.getByRole('searchbox').clear();
  await app.button('Filter').click();
  await page.getByRole('menuitemcheckbox', { name: 'Status: Open' }).click();
  await expect(issues.rows).toHaveText([/Door/, /Duct/]);

  await issues.row('Door').click();
  await issues.row('Duct').click({ modifiers: ['Shift'] });
  await issues.choose('Type', 'Clash');
  await page.getByRole('textbox', { name: /^Your name/ }).fill('Bo');
  await page.keyboard.press('Enter');
  await issues.detail.getByRole('textbox', { name: 'Labels' }).fill('Urgent');
  await page.keyboard.press('Tab');
  await expect(issues.rows).toHaveText([/Clash · High · Urgent/, /Clash · Low · MEP · Urgent/]);
  const { topics } = (await readBcf((await savedAs(app, 'Save 2 of 3', 'BCF 2.1')).content)).bcf;
  expect(topics).toMatchObject([{ title: 'Door', modifiedAuthor: 'Bo' }, { title: 'Duct' }]);

  await app.button('Delete these issues').click();
  await expect(issues.rows).toHaveCount(0);
  await page.keyboard.press('ControlOrMeta+z');
  await issues.row('Door').click();
  await comment(app, 'EI30');
  await expect(issues.detail.getByRole('list', { name: 'Comments' })).toContainText('EI30');

  await page.reload();
  await app.run('Issues (BCF)');
  await expect(issues.rows).toHaveText([/Duct.*Urgent/, /Door/, /Slab/]);
  await issues.row('Door').click();
  await expect(issues.detail.getByRole('list', { name: 'Comments' })).toContainText(/Which rating\?.*Bo.*EI30/);
});

test('a newer copy merges with what was done here and in another tab, and a strange file is asked about', async ({
  app,
  page,
}) => {
  const issues = issuesOf(app);
  await nameAuthor(app);
  await app.pick(await bcfFile(DOOR));
  await issues.row('Door').click();
  const tab = new App(await page.context().newPage(), app.url);
  await tab.goto();
  await tab.run('Issues (BCF)');
  await issuesOf(tab).row('Door').click();
  await comment(tab, 'From the other tab');
  await expect(issues.detail).toContainText('From the other tab');
  await tab.page.close();

  const newer = {
    ...DOOR,
    status: 'Resolved',
    modifiedDate: '2026-02-01T00:00:00Z',
    comments: [testComment('Mended')],
  };
  await app.pick(await bcfFile(newer, SLAB));
  await expect(issues.rows).toHaveText([/Door.*Resolved/, /Slab/]);
  await issues.row('Door').click();
  await expect(issues.detail.getByRole('list', { name: 'Comments' }).getByRole('listitem')).toHaveCount(3);

  await app.pick({ name: 'notes.bcf', content: 'Dear colleague' });
  await expect(page.getByRole('alert')).toContainText('is not a zip file');
  await app.pick({ name: 'other.bcfzip', content: madeBcf('one-damaged-topic') });
  await app.button('Replace').click();
  await expect(page.getByText(/The topic in .* is left out/)).toBeVisible();
  await expect(issues.row('Door')).toHaveCount(0);
  await app.button('Undo').click();
  await expect(issues.rows).toHaveText([/Door/, /Slab/]);
});

test('text stays text, and only web links can be clicked', async ({ app }) => {
  const description = '<img src=x onerror=alert(1)> javascript:alert(1) (see https://example.com/a?b=1).';
  await app.pick(
    await bcfFile(testTopic('<b>Bold</b>', { description, links: ['file:///etc/a', 'http://example.org/'] })),
  );
  const { row, detail } = issuesOf(app);
  await row('<b>Bold</b>').click();
  await expect(detail).toContainText(description);
  await expect(detail.getByRole('link')).toHaveText(['https://example.com/a?b=1', 'http://example.org/']);
});

test('a link opens a hosted file, and Share leads to one topic', async ({ app, host, page }) => {
  const model = await twoBlocks();
  const colorings = [{ color: 'FFFF00', components: [await componentIn(model, 'IfcColumn')] }];
  const painted = testTopic('Painted', { viewpoints: [testViewpoint({ colorings })] });
  const query = new URLSearchParams({
    model: host.put('blocks.ifc', model.content),
    bcf: host.put('review.bcf', (await bcfFile(DUCT, painted)).content),
  });
  const issues = issuesOf(app);
  await app.goto(`?${query}&topic=${painted.guid}`);
  await expectHues(app, 'red', 'yellow');
  const link = await app.share();

  const context = await page.context().browser()!.newContext();
  const other = new App(await context.newPage(), app.url);
  await other.page.goto(link);
  await expect(issuesOf(other).row('Painted')).toHaveAttribute('aria-selected', 'true');
  await expectHues(other, 'red', 'yellow');
  await context.close();

  await issues.row('Duct').click();
  await app.button('Delete the issue').click();
  await expect(page.getByText('Deleted the issue.')).toBeVisible();
  await page.reload();
  await expect(page.getByText(/^review.bcf has 2 issues/)).toBeVisible();
  await expect(issues.rows).toHaveText([/Painted/]);
});

test('IDS failures become topics with pictures once, and save as a workbook', async ({ app }) => {
  const simple = (name, value) => `<${name}><simpleValue>${value}</simpleValue></${name}>`;
  const content = `<ids xmlns="http://standards.buildingsmart.org/IDS"><info><title>Tags</title></info><specifications>
    <specification name="Tagged" ifcVersion="IFC4"><applicability maxOccurs="unbounded"><entity>${simple('name', 'IFCCOLUMN')}</entity></applicability>
    <requirements><attribute>${simple('name', 'Tag')}</attribute></requirements></specification></specifications></ids>`;
  const issues = issuesOf(app);
  await nameAuthor(app);
  await app.open(await twoBlocks(), { name: 'tags.ids', content });
  const sheets = await textsInZip((await savedAs(app, 'Report', 'Excel workbook')).content);
  expect(Object.values(sheets).join()).toMatch(/Must have the attribute Tag.*Green block/s);
  const [saved] = (await readBcf((await savedAs(app, 'Report', 'BCF 2.1')).content)).bcf.topics;
  expect(saved.viewpoints).toMatchObject([{ camera: {}, selected: [{}], snapshot: expect.any(Blob) }]);
  await expectHues(app, 'red', 'green');

  await app.button('Make issues').click();
  await expect(issues.row('Tagged: Must have the attribute Tag').locator('img')).toBeVisible();
  await issues.choose('Status', 'Closed');
  await app.coordination('IDS');
  await app.button('Make issues').click();
  await expect(issues.rows).toHaveText([/Tagged.*Closed/]);
  await issues.rows.click();
  await expect(app.properties).toContainText('Green block');
  const report = new TextDecoder().decode((await savedAs(app, 'Save', 'HTML page')).content);
  expect(report).toMatch(/Tagged.*<img [^>]*data:image\/png/s);
});

test('of 2,000 topics, only the rows in view are drawn', async ({ app, page }) => {
  const viewpoints = [testViewpoint({ snapshot: greyPng(64, 40) })];
  await app.pick(
    await bcfFile(...Array.from({ length: 2000 }, (_, at) => testTopic(`Topic ${at + 1}`, { viewpoints }))),
  );
  const issues = issuesOf(app);
  await issues.rows.first().click();
  await page.keyboard.press('End');
  await expect(issues.panel).toContainText('2,000 of 2,000');
  await expect(issues.row('Topic 2000').locator('img')).toHaveJSProperty('naturalWidth', 64);
  expect(await issues.rows.count()).toBeLessThan(30);
});

test('the topics that a release kept on the device open whole', async ({ app }) => {
  await app.goto();
  await storeReleased(app.page, 'topics/version-1.json');
  await app.open(await twoBlocks());
  await app.coordination('Issues');
  const issues = issuesOf(app);
  await expect(issues.rows).toHaveText([/Everything.*High.*Fire · Structure/, /Other/, /Green block alone/]);
  await issues.row('Green block alone').click();
  await expectHues(app, 'green');

  const { bcf, warnings } = await readBcf((await savedAs(app, 'Save', 'BCF 3.0')).content);
  expect(warnings).toEqual([]);
  expect(bcf).toMatchObject({ project: { name: 'House' }, documents: [{ name: 'detail.pdf' }], files: [{}] });
  expect(bcf.topics[0]).toMatchObject({ serverId: 'A-17', comments: [{ text: 'See the plan.' }], files: [{}, {}] });
  expect(bcf.topics[2].viewpoints[0].snapshot.size).toBeGreaterThan(1000);
});
