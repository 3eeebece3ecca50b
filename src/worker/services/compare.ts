import { compareModels, type CompareRequest } from '../../api/compare';
import type { Task } from '../../base/progress';
import type { Comparison } from '../../compare/comparison';
import { modelOf } from '../sources';

export function run(oldModel: number, newModel: number, request: CompareRequest, task: Task): Promise<Comparison> {
  return compareModels(modelOf(oldModel), modelOf(newModel), request, task);
}
