import { statSync } from 'node:fs';
import { median, medians, megabytes, millis, ratio, seconds, type Bench, type Finding } from '../bench';
import type { Start } from '../browser';
import type { ModelName } from '../models';
import { openInLintel, openInPeer, type Opening, type PeerResult } from '../open-once';
import type { PeerName } from '../peer-names';
import { table } from '../report';

interface ModelResult {
  model: ModelName;
  start: Start;
  size: number;
  runs: number;
  lintel: Opening;
  peers: Map<PeerName, PeerResult>;
}

/** Of `meshed`, to bare web-ifc. Other models must only be faster than it. */
const MESHED_TARGETS: Partial<Record<ModelName, number>> = {
  office: 0.7,
  restaurant: 0.5,
  campus25: 0.35,
  campus120: 0.35,
};
const WITH_WARM_START: ModelName[] = ['office', 'restaurant', 'campus25'];
/** From these sizes on, a model is opened once, and then by Lintel alone. */
const ONCE_FROM_BYTES = { cold: 200e6, warm: 20e6 };
const ALONE_FROM_BYTES = 900e6;
const LONG_TASK_MS = 50;
const LONGEST_TASK_MS = 100;

const describe = (result?: PeerResult): string => (typeof result === 'number' ? seconds(result) : (result ?? ''));
const describeTask = (task: number): string => (task > 0 ? millis(task) : `< ${millis(LONG_TASK_MS)}`);

/** Lintel and the peers take turns, so that a slow spell of the machine falls on all. */
async function measureModel(bench: Bench, model: ModelName, start: Start): Promise<ModelResult> {
  const path = bench.pathOf(model);
  const { size } = statSync(path);
  const runs = size < ONCE_FROM_BYTES[start] ? bench.runs : 1;
  const rivals = bench.peers.filter((peer) => size < ALONE_FROM_BYTES && (start === 'cold' || peer === 'web-ifc'));
  const ours: Opening[] = [];
  const theirs = new Map<PeerName, PeerResult[]>(rivals.map((peer) => [peer, []]));
  while (ours.length < runs) {
    ours.push(await openInLintel(bench, path, start));
    for (const [peer, results] of theirs) {
      if (!results.some((result) => typeof result === 'string'))
        results.push(await openInPeer(bench, peer, path, start));
    }
    const latest = [...theirs].map(([peer, results]) => `, ${peer} ${describe(results.at(-1))}`);
    console.error(`${model}, ${start}: Lintel ${seconds(ours.at(-1)!.meshed)}${latest.join('')}`);
  }
  const summary = (results: PeerResult[]): PeerResult =>
    results.find((result) => typeof result === 'string') ?? median(results as number[]);
  const peers = new Map([...theirs].map(([peer, results]) => [peer, summary(results)]));
  return { model, start, size, runs, lintel: medians(ours), peers };
}

function findingsOf({ model, start, size, lintel, peers }: ModelResult, timeLimit: number): Finding[] {
  // A peer that passed the limit took at least that long.
  const timeOf = (result?: PeerResult): number => (result === 'over the limit' ? timeLimit * 1000 : Number(result));
  const bare = timeOf(peers.get('web-ifc'));
  const others = [...peers].flatMap(([peer, result]) => (peer === 'web-ifc' ? [] : timeOf(result) || []));
  const findings: Finding[] = [];
  const add = (measure: string, ours: number, base: number, limit: number, format = seconds): void => {
    if (Number.isFinite(base)) findings.push(ratio(`${model}, ${start}: ${measure}`, [ours, base], limit, format));
  };
  add('meshed, to bare web-ifc', lintel.meshed, bare, MESHED_TARGETS[model] ?? 1);
  add('meshed, to the fastest other peer', lintel.meshed, Math.min(...others), 0.5);
  if (model === 'campus25') {
    add('tree, to bare web-ifc', lintel.tree, bare, 0.25);
    add('first frame, to bare web-ifc', lintel.firstFrame, bare, 0.25);
    add('processor time on the model thread, to all', lintel.modelThread, lintel.allThreads, 0.15);
  }
  if (model === 'campus120') add('peak memory, to the file', lintel.peakMemory, size, 2.5, megabytes);
  return findings;
}

function growthFindings(results: ModelResult[]): Finding[] {
  const [small, large] = ['campus12', 'campus120'].map((name) => results.find(({ model }) => model === name)?.lintel);
  if (!small || !large) return [];
  return [
    ratio('ten times the size: time', [large.meshed, small.meshed], 11, seconds),
    ratio('ten times the size: memory above the empty page', [large.addedMemory, small.addedMemory], 11, megabytes),
  ];
}

function timesTable(results: ModelResult[], peerNames: PeerName[]): string {
  const head = [
    'model',
    'size',
    'start',
    'runs',
    'tree',
    'first frame',
    'meshed',
    'ready',
    'longest task',
    'peak memory',
  ];
  const rows = results.map(({ model, start, size, runs, lintel, peers }) => [
    ...[model, megabytes(size), start, String(runs)],
    ...[lintel.tree, lintel.firstFrame, lintel.meshed, lintel.ready].map(seconds),
    describeTask(lintel.longestTask),
    megabytes(lintel.peakMemory),
    ...peerNames.map((peer) => describe(peers.get(peer))),
  ]);
  return table([...head, ...peerNames], rows);
}

export async function measureOpening(bench: Bench): Promise<Finding[]> {
  const results: ModelResult[] = [];
  const failures: Finding[] = [];
  for (const model of bench.models) {
    try {
      const cold = await measureModel(bench, model, 'cold');
      results.push(cold);
      bench.meshedFromDisk.set(model, cold.lintel.meshed);
      if (WITH_WARM_START.includes(model)) results.push(await measureModel(bench, model, 'warm'));
    } catch (error) {
      failures.push({ measure: `${model} opens`, result: (error as Error).message.split('\n')[0], holds: false });
    }
  }
  console.log(timesTable(results, bench.peers));
  const longest = Math.max(...results.map(({ lintel }) => lintel.longestTask));
  return [
    ...results.flatMap((result) => findingsOf(result, bench.timeLimit)),
    ...failures,
    ...growthFindings(results),
    {
      measure: 'longest main-thread task, any model',
      result: describeTask(longest),
      target: `≤ ${millis(LONGEST_TASK_MS)}`,
      holds: longest <= LONGEST_TASK_MS,
    },
  ];
}
