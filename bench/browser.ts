import { setTimeout as sleep } from 'node:timers/promises';
import { chromium, type Page } from '@playwright/test';
import { launchOptions } from '../e2e/support/browser';

export class TimeLimitError extends Error {}

/** How long a page has been open when it is given a file. After a second, no engine has started its workers. */
export const OPEN_FOR_MS = { cold: 1000, warm: 5000 };
export type Start = keyof typeof OPEN_FOR_MS;

const STATE_WAIT_MS = 5000;

/** How far a load got. */
function stateOf(page: Page): Promise<string> {
  return page.evaluate(() => {
    const marks = performance.getEntriesByType('mark').map(({ name }) => name);
    const notices = [...document.querySelectorAll('.load, [role=alert]')].map(({ textContent }) => textContent);
    return [...marks, ...notices].join(', ');
  });
}

/** Runs in a new browser with an empty profile, so that every cache is cold. */
export async function inNewBrowser<T>(
  url: string,
  seconds: number,
  run: (page: Page) => Promise<T>,
  start: Start = 'cold',
): Promise<T> {
  const viewport = { width: 1280, height: 720 };
  const context = await chromium.launchPersistentContext('', { ...launchOptions, viewport, serviceWorkers: 'block' });
  const finished = new AbortController();
  try {
    const page = context.pages()[0];
    page.setDefaultTimeout(0);
    await page.goto(url);
    // The browser's own start-up must not share the cores with what is measured.
    await sleep(OPEN_FOR_MS[start]);
    const overrun = sleep(seconds * 1000, undefined, { signal: finished.signal }).then(async () => {
      const state = await Promise.race([stateOf(page), sleep(STATE_WAIT_MS, 'The page does not answer.')]);
      throw new TimeLimitError(`A run took more than ${seconds} seconds. ${state}`);
    });
    return await Promise.race([run(page), overrun]);
  } finally {
    finished.abort();
    await context.close();
  }
}
