import { compareModels, type CompareRequest } from '../../api/compare';
import { idsOf, selectInSteps } from '../../api/elements';
import type { Warning } from '../../base/errors';
import type { Task } from '../../base/progress';
import type { Comparison } from '../../compare/comparison';
import { modelOf } from '../sources';

export function run(oldModel: number, newModel: number, request: CompareRequest, task: Task): Promise<Comparison> {
  return compareModels(modelOf(oldModel), modelOf(newModel), request, task);
}

/** The ids that a query finds in each model. */
export async function find(models: number[], where: string, task: Task): Promise<{ ids: number[][]; warnings: Warning[] }> {
  const { matches, warnings } = await selectInSteps(models.map(modelOf), where, task);
  return { ids: matches.map(idsOf), warnings };
}
