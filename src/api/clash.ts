import { LintelError, type Warning } from '../base/errors';
import type { Matrix } from '../base/matrix';
import { stageOf, type Pace } from '../base/progress';
import {
  CLASH_KINDS,
  GREATEST_CLASH_METRES,
  type Clash,
  type ClashResult,
  type ClashRules,
  type ClashTest,
} from '../check/clash/clash';
import { findClashes } from '../check/clash/find-clashes';
import { clashesToKeep, trackClashes } from '../check/clash/track-clashes';
import { findByGuid } from '../model/elements';
import { gatherTested } from './clash-elements';
import { federateModels, federationWarnings } from './federate';
import type { OpenModel } from './model';
import { readingWarnings } from './info';

export interface ClashSetting {
  /** From each model's world frame to the one that they share. By default, the models are federated. */
  matrices?: readonly Matrix[];
  /** Hears of clashes as they are found, before they are set against the run before. */
  onFound?(clashes: Clash[]): void;
}

export interface ClashTestRun {
  result: ClashResult & { name: string };
  /** The test as the next run needs it. */
  updated: ClashTest;
}

function checkRules(rules: ClashRules, modelCount: number): void {
  for (const name of ['tolerance', 'clearance'] as const) {
    const metres = rules[name];
    if (metres === undefined || (typeof metres === 'number' && metres >= 0 && metres <= GREATEST_CLASH_METRES[name]))
      continue;
    throw new LintelError(
      'usage',
      `The ${name} is in metres, from 0 to ${GREATEST_CLASH_METRES[name]}, and not ${metres}.`,
    );
  }
  const { kinds, clearance, acrossModels } = rules;
  if (kinds && (kinds.length === 0 || !kinds.every((kind) => CLASH_KINDS.includes(kind)))) {
    throw new LintelError('usage', `The kinds of clash are ${CLASH_KINDS.join(', ')}.`);
  }
  if (kinds?.every((kind) => kind === 'clearance') && !clearance) {
    throw new LintelError('usage', 'A test for clearance needs a distance.');
  }
  if (acrossModels && modelCount < 2) throw new LintelError('usage', 'A test across models needs two or more.');
}

/** The clashes between the elements of two queries, in one model or in several that are lined up. */
export async function clashModels(
  models: readonly OpenModel[],
  rules: ClashRules = {},
  { matrices, onFound }: ClashSetting = {},
  pace?: Pace,
): Promise<ClashResult> {
  checkRules(rules, models.length);
  const positions = matrices ? [] : federateModels(models);
  const placed = matrices ?? positions.map(({ matrix }) => matrix);
  const { tested, warnings } = await gatherTested(models, placed, rules, stageOf(pace, 0, 0.4));
  const workers = models.find((model) => model.workers)?.workers;
  return {
    clashes: await findClashes(tested, rules, { workers, onFound }, stageOf(pace, 0.4, 1)),
    gone: [],
    tested: { a: tested.filter(({ isA }) => isA).length, b: tested.filter(({ isB }) => isB).length },
    warnings: [...readingWarnings(models), ...federationWarnings(models, positions), ...warnings],
  };
}

function untestedWarnings(count: number): Warning[] {
  const message = `Earlier clashes of models that are not in this run (${count}) are kept as they were.`;
  return count > 0 ? [{ code: 'clashes-not-tested', message }] : [];
}

/** Runs a saved test, and sets what it finds against what its last run found. */
export async function runClashTest(
  models: readonly OpenModel[],
  test: ClashTest,
  setting?: ClashSetting,
  pace?: Pace,
): Promise<ClashTestRun> {
  const result = await clashModels(models, test, setting, pace);
  const tracked = test.clashes
    ? trackClashes(result.clashes, test.clashes, {
        files: models.map(({ name }) => name ?? null),
        hasGuid: (guid) => models.some(({ file }) => findByGuid(file, guid)),
      })
    : { clashes: result.clashes, gone: [], untested: [] };
  const { clashes, gone, untested } = tracked;
  const warnings = [...result.warnings, ...untestedWarnings(untested.length)];
  return {
    result: { name: test.name, clashes, gone, tested: result.tested, warnings },
    updated: { ...test, clashes: clashesToKeep(tracked) },
  };
}

/** Runs the tests of a file. One with a fault is refused before any runs. */
export async function runClashTests(
  models: readonly OpenModel[],
  tests: readonly ClashTest[],
  pace?: Pace,
): Promise<{ results: ClashTestRun['result'][]; updated: ClashTest[] }> {
  for (const test of tests) checkRules(test, models.length);
  const runs: ClashTestRun[] = [];
  for (const [at, test] of tests.entries()) {
    const stage = stageOf(pace, at / tests.length, (at + 1) / tests.length, test.name);
    runs.push(await runClashTest(models, test, undefined, stage));
  }
  return { results: runs.map(({ result }) => result), updated: runs.map(({ updated }) => updated) };
}
