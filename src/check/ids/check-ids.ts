import type { StepFile } from '../../step/step-file';
import { checkSpecification } from './check-specification';
import { doubtWarnings, issueWarnings, versionWarnings } from './check-warnings';
import { issueText, refuseIfBlocked, type IdsIssue } from './document/issues';
import type { IdsSource } from './document/read-ids';
import type { IdsReport, SpecificationResult, Verdicts } from './results';
import { validateIds } from './validate/validate-ids';

export interface CheckOptions {
  /** `done` counts specifications, and may be a fraction. */
  report?: (done: number, total: number, label?: string) => void;
  /** Awaited often. It may throw to cancel. */
  pause?: () => Promise<void>;
  onVerdicts?: (verdicts: Verdicts) => void;
}

/** Past this, failures are counted and not described, so that a report fits in memory. */
export const MAX_LISTED_FAILURES = 250_000;
/** The same for their reasons, of which a failure may have thousands. */
const MAX_LISTED_REASONS = 1_000_000;

/** A misspelt class matches nothing, and that must not count as a pass. */
function unlessMisspelt(result: SpecificationResult, fault: IdsIssue | undefined): SpecificationResult {
  if (!fault || result.applicable > 0) return result;
  return {
    ...result,
    status: 'fail',
    message: `Nothing applies, and the applicability has an error. ${issueText(fault)}`,
  };
}

/** Checks a model against an IDS. Throws `invalid-ids` if the document's meaning is unclear. */
export async function checkIds(source: IdsSource, file: StepFile, options: CheckOptions = {}): Promise<IdsReport> {
  const { document } = source;
  const { errors, warnings: doubts } = await validateIds(source, options.pause);
  refuseIfBlocked(errors, 'check');
  const faults = new Map(
    errors.filter(({ section }) => section === 'applicability').map((error) => [error.specification, error]),
  );
  const specifications: SpecificationResult[] = [];
  let listedFailures = 0;
  let listedReasons = 0;
  for (const [at, specification] of document.specifications.entries()) {
    const onBatch = async (share: number): Promise<void> => {
      options.report?.(at + share, document.specifications.length, specification.name);
      await options.pause?.();
    };
    await onBatch(0);
    const room = { maxFailures: MAX_LISTED_FAILURES - listedFailures, maxReasons: MAX_LISTED_REASONS - listedReasons };
    const { result, verdicts } = await checkSpecification(specification, file, { ...room, onBatch });
    listedFailures += result.failures.length;
    for (const { reasons } of result.failures) listedReasons += reasons.length;
    specifications.push(unlessMisspelt(result, faults.get(at)));
    options.onVerdicts?.(verdicts);
  }
  const warnings = [
    ...file.warnings,
    ...versionWarnings(document, file),
    ...issueWarnings(errors),
    ...doubtWarnings(doubts, document, specifications),
  ];
  if (specifications.some(({ failed, failures }) => failures.length < failed)) {
    warnings.push({
      code: 'ids-limit',
      message: `All failures are counted, and the first ${listedFailures} are listed.`,
    });
  }
  const status = specifications.every((result) => result.status === 'pass') ? 'pass' : 'fail';
  return { status, info: document.info, schema: file.schema.name, specifications, warnings };
}
