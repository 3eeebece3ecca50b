import type { Page } from '@playwright/test';
import { inLintel, median, medians, megabytes, ratio, seconds, type Bench, type Finding } from '../bench';
import { open, runCommand } from '../lintel-page';
import { idsOfSize, TEN_SPECIFICATIONS } from '../specifications';

const PROGRESS = '[role=progressbar][aria-label=Checking]';
const LARGE_IDS_BYTES = 10e6;

/** From the input event that `act` causes until `selector` has appeared, or has appeared and gone. */
async function timeUntil(
  page: Page,
  selector: string,
  end: 'appeared' | 'gone',
  act: () => Promise<void>,
): Promise<number> {
  const watcher = await page.evaluateHandle(
    ([awaited, when]) => {
      let start = 0;
      let hasAppeared = false;
      for (const type of ['change', 'pointerup']) addEventListener(type, (event) => (start = event.timeStamp), true);
      const time = new Promise<number>((resolve) => {
        new MutationObserver(() => {
          const isThere = document.querySelector(awaited) !== null;
          hasAppeared ||= isThere;
          if (hasAppeared && isThere === (when === 'appeared')) resolve(performance.now() - start);
        }).observe(document.body, { subtree: true, childList: true });
      });
      return { time };
    },
    [selector, end],
  );
  await act();
  return watcher.evaluate(({ time }) => time);
}

function pickIds(page: Page, text: string): Promise<void> {
  return page.setInputFiles('#file-input', { name: 'bench.ids', mimeType: 'text/xml', buffer: Buffer.from(text) });
}

/** Each check runs on a model just opened, so that neither gains from what the other indexed. */
export async function measureChecks(bench: Bench): Promise<Finding[]> {
  const timeCheck = async (start: (page: Page) => Promise<void>): Promise<[number, number]> => {
    const runs = await inLintel(bench, async (page) => {
      const { meshed } = await open(page, bench.pathOf('campus25'));
      return { meshed, check: await timeUntil(page, PROGRESS, 'gone', () => start(page)) };
    });
    return [medians(runs).check, medians(runs).meshed];
  };
  const ids = await timeCheck((page) => pickIds(page, TEN_SPECIFICATIONS));
  const rules = await timeCheck((page) => runCommand(page, 'Validate the model'));
  const large = idsOfSize(LARGE_IDS_BYTES);
  const listed = '[aria-label=Specifications] [role=treeitem]';
  const opened = await inLintel(bench, (page) => timeUntil(page, listed, 'appeared', () => pickIds(page, large)));
  return [
    ratio('campus25: an IDS of ten specifications, to opening', ids, 1, seconds),
    ratio('campus25: validation with all checks, to opening', rules, 3, seconds),
    {
      measure: `an IDS of ${megabytes(large.length)} opens`,
      result: seconds(median(opened)),
      target: 'opens',
      holds: true,
    },
  ];
}
