import { App, SAMPLE } from './support/app.ts';
import { serveApp } from './support/servers.ts';
import { expect, test } from './support/test.ts';

test.use({ serviceWorkers: 'allow' });

const controlled = () => navigator.serviceWorker.controller !== null;

/** Asks the browser to look for a new release, and gives what became of it. */
async function update() {
  const { installing } = await (await navigator.serviceWorker.ready).update();
  while (installing?.state === 'installing')
    await new Promise((resolve) => installing.addEventListener('statechange', resolve));
  return installing?.state;
}

/** Chromium lets a new release take over only once the old one is idle, and the workers fetch scripts as they warm up. */
async function whenNothingIsFetched(context) {
  const isFetching = () =>
    context.waitForEvent('request', { timeout: 3000 }).then(
      () => true,
      () => false,
    );
  while (await isFetching());
}

test('the app works offline, and an update comes whole or not at all', async ({ page, context }) => {
  let release = 'first';
  const server = await serveApp(0, (path, body) => {
    if (release === 'first') return body;
    if (path === 'service-worker.js') return String(body).replace(/"version":"\w+"/, `"version":"${release}"`);
    if (path !== 'index.html') return body;
    const page = String(body).replace('<html', `<html data-release="${release}"`);
    return release === 'torn' ? page.replace(/assets\/index-[\w-]+\.js/, 'assets/index-other.js') : page;
  });
  const app = new App(page, server.url);
  await app.goto();
  await expect.poll(() => page.evaluate(controlled)).toBe(true);
  const session = await context.newCDPSession(page);
  expect((await session.send('Page.getAppManifest')).errors).toEqual([]);

  release = 'torn';
  expect(await page.evaluate(update)).toBe('redundant');
  release = 'second';
  expect(await page.evaluate(update)).toBe('installed');
  await page.reload();
  await expect(page.getByText('A new version of Lintel is ready')).toBeVisible();
  await expect(page.locator('html')).not.toHaveAttribute('data-release');
  await whenNothingIsFetched(context);
  await app.button('Reload').click();
  await expect(page.locator('html')).toHaveAttribute('data-release', 'second');
  await expect.poll(() => page.evaluate(() => caches.keys())).toEqual([expect.stringMatching(/ second$/)]);

  server.close();
  await page.reload();
  await app.button('Open the sample').click();
  await app.ready();
  await app.row('Ground floor').click();
  await expect(app.properties).toContainText('IfcBuildingStorey');
});

test('a tab that stays at the reload prompt can still load the rest of its release', async ({ page }) => {
  let isUpdated = false;
  // The second release has other names for its scripts, and the host no longer has those of the first.
  const server = await serveApp(0, (path, body) => {
    if (!isUpdated) return body;
    if (path.startsWith('assets/')) return 'throw new Error("This file is gone.")';
    if (path !== 'service-worker.js') return body;
    return String(body)
      .replace(/"version":"\w+"/, '"version":"second"')
      .replace(/"files":\[.*?]/, '"files":["index.html"]');
  });
  const app = new App(page, server.url);
  await app.open(SAMPLE);
  await expect.poll(() => page.evaluate(controlled)).toBe(true);
  await app.row('Ground floor').click();
  await app.button('Edit Name').first().click();
  await app.properties.getByRole('textbox', { name: /^Value/ }).fill('Entrance level');
  await page.keyboard.press('Enter');
  await expect(app.button('1 change')).toBeVisible();

  isUpdated = true;
  expect(await page.evaluate(update)).toBe('installed');
  await whenNothingIsFetched(page.context());
  const stayed = page.waitForEvent('dialog').then((prompt) => prompt.dismiss());
  await app.button('Reload').click({ noWaitAfter: true });
  await stayed;
  await expect.poll(() => page.evaluate(() => navigator.serviceWorker.controller?.state)).toBe('activated');
  expect(await page.evaluate(() => caches.keys())).toHaveLength(2);

  const [download] = await Promise.all([page.waitForEvent('download'), app.run('Save as ifcZIP')]);
  expect(download.suggestedFilename()).toBe('sample.ifczip');
  server.close();
});
