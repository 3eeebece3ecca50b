import { inLintel, medians, megabytes, ratio, seconds, type Bench, type Finding } from '../bench';
import { inNewBrowser } from '../browser';
import { open, runCommand } from '../lintel-page';
import { PageProcess } from '../page-process';

const ROUNDS = 10;
/** By then the compiled code and the allocator's pools have grown to their size. */
const WARM_ROUNDS = 3;
const STORE_MS = 6000;

/** The second opening is in a page loaded anew, so that it gains only from the cache on the device. */
export async function measureCache(bench: Bench): Promise<Finding[]> {
  const findings: Finding[] = [];
  for (const model of bench.models.filter((name) => name === 'restaurant' || name === 'campus25')) {
    const runs = await inLintel(bench, async (page) => {
      const first = await open(page, bench.pathOf(model));
      await page.waitForTimeout(STORE_MS);
      await page.goto('about:blank');
      await page.goto(bench.sites.lintel);
      await page.waitForTimeout(1000);
      return { first: first.meshed, again: (await open(page, bench.pathOf(model))).meshed };
    });
    const { first, again } = medians(runs);
    findings.push(ratio(`${model}: opened again, to the first time`, [again, first], 0.3, seconds));
  }
  return findings;
}

export async function measureRounds(bench: Bench): Promise<Finding[]> {
  const memory = await inNewBrowser(bench.sites.lintel, bench.timeLimit * 2, async (page) => {
    const session = await page.context().newCDPSession(page);
    const afterClosing: number[] = [];
    while (afterClosing.length < ROUNDS) {
      await open(page, bench.pathOf('restaurant'));
      await runCommand(page, 'Close all models');
      await page.waitForTimeout(1000);
      await session.send('HeapProfiler.collectGarbage');
      afterClosing.push((await PageProcess.of(page)).memory('VmRSS'));
    }
    return afterClosing;
  });
  console.error(`memory after each round: ${memory.map(megabytes).join(', ')}`);
  const measure = `restaurant: memory after ${ROUNDS} rounds of opening and closing, to that after ${WARM_ROUNDS}`;
  return [ratio(measure, [memory[ROUNDS - 1], memory[WARM_ROUNDS - 1]], 1.1, megabytes)];
}
