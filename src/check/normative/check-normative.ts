import { LintelError } from '../../base/errors';
import { stageOf, type Pace } from '../../base/progress';
import type { Entity } from '../../step/entity';
import type { StepFile } from '../../step/step-file';
import type { CheckList } from '../checks';
import { coverageOf } from '../coverage';
import type { Report } from '../findings';
import { countOf, quoted } from '../wording';
import type { Breach, NormativeRule } from './normative-rule';

const RULE_FILES = import.meta.glob<NormativeRule>('./rules/*/*.ts', { eager: true, import: 'default' });

export const NORMATIVE_RULES = Object.values(RULE_FILES).sort((a, b) => a.code.localeCompare(b.code));

const SUBJECTS_A_STEP = 64;

/** What became of one rule. */
interface Outcome {
  applies: boolean;
  findings: number;
  /** Records whose geometry could not be worked out. */
  unread: number;
}

/** Applies every rule, reports what breaks one, and says of each whether it passed. */
export async function checkNormative(file: StepFile, report: Report, pace?: Pace): Promise<CheckList> {
  const { hasRules: isOfficial } = coverageOf(file, true);
  const result: CheckList = { checks: [], notes: [] };
  for (const [at, rule] of NORMATIVE_RULES.entries()) {
    const isNamed = !rule.schemas || (isOfficial && rule.schemas.some((name) => name === file.schema.name));
    const stage = stageOf(pace, at / NORMATIVE_RULES.length, (at + 1) / NORMATIVE_RULES.length);
    const outcome = isNamed ? await applyRule(rule, file, report, stage) : undefined;
    result.checks.push({
      rule: rule.code,
      title: rule.title,
      part: rule.isPractice ? 'practice' : 'normative',
      status: outcome?.findings ? 'failed' : outcome?.applies ? 'passed' : 'not-applicable',
      findings: outcome?.findings ?? 0,
    });
    if (outcome?.unread) {
      result.notes.push(`${rule.code} left out ${countOf(outcome.unread, 'record')} whose geometry could not be read.`);
    }
  }
  if (!isOfficial) {
    result.notes.push(`The normative rules that name a schema do not apply to ${quoted(file.header.schema)}.`);
  }
  return result;
}

async function applyRule(rule: NormativeRule, file: StepFile, report: Report, pace?: Pace): Promise<Outcome> {
  const outcome: Outcome = { applies: rule.appliesTo?.(file) ?? false, findings: 0, unread: 0 };
  const reported = new Set<string>();
  const fail = (breach: Breach, subject?: Entity): void => {
    const { problem, at = subject, attribute } = typeof breach === 'string' ? { problem: breach } : breach;
    // A shared record is met once for each of its users.
    if (at && subject && at.id !== subject.id) {
      const key = `${at.id} ${problem}`;
      if (reported.has(key)) return;
      reported.add(key);
    }
    outcome.findings++;
    report({
      severity: rule.isPractice ? 'warning' : 'error',
      kind: 'normative',
      code: rule.isPractice ? 'industry-practice' : 'normative-rule',
      rule: rule.code,
      id: at?.id,
      attribute,
      message: `${problem} ${rule.remedy}`,
    });
  };

  let prepared: { value: unknown } | undefined;
  if (outcome.applies) {
    prepared = { value: await rule.prepare?.(file, pace) };
    for (const breach of rule.checkFile?.(file, prepared.value) ?? []) fail(breach);
  }
  const ids = subjectIds(file, rule.about ?? []);
  for (let at = 0; at < ids.length; at++) {
    if (at % SUBJECTS_A_STEP === 0) {
      pace?.report?.(at, ids.length);
      await pace?.pause();
    }
    const subject = file.entity(ids[at]);
    if (!subject || rule.selects?.(subject) === false) continue;
    prepared ??= { value: await rule.prepare?.(file, pace) };
    try {
      for (const breach of rule.check?.(subject, prepared.value) ?? []) fail(breach, subject);
      outcome.applies = true;
    } catch (error) {
      if (!(error instanceof LintelError)) throw error;
      outcome.unread++;
    }
  }
  return outcome;
}

function subjectIds(file: StepFile, classes: string[]): readonly number[] {
  if (classes.length < 2) return classes.length === 0 ? [] : file.idsOfClass(classes[0]);
  return file.idsWhere((definition) => classes.some((className) => definition?.is(className)));
}
