import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { Option, program } from 'commander';
import type { Bench, Finding } from './bench';
import { inNewBrowser } from './browser';
import { measureChecks } from './measures/checks';
import { measureClashes } from './measures/clashes';
import { measureComparing } from './measures/comparing';
import { measureCuts } from './measures/cuts';
import { measureDrawCalls } from './measures/drawing';
import { measureLinks } from './measures/links';
import { measureOpening } from './measures/opening';
import { measureOrbit } from './measures/orbit';
import { measureCache, measureRounds } from './measures/reopening';
import { measureResponse } from './measures/response';
import { measureScriptSize } from './measures/script-size';
import { measureTopics } from './measures/topics';
import { MODEL_NAMES, modelPath, TARGET_MODELS, type ModelName } from './models';
import { PEER_NAMES, type PeerName } from './peer-names';
import { findingsTable, hardware } from './report';
import { buildSites, serveSites } from './sites';

const FOLDER = fileURLToPath(new URL('.', import.meta.url));
const MEASURES: Record<string, (bench: Bench) => Promise<Finding[]>> = {
  opening: measureOpening,
  links: measureLinks,
  cuts: measureCuts,
  orbit: measureOrbit,
  script: measureScriptSize,
  cache: measureCache,
  'draw-calls': measureDrawCalls,
  response: measureResponse,
  rounds: measureRounds,
  checks: measureChecks,
  comparing: measureComparing,
  clashes: measureClashes,
  topics: measureTopics,
};

/** What runs unless more or less is asked for. */
const USUAL = {
  model: TARGET_MODELS,
  peer: ['web-ifc'] as const,
  measure: ['opening', 'links', 'cuts', 'orbit', 'script'],
};
const ALL = { model: MODEL_NAMES, peer: PEER_NAMES, measure: Object.keys(MEASURES) };

interface Options {
  all?: boolean;
  model?: ModelName[];
  peer?: (PeerName | 'none')[];
  measure?: string[];
  build: boolean;
  runs: number;
  timeLimit: number;
  campuses: string;
}

const several = (name: string, choices: readonly string[]): Option =>
  new Option(`--${name} <names...>`, `only these ${name}s`).choices(choices);

program
  .name('npm run bench --')
  .description("Runs Lintel's production build and its peers in Chromium, in turn, and prints medians.")
  .argument('<data>', 'the folder of reference data, which holds models/ and large/')
  .option('--all', 'every model, peer and measure')
  .addOption(several('model', MODEL_NAMES))
  .addOption(several('peer', [...PEER_NAMES, 'none']))
  .addOption(several('measure', Object.keys(MEASURES)))
  .option('--runs <count>', 'how many runs give a median', Number, 3)
  .option('--time-limit <seconds>', 'for one run', Number, 90)
  .option('--campuses <folder>', 'where the generated campuses are kept', `${FOLDER}campuses`)
  .option('--no-build', 'use the builds that are there')
  .parse();

const [data] = program.args;
const options = program.opts<Options>();
const { model: models, peer, measure, runs, timeLimit, campuses } = { ...(options.all ? ALL : USUAL), ...options };
if (!existsSync(modelPath('office', data, campuses))) program.error(`${data} does not hold the reference models.`);
const peers = peer.filter((name) => name !== 'none');
if (peers.length > 0 && !existsSync(`${FOLDER}node_modules/web-ifc-three`)) {
  execSync('npm ci --ignore-scripts', { cwd: FOLDER, stdio: ['ignore', process.stderr, process.stderr] });
}

if (options.build) await buildSites(peers.length > 0);
const sites = await serveSites();
try {
  const pathOf = (name: ModelName | number): string => modelPath(name, data, campuses);
  const bench: Bench = { sites, models, peers, runs, timeLimit, pathOf, meshedFromDisk: new Map() };
  const version = await inNewBrowser('about:blank', timeLimit, async (page) => page.context().browser()!.version());
  console.log(`${hardware(version)}. Each run is limited to ${timeLimit} s.\n`);
  const findings: Finding[] = [];
  for (const name of measure) {
    const failed = (error: Error): Finding[] => [{ measure: name, result: error.message.split('\n')[0], holds: false }];
    findings.push(...(await MEASURES[name](bench).catch(failed)));
  }
  console.log(findingsTable(findings));
  console.error(`The benchmark took ${Math.round(process.uptime())} s.`);
} finally {
  await sites.close();
}
