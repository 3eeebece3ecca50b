import type { Entry, EntryList } from '../base/entries';
import type { Sheet } from '../base/sheet';
import type { Check } from './checks';
import type { Finding } from './findings';
import { groupFindings, subjectOf, type Grouping } from './group-findings';
import type { Validation } from './validate';
import { PART_TITLES, partLines, STATUS_WORDS } from './verdict';
import { countOf } from './wording';

export interface FindingEntry extends Entry {
  finding: Finding;
}

export function verdictOf({ valid, schema, errors, warnings }: Validation): string {
  return `${valid ? 'Valid' : 'Not valid'} ${schema}: ${countOf(errors, 'error')}, ${countOf(warnings, 'warning')}.`;
}

function entryOf(finding: Finding, key: string, model: number): FindingEntry {
  const { id, severity, code, rule, guid, name, attribute, line, message } = finding;
  return {
    key,
    finding,
    title: subjectOf(finding),
    detail: message,
    // A skipped record has an id and no class, and there is nothing of it to show.
    elements: id === null || finding.class === null ? [] : [{ model, id }],
    cells: [severity, rule ?? code, finding.class, id, guid ?? null, name ?? null, attribute, line ?? null, message],
  };
}

function overviewOf(checks: Check[]): Sheet {
  return {
    name: 'Rule by rule',
    headings: ['Rule', 'Part', 'Asks', 'Status', 'Findings'],
    rows: checks.map(({ rule, part, title, status, findings }) => ({
      cells: [rule, PART_TITLES[part], title, STATUS_WORDS[status], findings],
    })),
  };
}

/** The entries name their model by its `number`. */
export function findingEntries(
  validation: Validation,
  { number: model = 0, name = 'the model', by = 'problem' }: { number?: number; name?: string; by?: Grouping },
): EntryList<FindingEntry> {
  return {
    title: `Validation of ${name}`,
    summary: [verdictOf(validation), ...(validation.checks ? partLines(validation) : []), ...validation.notes].join(
      ' ',
    ),
    source: 'Validation',
    topicType: 'Issue',
    topicPer: 'group',
    headings: ['Severity', 'Rule', 'Class', 'Record', 'GlobalId', 'Name', 'Attribute', 'Line', 'Message'],
    overview: validation.checks && overviewOf(validation.checks),
    groups: groupFindings(validation, by).map(({ key, title, severity, findings, total }) => ({
      key,
      title,
      severity,
      // A rule's name does not say what it asks.
      description: title.endsWith(`: ${findings[0]?.rule}`) ? findings[0].message : undefined,
      entries: findings.map((finding, at) => entryOf(finding, `${key} ${at}`, model)),
      unlisted: total - findings.length,
    })),
  };
}
