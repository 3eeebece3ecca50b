// Measures one generated model in a process of its own: measure-one.ts MAKER KIND SIZE
import { execFileSync } from 'node:child_process';
import type * as Library from '../../src/library/index.node';
import { editOne, OPERATIONS, wallsOf } from './operations';
import { tunnelModel } from './tunnel';

const WARM_UP_SIZE = 200;
const EDITS = 20;

const [maker, kind, sizeText] = process.argv.slice(2);
const built = new URL('../../dist/node/library.js', import.meta.url);
const { openModel } = (await import(built.href)) as typeof Library;

async function processorTime(work: () => unknown): Promise<number> {
  const start = process.cpuUsage();
  await work();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000;
}

async function timeEdits(bytes: Uint8Array): Promise<number> {
  const model = await openModel(bytes);
  const walls = wallsOf(model);
  // The first edit builds the indexes that the later ones keep.
  await editOne(model, walls[0], 0);
  const total = await processorTime(async () => {
    for (let round = 1; round <= EDITS; round++) await editOne(model, walls[round % walls.length], round);
  });
  return total / EDITS;
}

/** A tenth of a metre for each unit of size, so that the large one is a kilometre long. */
async function measureTunnel(size: number): Promise<Record<string, number>> {
  const bytes = tunnelModel(size / 10);
  return { shapes: await processorTime(async () => (await openModel(bytes)).measure()) };
}

async function measure(size: number): Promise<Record<string, number>> {
  if (kind === 'tunnel') return measureTunnel(size);
  const bytes = execFileSync(process.execPath, [maker, kind, String(size)], { maxBuffer: Infinity });
  const times: Record<string, number> = {};
  for (const [name, operation] of Object.entries(OPERATIONS)) {
    times[name] = await processorTime(async () => operation(await openModel(bytes), size));
  }
  return { ...times, 'one edit': await timeEdits(bytes) };
}

// Loading the code and the schema would otherwise flatter the small model.
await measure(WARM_UP_SIZE);
const times = await measure(Number(sizeText));
console.log(JSON.stringify({ times, peakBytes: process.resourceUsage().maxRSS * 1024 }));
