import { stageOf, type Pace } from '../base/progress';
import { loadStandardSets } from '../schema/standard-sets';
import { LintelError } from '../base/errors';
import type { StepFile } from '../step/step-file';
import type { Check, CheckList } from './checks';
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
import { partResultsOf, type PartResult } from './verdict';
import type { Exchange } from './views/model-view';
import { countOf } from './wording';

export interface ValidateOptions {
  /** Also check the schema's rules and the standard property sets. */
  rules?: boolean;
  /** Also check buildingSMART's normative rules and industry practices. */
  normative?: boolean;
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
  /** The counts for each part of the validation that was run. */
  parts: PartResult[];
  /** With `normative` or a model view: each rule or concept, and whether it passed. */
  checks?: Check[];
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
    [1, alike(sets ? [checkStandardSets(file, sets, report, options.normative)] : [])],
  ]);
  await runPaced(steps, whileUnedited(file, pace));
  return coverage.notes;
}

/** Checks a model, with its edits, against its schema. */
export async function validate(
  file: StepFile,
  options: ValidateOptions & { exchange?: Exchange } = {},
  pace?: Pace,
): Promise<Validation> {
  const log = new FindingLog(file, options.fields ?? false);
  const guarded = whileUnedited(file, pace);
  const beforeView = options.exchange ? 0.95 : 1;
  const beforeNormative = options.normative ? beforeView * 0.6 : beforeView;
  const notes = await findFaults(file, options, log.report, stageOf(guarded, 0, beforeNormative));
  const lists: CheckList[] = [];
  if (options.normative) {
    const { checkNormative } = await import('./normative/check-normative');
    lists.push(await checkNormative(file, log.report, stageOf(guarded, beforeNormative, beforeView)));
  }
  if (options.exchange) {
    const { checkExchange } = await import('./views/check-exchange');
    lists.push(await checkExchange(file, options.exchange, log.report, stageOf(guarded, beforeView, 1)));
  }
  await guarded.pause();
  pace?.report?.(1, 1);
  const summary = summarize(file, log, [...notes, ...lists.flatMap((list) => list.notes)]);
  const checks = lists.flatMap((list) => list.checks);
  const hasRules = Boolean(options.rules) && coverageOf(file, true).hasRules;
  return { ...summary, parts: partResultsOf(summary, hasRules, checks), ...(lists.length > 0 && { checks }) };
}

/** A pace that ends the work if the model is edited during a pause. */
function whileUnedited(file: StepFile, pace: Pace | undefined): Pace {
  const { revision } = file;
  return {
    signal: pace?.signal,
    report: (done, total) => pace?.report?.(done, total),
    async pause() {
      await pace?.pause();
      if (file.revision === revision) return;
      throw new LintelError('model-changed', 'The model was edited while it was being checked. Run the check again.');
    },
  };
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

function summarize(
  file: StepFile,
  { counts, findings, omitted }: FindingLog,
  notes: string[],
): Omit<Validation, 'parts'> {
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
