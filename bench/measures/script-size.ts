import { gzipSync } from 'node:zlib';
import type { Bench, Finding } from '../bench';
import { inNewBrowser, OPEN_FOR_MS } from '../browser';

const MAX_KILOBYTES = 400;

async function gzippedKilobytes(urls: Set<string>): Promise<number> {
  let kilobytes = 0;
  for (const url of urls) kilobytes += gzipSync(await (await fetch(url)).arrayBuffer()).length / 1000;
  return kilobytes;
}

/** The script that the empty page fetches, and what it has fetched once it has warmed its workers in the background. */
export async function measureScriptSize({ sites, timeLimit }: Bench): Promise<Finding[]> {
  const [page, all] = [new Set<string>(), new Set<string>()];
  await inNewBrowser('about:blank', timeLimit, async (tab) => {
    let isIdle = false;
    tab.on('request', (request) => {
      if (!/\.(js|wasm)$/.test(request.url())) return;
      all.add(request.url());
      isIdle ||= request.url().includes('model-worker');
      if (!isIdle) page.add(request.url());
    });
    await tab.goto(sites.lintel);
    await tab.waitForTimeout(OPEN_FOR_MS.warm);
  });
  const kilobytes = await gzippedKilobytes(page);
  return [
    {
      measure: 'script of the empty page, gzipped',
      result: `${kilobytes.toFixed(0)} KB`,
      target: `≤ ${MAX_KILOBYTES} KB`,
      holds: kilobytes <= MAX_KILOBYTES,
    },
    {
      measure: 'the same, with what it fetches while it waits for a file',
      result: `${(await gzippedKilobytes(all)).toFixed(0)} KB`,
    },
  ];
}
