import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { Option, program } from 'commander';
import { table } from '../report';

const KINDS = [
  'elements',
  'sharedSet',
  'properties',
  'sets',
  'assemblies',
  'placements',
  'windows',
  'points',
  'voids',
  'tunnel',
];
/** Ten times the input may take this many times the time and memory. */
const ALLOWED_GROWTH = 12;
const MEASURE_ONE = fileURLToPath(new URL('measure-one.ts', import.meta.url));

interface Measured {
  /** Milliseconds of processor time, by operation. */
  times: Record<string, number>;
  peakBytes: number;
}

program
  .name('npm run bench:growth --')
  .description('Runs the built library on generated models of two sizes, and prints how time and memory grow.')
  .argument('<maker>', 'the path of make-large.mjs')
  .addOption(new Option('--kind <names...>', 'only these kinds of model').choices(KINDS).default(KINDS, 'all'))
  .option('--size <count>', 'of the small model; the large one is ten times that', Number, 1000)
  .parse();

const [maker] = program.args;
const { kind: kinds, size } = program.opts<{ kind: string[]; size: number }>();

function measure(kind: string, count: number): Measured {
  const args = [...process.execArgv, MEASURE_ONE, maker, kind, String(count)];
  return JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8' })) as Measured;
}

function growth(small: number, large: number): string {
  const factor = large / small;
  const text = `${large.toFixed(0)} (×${factor.toFixed(1)})`;
  return factor > ALLOWED_GROWTH ? `**${text}**` : text;
}

const results = kinds.map((kind) => ({ kind, small: measure(kind, size), large: measure(kind, size * 10) }));
const operations = [...new Set(results.flatMap(({ large }) => Object.keys(large.times)))];
const rows = results.map(({ kind, small, large }) => [
  kind,
  ...operations.map((name) => (name in large.times ? growth(small.times[name], large.times[name]) : '')),
  growth(small.peakBytes / 1e6, large.peakBytes / 1e6),
]);
console.log(`Milliseconds of processor time at size ${size * 10}, and the growth from ${size}.`);
console.log(`Growth past ×${ALLOWED_GROWTH} is bold.\n`);
console.log(table(['kind', ...operations, 'peak MB'], rows));
