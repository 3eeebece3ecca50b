import type { Pace } from '../base/progress';
import { checkIds, openIds, type IdsReport, type IdsSource, type Verdicts } from '../check/ids';
import type { OpenModel } from './model';

/** Checks a model against an IDS, given as its XML or as read. `onVerdicts` is called for each specification. */
export function checkAgainstIds(
  { file }: OpenModel,
  ids: IdsSource | string | Uint8Array,
  pace?: Pace,
  onVerdicts?: (verdicts: Verdicts) => void,
): Promise<IdsReport> {
  const source = typeof ids === 'object' && ids !== null && 'document' in ids ? ids : openIds(ids);
  return checkIds(source, file, { report: pace?.report, pause: pace?.pause, onVerdicts });
}
