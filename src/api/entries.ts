import { countOfGroup, type Entry, type EntryGroup, type EntryList } from '../base/entries';
import { IDENTITY, type Matrix } from '../base/matrix';
import type { Pace } from '../base/progress';
import { emptyBcf, type BcfVersion, type Topic } from '../formats/bcf/bcf';
import { guidFrom } from '../formats/bcf/guids';
import { writeEntriesReport } from '../formats/report/entries-report';
import { saveTopics } from './bcf';
import { DEFAULT_AUTHOR, newTopic } from './edit-topics';
import type { OpenModel } from './model';
import { checkResultFormat, type ResultFormat, type Written } from './result-formats';
import { modelFileOf, viewpointsOn } from './viewpoints';

export interface TopicsRequest {
  author?: string;
  /** From each model's world frame to the one that they share. By default, the models are federated. */
  matrices?: readonly Matrix[];
}

export interface ResultsRequest extends TopicsRequest {
  format: ResultFormat;
  /** Of BCF. */
  version?: BcfVersion;
}

const ENTRIES_IN_DESCRIPTION = 20;
const PRIORITIES = { error: 'High', warning: 'Normal' };

const lineOf = ({ title, detail }: Entry): string => [title, detail].filter(Boolean).join(': ');

function descriptionOf(group: EntryGroup): string {
  const lines = group.entries.slice(0, ENTRIES_IN_DESCRIPTION).map(lineOf);
  const rest = countOfGroup(group) - lines.length;
  const more = rest > 0 && `And ${rest.toLocaleString('en')} more.`;
  return [group.description, ...lines, more].filter(Boolean).join('\n');
}

/** The groups that each become a topic. */
function topicGroups({ groups, topicPer }: EntryList): EntryGroup[] {
  if (topicPer === 'group') return groups;
  return groups.flatMap(({ entries, severity, title }) =>
    entries.map((entry) => ({ key: entry.key, title: entry.title, description: title, severity, entries: [entry] })),
  );
}

/**
 * A topic for each group or entry, with a camera on its elements. The same fault on the same elements always gets the
 * same GUID, so that the topics of a second run merge with those of the first.
 */
export async function topicsOfEntries(
  list: EntryList,
  models: readonly OpenModel[],
  { author = DEFAULT_AUTHOR, matrices }: TopicsRequest = {},
  pace?: Pace,
): Promise<Topic[]> {
  const groups = topicGroups(list);
  const subjects = groups.map(({ entries }) => ({
    elements: entries.flatMap(({ elements }) => elements),
    points: entries.flatMap(({ point }) => (point ? [point] : [])),
  }));
  const viewpoints = await viewpointsOn(
    subjects,
    models,
    list.shareWorldFrame ? models.map(() => IDENTITY) : matrices,
    pace,
  );
  const files = models.map(modelFileOf);
  const taken = new Set<string>();
  return groups.map((group, at) => {
    const elements = viewpoints[at].selected.map(({ guid }) => guid).sort();
    let guid = guidFrom(list.source, files[0].project, group.title, elements.join());
    while (taken.has(guid)) guid = guidFrom(guid);
    taken.add(guid);
    const fields = {
      title: group.title.trim() || list.source,
      description: descriptionOf(group),
      type: list.topicType,
      priority: group.severity && PRIORITIES[group.severity],
      labels: [list.source],
    };
    const viewpoint = { ...viewpoints[at], guid: guidFrom(guid, 'viewpoint') };
    return { ...newTopic(fields, author, guid), models: files, viewpoints: [viewpoint] };
  });
}

/** What a check or a comparison found in these models, as BCF topics or as a report. */
export async function exportEntries(
  list: EntryList,
  models: readonly OpenModel[],
  request: ResultsRequest,
  pace?: Pace,
): Promise<Written> {
  const { format, version } = request;
  checkResultFormat(format);
  if (format !== 'bcf') return writeEntriesReport(list, format);
  const topics = await topicsOfEntries(list, models, request, pace);
  return saveTopics({ ...emptyBcf(), topics }, { version }, pace);
}
