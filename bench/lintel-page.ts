import type { Page } from '@playwright/test';

/** In milliseconds from `lintel:start`. */
export interface LoadTimes {
  tree: number;
  firstGeometry: number;
  firstFrame: number;
  meshed: number;
  ready: number;
  /** Of the main thread, until `ready`; 0 if none reached 50 ms. */
  longestTask: number;
}

/** What the viewer reports after each frame, as the event `lintel:frame`. */
export interface Frame {
  calls: number;
  triangles: number;
  milliseconds: number;
  moving: boolean;
  start: number;
}

/** Waits for a mark, and gives its time in milliseconds since 1970. */
export function untilMark(page: Page, name: string): Promise<number> {
  return page.evaluate(
    (mark) =>
      new Promise<number>((resolve) => {
        new PerformanceObserver((list) => {
          for (const { startTime } of list.getEntriesByName(mark)) resolve(performance.timeOrigin + startTime);
        }).observe({ type: 'mark', buffered: true });
      }),
    `lintel:${name}`,
  );
}

/** Waits until the load is done. The browser keeps the page's long tasks for whoever asks later. */
export async function loadTimes(page: Page): Promise<LoadTimes> {
  const names = ['start', 'tree', 'first-geometry', 'first-frame', 'meshed', 'ready'];
  const [start, ...marks] = await Promise.all(names.map((name) => untilMark(page, name)));
  const [tree, firstGeometry, firstFrame, meshed, ready] = marks.map((time) => time - start);
  const longestTask = await page.evaluate((since) => {
    const observer = new PerformanceObserver(() => undefined);
    observer.observe({ type: 'longtask', buffered: true });
    const tasks = observer
      .takeRecords()
      .filter((task) => performance.timeOrigin + task.startTime + task.duration > since);
    return Math.max(0, ...tasks.map(({ duration }) => duration));
  }, start);
  return { tree, firstGeometry, firstFrame, meshed, ready, longestTask };
}

/** Gives the file to the picker, and waits until it is drawn. */
export async function open(page: Page, path: string, onMeshed?: () => void): Promise<LoadTimes> {
  await page.evaluate(() => performance.clearMarks());
  await page.setInputFiles('#file-input', path);
  await untilMark(page, 'meshed').then(onMeshed);
  return loadTimes(page);
}

/** Runs an action by its label, through the command palette. */
export async function runCommand(page: Page, label: string): Promise<void> {
  await page.keyboard.press('ControlOrMeta+k');
  await page.getByRole('combobox', { name: 'Command' }).fill(label);
  await page.getByRole('option', { name: label, exact: true }).click();
}

/** The frames that are drawn while `act` runs. */
export async function framesDuring(page: Page, act: () => Promise<unknown>): Promise<Frame[]> {
  const frames = await page.evaluateHandle(() => {
    const seen: Frame[] = [];
    addEventListener('lintel:frame', (event) => seen.push((event as CustomEvent<Frame>).detail));
    return seen;
  });
  await act();
  return frames.jsonValue();
}

/** Waits until what was just asked for has reached the view, and the view is drawn at its best. */
export async function settle(page: Page): Promise<void> {
  await page.waitForTimeout(400);
  await page.locator('canvas[data-drawn]').waitFor();
}
