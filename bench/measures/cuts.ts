import type { Page } from '@playwright/test';
import { ratio, seconds, type Bench, type Finding } from '../bench';
import { inNewBrowser } from '../browser';
import { framesDuring, open, runCommand, settle } from '../lintel-page';

const COMMANDS = { 'a cut': 'Cut across X', 'a storey plan': 'Storey plan' };

/** From the click on the command to the end of the first frame at rest, which has its caps, and of the last. */
async function timeCommand(page: Page, label: string): Promise<{ first: number; best: number }> {
  const click = await page.evaluateHandle(() => {
    const seen = { at: 0 };
    addEventListener('pointerup', ({ timeStamp }) => (seen.at = timeStamp), true);
    return seen;
  });
  const frames = await framesDuring(page, async () => {
    await runCommand(page, label);
    await settle(page);
    // A plan asks the worker for its storeys first, and the view may be at rest meanwhile.
    await settle(page);
  });
  const { at } = await click.jsonValue();
  const ends = frames
    .filter(({ start, moving }) => start > at && !moving)
    .map(({ start, milliseconds }) => start + milliseconds - at);
  return { first: ends[0], best: ends.at(-1)! };
}

/** Each is the first in its page, so that neither gains from the other. */
export async function measureCuts(bench: Bench): Promise<Finding[]> {
  const findings: Finding[] = [];
  for (const [name, label] of Object.entries(COMMANDS)) {
    const { meshed, first, best } = await inNewBrowser(bench.sites.lintel, bench.timeLimit, async (page) => {
      await page.emulateMedia({ reducedMotion: 'reduce' });
      return { ...(await open(page, bench.pathOf('campus25'))), ...(await timeCommand(page, label)) };
    });
    findings.push(
      ratio(
        `campus25: ${name} with its caps, to meshed`,
        [first, bench.meshedFromDisk.get('campus25') ?? meshed],
        0.25,
        seconds,
      ),
      { measure: 'the same, until the picture is at its best', result: seconds(best) },
    );
  }
  return findings;
}
