import type { Entry, EntryGroup, EntryList } from '../../../base/entries';
import type { IdsReport, SpecificationResult } from '../results';
import { elementLabel, overallSummary } from './summary';

/** One group for each requirement that is missed, and one for a specification that fails with no element to blame. */
function groupsOf(result: SpecificationResult, position: number, model: number): EntryGroup[] {
  const groups = new Map<string, EntryGroup>();
  for (const failure of result.failures) {
    for (const { required, found } of failure.reasons) {
      const group = groups.get(required) ?? {
        key: `${position} ${groups.size}`,
        title: `${result.name}: ${required}`,
        severity: 'error',
        entries: [] as Entry[],
      };
      groups.set(required, group);
      group.entries.push({
        key: `${group.key} ${group.entries.length}`,
        title: elementLabel(failure),
        detail: `Found: ${found}`,
        elements: [{ model, id: failure.id }],
        cells: [result.name, required, found, failure.class, failure.name, failure.guid, failure.id],
      });
    }
  }
  for (const [at, { required, instructions, failed }] of result.requirements.entries()) {
    if (failed === 0) continue;
    const empty = { key: `${position} unlisted ${at}`, title: `${result.name}: ${required}`, entries: [] };
    const group = groups.get(required) ?? { ...empty, severity: 'error' };
    const description = instructions ?? result.instructions;
    groups.set(required, { ...group, description, unlisted: Math.max(0, failed - group.entries.length) });
  }
  if (!result.message) return [...groups.values()];
  const detail = `Applies to ${result.appliesTo}. ${result.message}`;
  const cells = [result.name, `Applies to ${result.appliesTo}`, result.message, null, null, null, null];
  const entries = [{ key: `${position} none 0`, title: '', detail, elements: [], cells }];
  return [{ key: `${position} none`, title: result.name, severity: 'error', entries }, ...groups.values()];
}

/** The entries name their model by its `number`. */
export function failureEntries(
  report: IdsReport,
  { number: model = 0, name = 'the model' }: { number?: number; name?: string },
): EntryList {
  return {
    title: `${report.info.title || 'IDS check'}: ${name}`,
    summary: `${overallSummary(report)}.`,
    source: 'IDS',
    topicType: 'Issue',
    topicPer: 'group',
    headings: ['Specification', 'Requirement', 'Found', 'Class', 'Name', 'GlobalId', 'Record'],
    groups: report.specifications.flatMap((result, position) => groupsOf(result, position, model)),
    overview: {
      name: 'Specifications',
      headings: ['Specification', 'Status', 'Applies to', 'Applicable', 'Passed', 'Failed'],
      rows: report.specifications.map((result) => ({
        cells: [result.name, result.status, result.appliesTo, result.applicable, result.passed, result.failed],
      })),
    },
  };
}
