import { LintelError } from '../base/errors';
import { stageOf, type Pace } from '../base/progress';
import { compareVersions } from '../compare/compare-versions';
import { isTolerance, TOLERANCE_LIMITS, type Comparison, type Tolerances } from '../compare/comparison';
import { isEverything, selectInSteps } from './elements';
import { streamMeshes } from './measure';
import type { OpenModel } from './model';

export interface CompareRequest extends Partial<Tolerances> {
  /** A query. An element is compared if it matches in either version. */
  where?: string;
}

function checkTolerance(name: keyof Tolerances, value: number | undefined, inWords: string): void {
  if (value === undefined || isTolerance(name, value)) return;
  throw new LintelError(
    'usage',
    `The ${inWords} must be a number from 0 to below ${TOLERANCE_LIMITS[name]}, not ${value}.`,
  );
}

/** What changed from an old version of a model to a new one, each with its edits. */
export async function compareModels(
  old: OpenModel,
  now: OpenModel,
  { where, tolerance, valueTolerance }: CompareRequest = {},
  pace?: Pace,
): Promise<Comparison> {
  checkTolerance('tolerance', tolerance, 'tolerance in metres');
  checkTolerance('valueTolerance', valueTolerance, 'tolerance for values');
  const selected = isEverything(where) ? undefined : await selectInSteps([old, now], where, pace);
  const [oldIds, newIds] = selected?.matches.map(({ elements }) => new Set(elements.map(({ id }) => id))) ?? [];
  const comparison = await compareVersions(
    { file: old.file, batches: streamMeshes(old, undefined, stageOf(pace, 0, 0.25, 'Reading the old shapes')) },
    { file: now.file, batches: streamMeshes(now, undefined, stageOf(pace, 0.25, 0.5, 'Reading the new shapes')) },
    { tolerance, valueTolerance, only: selected && { oldIds, newIds } },
    stageOf(pace, 0.5, 1),
  );
  return { ...comparison, warnings: [...(selected?.warnings ?? []), ...comparison.warnings] };
}
