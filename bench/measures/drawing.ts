import type { Bench, Finding } from '../bench';
import { inNewBrowser } from '../browser';
import { framesDuring, open } from '../lintel-page';

const MAX_DRAW_CALLS = 300;

export async function measureDrawCalls(bench: Bench): Promise<Finding[]> {
  const frames = await inNewBrowser(bench.sites.lintel, bench.timeLimit, (page) =>
    framesDuring(page, () => open(page, bench.pathOf('campus25'))),
  );
  const { calls } = frames.at(-1)!;
  const measure = 'campus25: draw calls, all in view';
  return [{ measure, result: String(calls), target: `≤ ${MAX_DRAW_CALLS}`, holds: calls <= MAX_DRAW_CALLS }];
}
