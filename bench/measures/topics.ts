import { randomBytes } from 'node:crypto';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { encode } from 'fast-png';
import { writeBcf } from '../../src/formats/bcf/write/write-bcf';
import { bcfOf, testComment, testTopic, testViewpoint } from '../../src/testing/bcf';
import { inLintel, medians, megabytes, millis, seconds, type Bench, type Finding } from '../bench';
import { open } from '../lintel-page';

const TOPIC_COUNT = 2000;
/** Noise does not pack, so each picture has about 50 KB. */
const PICTURE = { width: 280, height: 180, channels: 1 };
const LONGEST_TASK_MS = 200;
/** Pins are placed, and the topics are stored, after the list is up. */
const AFTERWARDS_MS = 3000;

async function manyTopics(): Promise<Uint8Array> {
  const snapshot = new Blob([
    new Uint8Array(encode({ ...PICTURE, data: randomBytes(PICTURE.width * PICTURE.height) })),
  ]);
  const topics = Array.from({ length: TOPIC_COUNT }, (_, at) => {
    const viewpoint = testViewpoint();
    viewpoint.camera!.position = [(at % 50) + 0.5, -60, (at / TOPIC_COUNT) * 7];
    return testTopic(`Topic ${at}`, {
      comments: [testComment('See the plan.')],
      viewpoints: [{ ...viewpoint, snapshot }],
    });
  });
  return (await writeBcf(bcfOf(...topics), '2.1')).bytes;
}

async function openTopics(page: Page, path: string): Promise<{ listed: number; longestTask: number }> {
  const tasks = await page.evaluateHandle(() => {
    const durations = [0];
    const observer = new PerformanceObserver((list) =>
      durations.push(...list.getEntries().map(({ duration }) => duration)),
    );
    observer.observe({ type: 'longtask' });
    return durations;
  });
  const start = performance.now();
  await page.setInputFiles('#file-input', path);
  await page.locator('.topic-thumbnail').first().waitFor();
  const listed = performance.now() - start;
  await page.waitForTimeout(AFTERWARDS_MS);
  return { listed, longestTask: Math.max(...(await tasks.jsonValue())) };
}

/** Beside an open model, so that each topic also gets its pin. */
export async function measureTopics(bench: Bench): Promise<Finding[]> {
  const folder = await mkdtemp(join(tmpdir(), 'lintel-bench-'));
  try {
    const [path, bytes] = [join(folder, 'many.bcf'), await manyTopics()];
    await writeFile(path, bytes);
    const runs = await inLintel(bench, async (page) => {
      await open(page, bench.pathOf('office'));
      return openTopics(page, path);
    });
    const { listed, longestTask } = medians(runs);
    const subject = `2,000 topics with pictures (${megabytes(bytes.length)})`;
    return [
      { measure: `${subject}: until they are listed`, result: seconds(listed) },
      {
        measure: `${subject}: the page's longest task`,
        result: millis(longestTask),
        target: `≤ ${millis(LONGEST_TASK_MS)}`,
        holds: longestTask <= LONGEST_TASK_MS,
      },
    ];
  } finally {
    await rm(folder, { recursive: true });
  }
}
