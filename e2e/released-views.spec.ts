import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { casePath, expect, test as base } from './support/test.ts';
import { expectChips, find, partsOf } from './support/view.ts';

const fixture = (path) => readFileSync(new URL(`../fixtures/released/${path}`, import.meta.url));
const HOUSE = gunzipSync(fixture('link/house.ifc.gz'));
const ANNEX = readFileSync(casePath('text-utf8-bom'));

/** `released` gives a fixture's text, with the addresses of this run's servers. */
const test = base.extend<{ released(path: string): string }>({
  released: async ({ app, host }, use) => {
    host.put('house.ifc', HOUSE);
    host.put('annex.ifc', ANNEX);
    await use((path) =>
      fixture(path)
        .toString()
        .trim()
        .replace(/http(:\/\/|%3A%2F%2F)127\.0\.0\.1(:|%3A)\d+/g, host.origin)
        .replace(`${host.origin}/tools/lintel/`, app.url),
    );
  },
});
test.use({ viewport: { width: 1400, height: 800 } });

async function store(app, json) {
  await app.goto();
  await app.page.evaluate((entries) => void Object.assign(localStorage, entries), JSON.parse(json));
}

const expectNoComplaint = (page) => expect(page.locator('.notice-warning, .notice-error')).toHaveCount(0);

/** Every value of the old link is in a link made now. */
async function expectKept(app, link) {
  await expectNoComplaint(app.page);
  expect(await partsOf(await app.share())).toMatchObject(await partsOf(link));
  await app.page.keyboard.press('Escape');
}

async function expectEveryPart(app, link) {
  const { page } = app;
  const chips = page.getByRole('list', { name: 'In effect' });
  for (const label of [
    'isolated, the rest ghosted',
    '2 hidden',
    'Spaces shown',
    'Openings shown',
    '1 model hidden',
    'Coloured by Storey',
    'Only 1 value of the legend',
    '2 cuts',
    'Section box',
    '4 measurements',
    'As on 2026-06-01',
  ])
    await expect(chips).toContainText(label);
  await expect(app.properties).toContainText('South wall');
  await expect(page.getByText('10 found')).toBeVisible();
  await expect(page.getByRole('region', { name: 'Table', exact: true })).toContainText(/South wall.*East wall/);
  await expectKept(app, link);
  await app.button('4 measurements').click();
  await expect(page.getByRole('group', { name: 'Area 3', exact: true })).toContainText('100.00 ft²');
}

test('a link of the first release with every part of the view', async ({ app, page, released }) => {
  const link = released('link/version-1-every-part.txt');
  await page.goto(link);
  await app.ready();
  await expectEveryPart(app, link);
});

test('a link of the first release to a plan and the costs', async ({ app, page, released }) => {
  const link = released('link/version-1-plan-and-cost.txt');
  await page.goto(link);
  await app.ready();
  await expectChips(app, 'Coloured by cost', /plan/i);
  await expect(page.getByRole('group', { name: 'Total of the schedule' })).toContainText('211,711.61');
  await expectKept(app, link);
});

test('a link of the first release to a walk in a local file', async ({ app, page, released }) => {
  const link = released('link/version-1-local-walk.txt');
  await page.goto(link);
  await expect(page.getByRole('heading', { name: 'Drop your copy of house.ifc' })).toBeVisible();
  await app.open({ name: 'house.ifc', content: HOUSE });
  await expect(app.button('Walk')).toHaveAttribute('aria-pressed', 'true');
  await expectKept(app, link);
});

test('a link that names classes, places, a query and hashes', async ({ app, page, released }) => {
  await page.goto(released('link/version-2-short-lists.txt'));
  await app.ready();
  await expectChips(app, '103 isolated', '25 hidden');
  await expect(page.getByRole('contentinfo')).toContainText('33 selected');
  await expect(page.getByRole('region', { name: 'Table', exact: true })).toContainText(/Total\s*33/);
  await expectNoComplaint(page);
});

test('a link with a gap, faces, a room, an edge and an arc', async ({ app, page, released }) => {
  const link = released('link/version-2-measures.txt');
  await page.goto(link);
  await app.ready();
  await expectChips(app, 'Annotations shown', '5 measurements');
  await app.button('5 measurements').click();
  await expect(page.getByRole('region', { name: 'Measure' })).toContainText(
    /R 2.000 m.*90.0°6.000 m.*Width4.000 mDepth3.000 mHeightOpen.*2.700 m.*1.500 m/,
  );
  await expectKept(app, link);
});

test('a saved view of the first release', async ({ app, host, released }) => {
  await store(app, released('saved-views/version-1.json'));
  await app.goto(`?model=${host.origin}/house.ifc&model=${host.origin}/annex.ifc`);
  await app.ready();
  await app.button('Saved views').click();
  await app.button('Every part').click();
  await expectEveryPart(app, released('link/version-1-every-part.txt'));
});

test('the settings and recent links of the first release', async ({ app, page, released }) => {
  await store(app, released('settings/version-1.json'));
  await store(app, released('recent-links/version-1.json'));
  await page.reload();
  await expect(page.locator('html')).toHaveCSS('color-scheme', 'dark');
  const recent = page.getByRole('region', { name: 'Recent links' }).getByRole('button', { name: /^\w+\.ifc/ });
  await expect(recent).toHaveText([/^house\.ifc/, /^annex\.ifc/]);
  await recent.first().click();
  await app.ready();
  await app.button('Measure').click();
  await expect(page.locator('.tool-card').getByRole('button', { name: 'Imperial' })).toBeVisible();
});

/** Puts a value in IndexedDB. In its JSON, `{ Map }` and `{ File }` stand for what JSON cannot hold. */
async function storeInDatabase(app, [database, table, key], json) {
  await app.page.evaluate(
    async ([databaseName, tableName, entryKey, text]) => {
      const revive = (_, value) => {
        if (value?.Map) return new Map(value.Map);
        return value?.File ? new File([value.File.text], value.File.name) : value;
      };
      const done = (request) =>
        new Promise<IDBDatabase>((resolve) => (request.onsuccess = () => resolve(request.result)));
      const opening = indexedDB.open(databaseName);
      opening.onupgradeneeded = () => opening.result.createObjectStore(tableName);
      const entries = (await done(opening)).transaction(tableName, 'readwrite').objectStore(tableName);
      await done(entries.put(JSON.parse(text, revive), entryKey));
    },
    [database, table, key, json],
  );
}

test('the descriptions that the first release kept', async ({ app, page, released }) => {
  await app.goto();
  await storeInDatabase(app, ['lintel-descriptions', 'entries', 'sources'], released('descriptions/version-1.json'));
  await page.reload();
  await app.open({ name: 'house.ifc', content: HOUSE });
  await find(app, 'IfcWall name="Study wall"');
  await expect(app.properties.getByText('It keeps the weather out.')).toBeVisible();
  await app.properties.getByRole('button', { name: 'IfcWall', exact: true }).first().click();
  await expect(page.getByRole('article', { name: 'IfcWall', exact: true })).toContainText('What people call it');
});

test('the place of a tab, with the copy of its local file', async ({ app, page, released }) => {
  const place = released('last-place/version-1.json');
  const [, key] = /key\\":\\"([\w-]+)/.exec(place)!;
  const copy = {
    version: 1,
    file: { File: { name: 'text-utf8-bom.ifc', text: ANNEX.toString() } },
    keptAt: Date.now(),
  };
  await app.goto();
  await storeInDatabase(app, ['lintel-open-files', 'files', key], JSON.stringify(copy));
  // Stored as the next page starts, since a page with no model removes its place.
  await page.addInitScript((entries) => void Object.assign(sessionStorage, entries), JSON.parse(place));
  await page.reload();
  await page.getByRole('button', { name: /^Go on where you were/ }).click();
  await expectChips(app, '10 hidden', 'Coloured by Class');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('2 models');
  await expectNoComplaint(page);
});
