import type { Page } from '@playwright/test';
import { median, millis, ratio, type Bench, type Finding } from '../bench';
import { inNewBrowser } from '../browser';
import { framesDuring, open, settle, type Frame } from '../lintel-page';
import type { PeerPage } from '../peer-names';

/** The peer takes seconds for each. */
const FULL_PICTURES = 2;
const DRAFTS_PER_TURN = 12;
const PIXELS_PER_DRAFT = 4;

const timeOf = (frames: Frame[]): number => median(frames.map(({ milliseconds }) => milliseconds));
const millions = (count: number): string => `${(count / 1e6).toFixed(2)} million`;

/** Turns the view a little, and lets it come to rest. */
function turn(page: Page, x: number, y: number): Promise<Frame[]> {
  return framesDuring(page, async () => {
    await page.mouse.move(x, y);
    await page.mouse.down();
    for (let step = 2; step < 2 + DRAFTS_PER_TURN; step++) {
      const drawn = page.evaluate(() => new Promise<void>((done) => addEventListener('lintel:frame', () => done())));
      await page.mouse.move(x + step * PIXELS_PER_DRAFT, y);
      await drawn;
    }
    await page.mouse.up();
    await settle(page);
  });
}

/** Both draw the whole model, antialiased, on a canvas of one size, and a frame ends when the GPU has drawn it. */
export async function measureOrbit(bench: Bench): Promise<Finding[]> {
  const path = bench.pathOf('restaurant');
  const { size, turns } = await inNewBrowser(bench.sites.lintel, bench.timeLimit, async (page) => {
    await open(page, path);
    const { x, y, width, height } = (await page.locator('canvas').first().boundingBox())!;
    const frames: Frame[][] = [];
    while (frames.length < FULL_PICTURES) frames.push(await turn(page, x + width / 2, y + height / 2));
    return { size: [Math.round(width), Math.round(height)], turns: frames };
  });
  const full = turns.map((frames) => frames.at(-1)!);
  const draft = {
    measure: 'restaurant: the draft that Lintel draws while the view turns',
    result: millis(timeOf(turns.flat().filter(({ moving }) => moving))),
  };
  if (bench.peers.length === 0) return [{ measure: 'restaurant: a full picture', result: millis(timeOf(full)) }, draft];

  const theirs = await inNewBrowser(bench.sites.peers, bench.timeLimit, async (page) => {
    await page.setInputFiles('input', path);
    return page.evaluate(
      ([width, height, frames]) => (window as unknown as { peers: PeerPage }).peers.timeOrbit(width, height, frames),
      [...size, FULL_PICTURES + 1],
    );
  });
  // Its first frame also uploads the meshes.
  const times: [number, number] = [timeOf(full), median(theirs.times.slice(1))];
  return [
    ratio("restaurant: a full picture from a new angle, to web-ifc-three's", times, 0.5, millis),
    {
      measure: 'the triangles in those pictures',
      result: `${millions(full[0].triangles)} to ${millions(theirs.triangles)}`,
    },
    draft,
  ];
}
