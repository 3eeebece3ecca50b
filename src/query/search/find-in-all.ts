import type { Pace } from '../../base/progress';
import type { StepFile } from '../../step/step-file';
import { findIds } from '../run-query';

export const countIds = (ids: number[][]): number => ids.reduce((sum, some) => sum + some.length, 0);

/** The ids that a query finds, for each file. */
export async function findInAll(files: readonly StepFile[], query: string, pace?: Pace): Promise<number[][]> {
  const ids: number[][] = [];
  for (const file of files) ids.push(await findIds(file, query, pace));
  return ids;
}
