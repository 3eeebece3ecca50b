import type { Check } from './checks';
import type { Finding, FindingKind, Omission, Severity } from './findings';
import { quoted } from './wording';

export type Grouping = 'problem' | 'class' | 'kind';

export interface FindingGroup {
  key: string;
  title: string;
  severity: Severity;
  findings: Finding[];
  /** With the findings that were counted and not listed. */
  total: number;
}

type Sort = Omit<Omission, 'count'>;

export const KIND_TITLES: Record<FindingKind, string> = {
  syntax: 'Syntax',
  header: 'Header',
  schema: 'Schema',
  rule: 'Rules and standard sets',
  normative: 'Normative rules and practices',
  view: 'Model view',
};

export const CODE_TITLES: Record<string, string> = {
  'damaged-record': 'Damaged record',
  'file-structure': 'Faulty file structure',
  'duplicate-id': 'Id used twice',
  apostrophe: 'Apostrophe not doubled',
  backslash: 'Backslash not doubled',
  'number-spelling': 'Misspelt number',
  'letter-case': 'Keyword not in capitals',
  encoding: 'Text in a legacy code page',
  ifcxml: 'ifcXML that could not be read',
  'header-entry': 'Header entry missing or out of place',
  'time-stamp': 'Unusual time stamp',
  'unknown-schema': 'Unknown schema',
  'unknown-class': 'Unknown class',
  'abstract-class': 'Abstract class',
  'attribute-count': 'Wrong number of attributes',
  required: 'Required value missing',
  derived: 'Computed attribute miswritten',
  'wrong-type': 'Value of the wrong type',
  enumeration: 'Value not in the enumeration',
  'text-length': 'Text too long',
  'list-size': 'List of the wrong size',
  'repeated-item': 'Repeated item',
  'dangling-reference': 'Reference to nothing',
  'inverse-count': 'Referred to too often or too seldom',
  'global-id': 'Malformed GlobalId',
  'where-rule': 'Rule broken',
  'unique-rule': 'Value not unique',
  'global-rule': 'Rule broken',
  'set-name': 'Not a standard set',
  'set-class': 'Standard set on the wrong class',
  'property-name': 'Not a standard property',
  'property-type': 'Standard property of the wrong type',
  'property-value': 'Value not in the standard list',
  'normative-rule': 'Normative rule broken',
  'industry-practice': 'Industry practice not followed',
  'concept-missing': 'Mandatory concept missing',
  'concept-excluded': 'Excluded concept used',
};

/** Habits of the exporter, which are one problem in whatever class they show. */
const HABITS = ['derived', 'letter-case', 'number-spelling', 'apostrophe', 'backslash', 'global-id'];

const TITLES: Record<Grouping, (sort: Sort, checks: Check[]) => string> = {
  problem: ({ kind, code, rule, class: className, attribute }, checks) => {
    if (kind === 'view') return `${CODE_TITLES[code]}: ${rule} on ${className}`;
    const check = kind === 'normative' && checks.find((each) => each.rule === rule);
    if (check) return `${rule} not met: ${check.title}`;
    const where = rule ?? [className, attribute].filter(Boolean).join('.');
    return where && !HABITS.includes(code) ? `${CODE_TITLES[code]}: ${where}` : CODE_TITLES[code];
  },
  class: (sort) => sort.class ?? 'The file',
  kind: (sort) => KIND_TITLES[sort.kind],
};

/** Errors first, then the largest group first. */
export function groupFindings(
  found: { findings: Finding[]; omitted: Omission[]; checks?: Check[] },
  by: Grouping,
): FindingGroup[] {
  const groups = new Map<string, FindingGroup>();
  const groupOf = (sort: Sort): FindingGroup => {
    const title = TITLES[by](sort, found.checks ?? []);
    const key = `${sort.severity} ${title}`;
    if (!groups.has(key)) groups.set(key, { key, title, severity: sort.severity, findings: [], total: 0 });
    return groups.get(key)!;
  };
  for (const finding of found.findings) {
    const group = groupOf(finding);
    group.findings.push(finding);
    group.total++;
  }
  for (const omission of found.omitted) groupOf(omission).total += omission.count;
  return [...groups.values()].sort((a, b) => a.severity.localeCompare(b.severity) || b.total - a.total);
}

/** Such as `#25 IfcWall "North wall"`. Empty for a finding about the file as a whole. */
export function subjectOf({ id, class: className, name }: Finding): string {
  return [id !== null && `#${id}`, className, name && quoted(name)].filter(Boolean).join(' ');
}
