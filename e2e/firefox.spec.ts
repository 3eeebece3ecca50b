import { expect, test as base } from '@playwright/test';
import type { Page } from 'puppeteer-core';
import './support/test.ts';
import { startFirefox } from '../scripts/start-firefox.mjs';
import { huesIn } from './support/hues.ts';
import { serveApp, serveModels } from './support/servers.ts';
import { twoBlocks } from './support/two-blocks.ts';

const test = base.extend<{ firefox: { page: Page; url: string } }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  firefox: async ({}, use) => {
    const [{ browser, stop }, server] = await Promise.all([startFirefox(), serveApp()]);
    const page = await browser.newPage();
    page.setDefaultTimeout(90_000);
    const faults: string[] = [];
    page.on('pageerror', (error) => faults.push(String(error)));
    await use({ page, url: server.url });
    await stop();
    server.close();
    expect(faults).toEqual([]);
  },
});

const textOf = (page: Page, selector: string) =>
  page.evaluate((wanted) => document.querySelector(wanted)?.textContent ?? '', selector);
const expectText = (page: Page, selector: string, text: string) =>
  expect.poll(() => textOf(page, selector)).toContain(text);
const PROPERTIES = '[aria-label=Properties]';

async function drop(page: Page, { name, content }) {
  await page.waitForSelector('main');
  await page.evaluate(
    (fileName, bytes) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([new Uint8Array(bytes)], fileName));
      for (const type of ['dragenter', 'dragover', 'drop'])
        document
          .querySelector('main')!
          .dispatchEvent(new DragEvent(type, { dataTransfer, bubbles: true, cancelable: true }));
    },
    name,
    [...content],
  );
}

/** Waits until the 3D view shows just these hues, and gives where each is. */
async function expectHues(page: Page, ...hues: string[]) {
  await page.waitForFunction(() => performance.getEntriesByName('lintel:ready').length > 0);
  const patches = async () => {
    const clip = (await (await page.waitForSelector('canvas[data-drawn]'))!.boundingBox())!;
    return huesIn(Buffer.from(await page.screenshot({ clip })), clip);
  };
  await expect.poll(async () => Object.keys(await patches())).toEqual(hues);
  return patches();
}

/** Hides the green block, selects the red one, and gives the link to that. */
async function clickAndShare(page: Page) {
  const { green } = await expectHues(page, 'red', 'green');
  await page.mouse.click(green.x, green.y);
  await expectText(page, PROPERTIES, 'Green block');
  await page.click('button[aria-label=Hide]');
  const { red } = await expectHues(page, 'red');
  await page.mouse.click(red.x, red.y);
  await expectText(page, PROPERTIES, 'REI 90');
  await page.click('.share > button');
  await expectText(page, '.share', 'Link copied');
  return page.$eval('input[aria-label=Link]', (input) => input.value);
}

async function expectSharedView(page: Page) {
  await expectText(page, PROPERTIES, 'REI 90');
  await expectText(page, '[aria-label="In effect"]', '1 hidden');
  await expectHues(page, 'blue');
}

test('in Firefox: drop a model, click it, share the view, and open the link with a copy', async ({ firefox }) => {
  const { page, url } = firefox;
  const file = await twoBlocks();
  await page.goto(url);
  await drop(page, file);
  const link = await clickAndShare(page);

  await page.goto('about:blank');
  await page.goto(link);
  await expectText(page, 'h1', 'Drop your copy of blocks.ifc');
  await drop(page, file);
  await expectSharedView(page);
});

test('in Firefox: the link to a hosted model opens it with the view', async ({ firefox: { page, url } }) => {
  const host = await serveModels();
  try {
    await page.goto(`${url}?model=${host.put('blocks.ifc', (await twoBlocks()).content)}`);
    const link = await clickAndShare(page);
    await page.goto('about:blank');
    await page.goto(link);
    await expectSharedView(page);
  } finally {
    host.close();
  }
});
