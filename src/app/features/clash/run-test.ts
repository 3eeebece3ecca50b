import { proxy } from 'comlink';
import { dequal } from 'dequal';
import { IDENTITY } from '../../../base/matrix';
import type { Progress } from '../../../base/progress';
import type { Clash, ClashResult, ClashTest } from '../../../check/clash/clash';
import { pairKeyOf, withRemarks, type ClashRemarks } from '../../../check/clash/marks';
import { service } from '../../../worker/client';
import { TaskRequest } from '../../../worker/task';
import { whenLoaded } from '../../core/loads';
import { attempt } from '../../core/notices';
import { useApp, type ListedModel } from '../../core/store';
import { oldVersion } from '../compare';
import { cancelRun, closeRun, newRunSignal, useClashes } from './clash-store';
import { changeKeptTest, readKeptTest } from './kept-tests';
import { keeping, rulesOf } from './test-list';

const clashService = service('clash');
const NOTHING_YET: ClashResult = { clashes: [], gone: [], tested: { a: 0, b: 0 }, warnings: [] };
/** The list is grouped anew each time that it grows. */
const LIST_INTERVAL_MS = 400;

/** The old version of a comparison lies on the new one, and is no part of the building. */
export const modelsToTest = (models: ListedModel[]): ListedModel[] => models.filter(({ id }) => id !== oldVersion());

function remarksOf(test: ClashTest | undefined): Map<string, ClashRemarks> {
  return new Map(test?.clashes?.map((clash) => [pairKeyOf(clash), { mark: clash.mark, note: clash.note }]));
}

/** Another tab may have marked clashes while this one ran. */
function keepRun(atStart: ClashTest | undefined, updated: ClashTest): Promise<void> {
  const before = remarksOf(atStart);
  return changeKeptTest(updated.name, (kept) => {
    const changed = [...remarksOf(kept)].filter(([key, now]) => before.has(key) && !dequal(now, before.get(key)));
    return { ...updated, clashes: withRemarks(updated.clashes ?? [], new Map(changed), pairKeyOf) };
  });
}

async function runUntil(signal: AbortSignal, test: ClashTest): Promise<void> {
  const showProgress = (progress: Progress): void => void (signal.aborted || useClashes.setState({ progress }));
  const showResult = (models: ListedModel[], result: ClashResult, isComplete = false): void =>
    useClashes.setState({ run: { test, models: models.map(({ id }) => id), result, isComplete } });
  showResult([], NOTHING_YET);
  showProgress({ done: 0, total: 0, label: 'Waiting for the shapes' });
  await whenLoaded();
  const kept = await readKeptTest(test.name).catch(() => undefined);
  signal.throwIfAborted();

  const models = modelsToTest(useApp.getState().models);
  showResult(models, NOTHING_YET);
  const found: Clash[] = [];
  const showFound = (): void => {
    const isListed = useClashes.getState().run?.result.clashes.length === found.length;
    if (!signal.aborted && !isListed) showResult(models, { ...NOTHING_YET, clashes: [...found] });
  };
  const timer = setInterval(showFound, LIST_INTERVAL_MS);
  performance.mark('lintel:clash-start');
  const { result, updated } = await clashService
    .run(
      models.map(({ id, name }) => ({ model: id, name })),
      models.map(({ matrix }) => matrix ?? IDENTITY),
      { ...test, clashes: kept?.clashes },
      proxy((clashes: Clash[]) => void found.push(...clashes)),
      new TaskRequest(signal, showProgress),
    )
    .finally(() => clearInterval(timer));
  signal.throwIfAborted();
  performance.mark('lintel:clashed');
  await keeping(keepRun(kept, updated));
  if (!signal.aborted) showResult(models, result, true);
}

export async function runTest(test: ClashTest): Promise<void> {
  const signal = newRunSignal();
  useClashes.setState({ filter: 'all', pointedAt: null });
  const work = runUntil(signal, rulesOf(test)).catch((error) => {
    if (signal.aborted) return;
    closeRun();
    throw error;
  });
  await attempt(() => work, 'The clash test could not be run');
  if (!signal.aborted) cancelRun();
}
