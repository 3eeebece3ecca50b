import { LintelError } from '../base/errors';
import { stageOf, type Pace } from '../base/progress';
import { compareVersions } from '../compare/compare-versions';
import type { Comparison, Tolerances } from '../compare/comparison';
import { isEverything, selectElements } from './elements';
import { streamMeshes } from './measure';
import type { OpenModel } from './model';

export interface CompareRequest extends Partial<Tolerances> {
  /** A query. An element is compared if it matches in either version. */
  where?: string;
}

function checkTolerance(name: string, value: number | undefined, limit: number): void {
  if (value === undefined || (typeof value === 'number' && value >= 0 && value < limit)) return;
  throw new LintelError('usage', `The ${name} must be a number from 0 to below ${limit}, not ${value}.`);
}

const GREATEST_METRES = 1000;

/** What changed from an old version of a model to a new one, each with its edits. */
export async function compareModels(
  old: OpenModel,
  now: OpenModel,
  { where, tolerance, valueTolerance }: CompareRequest = {},
  pace?: Pace,
): Promise<Comparison> {
  checkTolerance('tolerance in metres', tolerance, GREATEST_METRES);
  checkTolerance('tolerance for values', valueTolerance, 1);
  const selected = isEverything(where) ? undefined : selectElements([old, now], where);
  const [oldIds, newIds] = selected?.matches.map(({ elements }) => new Set(elements.map(({ id }) => id))) ?? [];
  const comparison = await compareVersions(
    { file: old.file, batches: streamMeshes(old, undefined, stageOf(pace, 0, 0.25, 'Reading the old shapes')) },
    { file: now.file, batches: streamMeshes(now, undefined, stageOf(pace, 0.25, 0.5, 'Reading the new shapes')) },
    { tolerance, valueTolerance, only: selected && { oldIds, newIds } },
    stageOf(pace, 0.5, 1),
  );
  return { ...comparison, warnings: [...(selected?.warnings ?? []), ...comparison.warnings] };
}
