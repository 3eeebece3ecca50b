import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { medians, ratio, seconds, type Bench, type Finding } from '../bench';
import { inNewBrowser } from '../browser';
import { loadTimes, untilMark, type LoadTimes } from '../lintel-page';
import { openInLintel } from '../open-once';
import { table } from '../report';
import { serveSlowly, type SlowHost } from '../slow-host';

const COMMAND = fileURLToPath(new URL('../../dist/node/cli.js', import.meta.url));
const [PLAIN, ZIPPED, PACKED] = ['plain.ifc', 'zipped.ifczip', 'packed.ifczip'];

interface LinkTimes extends LoadTimes {
  download: number;
  meshedAfterLastByte: number;
}

const tenthsOfMegabytes = (bytes: number): string => `${(bytes / 1e6).toFixed(1)} MB`;

function writtenBy(command: 'export' | 'pack', path: string): Uint8Array {
  const folder = mkdtempSync(join(tmpdir(), 'lintel-bench-'));
  try {
    execFileSync(process.execPath, [COMMAND, command, path, '-o', join(folder, 'campus.ifczip')]);
    return readFileSync(join(folder, 'campus.ifczip'));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function openLink(bench: Bench, host: SlowHost, name: string): Promise<LinkTimes> {
  return inNewBrowser('about:blank', bench.timeLimit, async (page) => {
    await page.goto(`${host.app}?model=${host.models}${name}`, { waitUntil: 'commit' });
    const times = await loadTimes(page);
    const { start, end } = host.download;
    return { ...times, download: end - start, meshedAfterLastByte: (await untilMark(page, 'meshed')) - end };
  });
}

/** A reader who has never been to the site follows a link to the 109 MB campus. */
export async function measureLinks(bench: Bench): Promise<Finding[]> {
  const path = bench.pathOf('campus25');
  const files = new Map([
    [PLAIN, readFileSync(path)],
    [ZIPPED, writtenBy('export', path)],
    [PACKED, writtenBy('pack', path)],
  ]);
  const host = await serveSlowly(files);
  const results = new Map<string, LinkTimes>();
  const runsOf = (name: string): number => (name === PACKED ? bench.runs : 1);
  try {
    for (const name of files.keys()) {
      const runs: LinkTimes[] = [];
      while (runs.length < runsOf(name)) runs.push(await openLink(bench, host, name));
      results.set(name, medians(runs));
    }
  } finally {
    host.close();
  }
  const rows = [...results].map(([name, { download, tree, firstFrame, meshed, ready }]) => [
    ...[name, tenthsOfMegabytes(files.get(name)!.length), String(runsOf(name))],
    ...[download, tree, firstFrame, meshed, ready].map(seconds),
  ]);
  console.log(table(['link', 'size', 'runs', 'download', 'tree', 'first frame', 'meshed', 'ready'], rows));

  const [plain, packed] = [results.get(PLAIN)!, results.get(PACKED)!];
  const fromDisk = bench.meshedFromDisk.get('campus25') ?? (await openInLintel(bench, path, 'cold')).meshed;
  const sizes: [number, number] = [files.get(PACKED)!.length, files.get(ZIPPED)!.length];
  return [
    ratio("packed link: first frame, to the plain file's download", [packed.firstFrame, plain.download], 0.1, seconds),
    ratio("packed link: meshed, to the plain file's download", [packed.meshed, plain.download], 0.15, seconds),
    ratio('packed size, to the plain ifcZIP', sizes, 1.25, tenthsOfMegabytes),
    ratio(
      'plain link: meshed after the last byte, to meshed from disk',
      [plain.meshedAfterLastByte, fromDisk],
      0.7,
      seconds,
    ),
  ];
}
