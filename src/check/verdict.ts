import type { Check, CheckStatus, VerdictPart } from './checks';
import type { Finding, Omission } from './findings';
import { countOf } from './wording';

export interface PartResult {
  part: VerdictPart;
  errors: number;
  warnings: number;
}

interface Found {
  findings: Finding[];
  omitted: Omission[];
}

export const PART_TITLES: Record<VerdictPart, string> = {
  syntax: 'Syntax',
  schema: 'Schema',
  rules: 'Rules',
  normative: 'Normative',
  practice: 'Practice',
  view: 'Model view',
};

export const STATUS_WORDS: Record<CheckStatus, string> = {
  failed: 'failed',
  passed: 'passed',
  'not-applicable': 'not applicable',
  'not-checked': 'not checked',
};

function verdictPartOf({ kind, code }: Pick<Finding, 'kind' | 'code'>): VerdictPart {
  if (code === 'industry-practice') return 'practice';
  return kind === 'header' ? 'syntax' : kind === 'rule' ? 'rules' : kind;
}

export function onlyPart({ findings, omitted }: Found, part: VerdictPart): Found {
  const belongs = (sort: Finding | Omission): boolean => verdictPartOf(sort) === part;
  return { findings: findings.filter(belongs), omitted: omitted.filter(belongs) };
}

/** Counts the findings, listed or not, of each part that was run. */
export function partResultsOf(found: Found, hasRules: boolean, checks: Check[]): PartResult[] {
  const run = new Set<VerdictPart>([
    'syntax',
    'schema',
    ...(hasRules ? ['rules' as const] : []),
    ...checks.map(({ part }) => part),
  ]);
  const sorts = [
    ...found.findings.map(({ severity, kind, code }) => ({ severity, kind, code, count: 1 })),
    ...found.omitted,
  ];
  const parts = (Object.keys(PART_TITLES) as VerdictPart[]).filter((part) => run.has(part));
  return parts.map((part) => {
    const result = { part, errors: 0, warnings: 0 };
    for (const sort of sorts) if (verdictPartOf(sort) === part) result[`${sort.severity}s`] += sort.count;
    return result;
  });
}

/** Such as "2 errors, 1 warning". */
export function partSummary({ errors, warnings }: PartResult): string {
  const counts = [errors > 0 && countOf(errors, 'error'), warnings > 0 && countOf(warnings, 'warning')];
  return counts.filter(Boolean).join(', ') || 'no fault';
}

/** Such as "1 failed, 20 passed, 36 not applicable". */
export function statusSummary(checks: Check[]): string {
  return Object.entries(STATUS_WORDS)
    .map(([status, words]) => [checks.filter((check) => check.status === status).length, words])
    .filter(([count]) => count !== 0)
    .map((pair) => pair.join(' '))
    .join(', ');
}

/** A sentence for each part. */
export function partLines({ parts, checks = [] }: { parts: PartResult[]; checks?: Check[] }): string[] {
  return parts.map((result) => {
    const statuses = statusSummary(checks.filter(({ part }) => part === result.part));
    return `${PART_TITLES[result.part]}: ${partSummary(result)}${statuses && ` (${statuses})`}.`;
  });
}
