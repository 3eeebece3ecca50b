import type { Pace } from '../base/progress';
import { loadStandardSets } from '../schema/standard-sets';
import { LintelError } from '../base/errors';
import type { StepFile } from '../step/step-file';
import { coverageOf } from './coverage';
import { FindingLog, LISTED_IN_ALL, LISTED_OF_A_SORT, type Finding, type Omission, type Report } from './findings';
import { checkGlobalRules } from './rules/global-rules';
import { RuleCheck } from './rules/rule-check';
import { checkUnique, IDENTITY_RULES, uniqueRulesOf } from './rules/unique-rules';
import { checkFileStructure } from './schema/file-structure';
import { checkHeader } from './schema/header';
import { boundedInverses, checkInverse } from './schema/inverses';
import { RecordCheck } from './schema/records';
import { eachInTurn, inSequence, runPaced, type Steps } from './steps';
import { checkStandardSets } from './templates/check-sets';
import { countOf } from './wording';

export interface ValidateOptions {
  /** Also check the schema's rules and the standard property sets. */
  rules?: boolean;
  /** Add to each finding its record, with the attribute at fault marked. */
  fields?: boolean;
}

export interface Validation {
  /** The schema that the file was checked against. */
  schema: string;
  /** No error was found. There may be warnings. */
  valid: boolean;
  /** These two count the omitted findings too. */
  errors: number;
  warnings: number;
  /** Errors first. */
  findings: Finding[];
  omitted: Omission[];
  /** What was not checked or not listed. */
  notes: string[];
}

/** Reports every fault, however many there are, and gives notes on what was not checked. */
export async function findFaults(
  file: StepFile,
  options: ValidateOptions,
  onFault: Report,
  pace?: Pace,
): Promise<string[]> {
  const coverage = coverageOf(file, options.rules ?? false);
  const withRules = coverage.hasRules && (options.rules ?? false);
  const sets = withRules ? await loadStandardSets(file.schema.name) : undefined;
  const report: Report = (fault) => onFault(coverage.isDoubtful(fault) ? { ...fault, severity: 'warning' } : fault);

  checkHeader(file, report);
  checkFileStructure(file, report);
  if (withRules) checkGlobalRules(file, report);

  const uniqueRules = withRules ? uniqueRulesOf(file.schema) : IDENTITY_RULES;
  const alike = (parts: Steps[]): Steps => inSequence(parts.map((steps) => [1, steps]));
  const steps = inSequence([
    [16, checkRecords(file, withRules, report)],
    [2, alike(boundedInverses(file).map((inverse) => checkInverse(file, inverse, report)))],
    [1, alike(uniqueRules.map((rule) => checkUnique(file, rule, withRules ? 'rule' : 'schema', report)))],
    [1, alike(sets ? [checkStandardSets(file, sets, report)] : [])],
  ]);
  const { revision } = file;
  await runPaced(steps, pace, () => {
    if (file.revision === revision) return;
    throw new LintelError('model-changed', 'The model was edited while it was being checked. Run the check again.');
  });
  return coverage.notes;
}

/** Checks a model, with its edits, against its schema. */
export async function validate(file: StepFile, options: ValidateOptions = {}, pace?: Pace): Promise<Validation> {
  const log = new FindingLog(file, options.fields ?? false);
  const notes = await findFaults(file, options, log.report, pace);
  return summarize(file, log, notes);
}

function checkRecords(file: StepFile, withRules: boolean, report: Report): Steps {
  const records = new RecordCheck(file, report);
  const rules = withRules ? new RuleCheck(file.schema, report) : undefined;
  return eachInTurn(
    file.idsWhere(() => true),
    (id) => {
      const entity = file.entity(id)!;
      if (records.check(entity)) rules?.check(entity);
    },
  );
}

function summarize(file: StepFile, { counts, findings, omitted }: FindingLog, notes: string[]): Validation {
  const unlisted = counts.error + counts.warning - findings.length;
  const cap =
    `${countOf(unlisted, 'finding')} counted but not listed: the list stops at ` +
    `${LISTED_OF_A_SORT.toLocaleString('en')} of one sort, and at ${LISTED_IN_ALL.toLocaleString('en')} in all.`;
  return {
    schema: file.schema.name,
    valid: counts.error === 0,
    errors: counts.error,
    warnings: counts.warning,
    findings: findings.toSorted((a, b) => Number(a.severity === 'warning') - Number(b.severity === 'warning')),
    omitted,
    notes: unlisted > 0 ? [...notes, cap] : notes,
  };
}
