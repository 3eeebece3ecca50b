import type { Bench } from './bench';
import { inNewBrowser, TimeLimitError, type Start } from './browser';
import { open, type LoadTimes } from './lintel-page';
import { PageProcess } from './page-process';
import type { PeerName, PeerPage } from './peer-names';

export interface Opening extends LoadTimes {
  peakMemory: number;
  /** What the peak adds to the empty page. */
  addedMemory: number;
  /** Processor time from the choice of the file to `meshed`: of the page with all its workers, and of the model worker. */
  allThreads: number;
  modelThread: number;
}

/** Milliseconds, or why there are none. */
export type PeerResult = number | 'over the limit' | 'failed';

export function openInLintel(bench: Bench, path: string, start: Start): Promise<Opening> {
  return inNewBrowser(
    bench.sites.lintel,
    bench.timeLimit,
    async (page) => {
      const renderer = await PageProcess.of(page);
      const [empty, before] = [renderer.memory('VmRSS'), renderer.processorTime()];
      if (start === 'cold' && page.workers().length > 0) console.error('  A worker ran before a cold start.');
      let after = before;
      const times = await open(page, path, () => (after = renderer.processorTime()));
      const peakMemory = renderer.memory('VmHWM');
      const [allThreads, modelThread] = [after.all - before.all, after.modelThread - before.modelThread];
      return { ...times, peakMemory, addedMemory: peakMemory - empty, allThreads, modelThread };
    },
    start,
  );
}

export function openInPeer(
  { sites, timeLimit }: Bench,
  peer: PeerName,
  path: string,
  start: Start,
): Promise<PeerResult> {
  return inNewBrowser(
    `${peer === 'ifc-lite' ? sites.isolatedPeers : sites.peers}#${start}`,
    timeLimit,
    async (page) => {
      await page.setInputFiles('input', path);
      return page.evaluate((name) => (window as unknown as { peers: PeerPage }).peers.timeOpening(name), peer);
    },
    start,
  ).catch((error: Error) => {
    if (error instanceof TimeLimitError) return 'over the limit';
    console.error(`  ${peer}: ${error.message.split('\n')[0]}`);
    return 'failed';
  });
}
