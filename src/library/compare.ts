import type { CompareRequest } from '../api/compare';
import type { Comparison } from '../compare/comparison';
import { taskOf, type WorkOptions } from './call-options';
import type { Model } from './model';
import { openModelBehind } from './open-models';
import { exportable } from './results';

/** What changed from an old version of a model to a new one, each with its edits. `exportResults` takes the result. */
export async function diffModels(
  oldModel: Model,
  newModel: Model,
  options: CompareRequest & WorkOptions = {},
): Promise<Comparison> {
  const [old, now] = [oldModel, newModel].map(openModelBehind);
  const { compareModels } = await import('../api/compare');
  const { changeEntries } = await import('../compare/change-entries');
  const comparison = structuredClone(await compareModels(old, now, options, taskOf(options)));
  return exportable(comparison, [now, old], () => changeEntries(comparison, old, now));
}
