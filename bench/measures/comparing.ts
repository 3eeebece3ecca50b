import type { Page } from '@playwright/test';
import { inLintel, medians, ratio, seconds, type Bench, type Finding } from '../bench';
import { open } from '../lintel-page';
import { reviseCampus } from '../revise';

interface CompareTimes {
  /** Of both versions, each until it is meshed. */
  opening: number;
  comparing: number;
}

/** Copies of the office. */
const [SMALL, TEN_TIMES, CAMPUS] = [2, 20, 25];

/** The time that the dialog waits for an answer is no part of opening. */
async function openAndCompare(page: Page, oldPath: string, newPath: string, edits: number): Promise<CompareTimes> {
  const old = await open(page, oldPath);
  const opened = open(page, newPath);
  const choice = page.getByRole('dialog').getByRole('button', { name: 'Compare', exact: true });
  await choice.waitFor();
  const asked = await page.evaluate(() => performance.now());
  await choice.dispatchEvent('click');
  const waited = (await page.evaluate(() => performance.now())) - asked;
  const now = await opened;
  const summary = await page.getByRole('region', { name: 'Changes' }).getByRole('status').innerText();
  if (!summary.startsWith(`0 added, 0 removed, ${edits} changed`)) throw new Error(`${edits} edits gave: ${summary}`);
  const comparing = await page.evaluate(
    () => performance.measure('comparing', 'lintel:compare-start', 'lintel:compared').duration,
  );
  return { opening: old.meshed + now.meshed - waited, comparing };
}

export async function measureComparing(bench: Bench): Promise<Finding[]> {
  const time = async (copies: number, newGuids: boolean): Promise<CompareTimes> => {
    const oldPath = bench.pathOf(copies);
    const newPath = oldPath.replace(/\.ifc$/, '-revised.ifc');
    const edits = reviseCampus(oldPath, newPath, newGuids);
    return medians(await inLintel(bench, (page) => openAndCompare(page, oldPath, newPath, edits)));
  };
  const { comparing, opening } = await time(CAMPUS, false);
  const findings = [ratio('campus25: comparing with 1% changed, to opening both', [comparing, opening], 1, seconds)];
  for (const newGuids of [false, true]) {
    const [small, large] = [await time(SMALL, newGuids), await time(TEN_TIMES, newGuids)];
    const measure = `comparing ten times the elements${newGuids ? ', every GlobalId new' : ''}`;
    findings.push(ratio(measure, [large.comparing, small.comparing], 12, seconds));
  }
  return findings;
}
