import type { Validation } from '../../../check/validate';
import { service } from '../../../worker/client';
import type { Progress } from '../../../base/progress';
import { TaskRequest } from '../../../worker/task';
import { defineStore } from '../../core/define-store';
import { attempt } from '../../core/notices';
import { recheckOnEdit } from '../../core/recheck';
import { useApp, type ListedModel } from '../../core/store';
import { exchangeNamed } from '../reference';

export interface CheckResult {
  validation: Validation;
  /** The model's revision when it was checked. */
  revision: number;
}

interface CheckState {
  /** The full name of the exchange to check against too. */
  exchange?: string;
  chosenModel?: number;
  /** By model. */
  results: ReadonlyMap<number, CheckResult>;
  /** A run outlasts the tab, so that the user can do other things meanwhile. */
  running?: { model: number; progress: Progress; controller: AbortController };
}

export const checks = service('checks');

export const useChecks = defineStore<CheckState>({ results: new Map() });

recheckOnEdit((edited) => {
  const { results, chosenModel } = useChecks.getState();
  if (results.has(edited) && modelToCheck(useApp.getState().models, chosenModel)?.id === edited) void runChecks();
});

export function modelToCheck(models: ListedModel[], chosen: number | undefined): ListedModel | undefined {
  return models.find(({ id }) => id === chosen) ?? models[0];
}

export function cancelChecks(): void {
  useChecks.getState().running?.controller.abort();
  useChecks.setState({ running: undefined });
}

export async function runChecks(): Promise<void> {
  const { exchange, chosenModel } = useChecks.getState();
  const model = modelToCheck(useApp.getState().models, chosenModel);
  if (!model) return;
  cancelChecks();
  const controller = new AbortController();
  const { signal } = controller;
  const show = (progress: Progress): void => {
    if (!signal.aborted) useChecks.setState({ running: { model: model.id, progress, controller } });
  };
  show({ done: 0, total: 0 });
  await attempt(async () => {
    const validation = await checks.run(model.id, exchangeNamed(exchange), new TaskRequest(signal, show));
    if (signal.aborted) return;
    useChecks.setState(({ results }) => ({
      results: new Map(results).set(model.id, { validation, revision: model.revision }),
    }));
  }, `${model.name} could not be checked`);
  if (!signal.aborted) cancelChecks();
}

export function forgetValidation(model: number): void {
  if (useChecks.getState().running?.model === model) cancelChecks();
  useChecks.setState(({ results }) => ({ results: new Map([...results].filter(([id]) => id !== model)) }));
}
