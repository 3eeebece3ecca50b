import type { Entry, EntryGroup } from '../../../../base/entries';
import type { Bcf, Extensions, Topic } from '../../../../formats/bcf/bcf';
import { timeOf } from '../../../../formats/bcf/dates';
import { allowedValues } from '../../../../formats/bcf/extensions';

interface Field {
  label: string;
  valuesOf(topic: Topic): string[];
  /** The project's list that gives its values their order. By default, that of the alphabet. */
  order?: keyof Extensions;
}

const listOf = (value: string | undefined): string[] => (value ? [value] : []);

/** What topics are filtered, sorted and grouped by. */
export const TOPIC_FIELDS = {
  status: { label: 'Status', valuesOf: ({ status }) => listOf(status), order: 'statuses' },
  type: { label: 'Type', valuesOf: ({ type }) => listOf(type), order: 'types' },
  priority: { label: 'Priority', valuesOf: ({ priority }) => listOf(priority), order: 'priorities' },
  label: { label: 'Label', valuesOf: ({ labels }) => labels },
  assignee: { label: 'Assignee', valuesOf: ({ assignedTo }) => listOf(assignedTo) },
} satisfies Record<string, Field>;

export type FieldName = keyof typeof TOPIC_FIELDS;
export const FIELD_NAMES = Object.keys(TOPIC_FIELDS) as FieldName[];
export type Sorting = FieldName | 'none' | 'title' | 'newest' | 'due';

export interface Arrangement {
  /** The values that pass, for each field. An empty text stands for topics that have none. */
  filters: Partial<Record<FieldName, string[]>>;
  sorting: Sorting;
  grouping: FieldName | 'none';
}

export interface TopicEntry extends Entry {
  topic: Topic;
  /** From 1, in the order of the file. Its pin shows it. */
  number: number;
}

type Comparison = (a: Topic, b: Topic) => number;

const collator = new Intl.Collator(undefined, { numeric: true });
const LAST = Number.MAX_SAFE_INTEGER;

export function topicValuesOf(topic: Topic, name: FieldName): string[] {
  const values = TOPIC_FIELDS[name].valuesOf(topic);
  return values.length > 0 ? values : [''];
}

const textOf = (topic: Topic, name: FieldName): string => topicValuesOf(topic, name).join(', ');

function byField(name: FieldName, bcf: Bcf): Comparison {
  const { order }: Field = TOPIC_FIELDS[name];
  const ranked = order ? allowedValues(bcf)[order] : [];
  const rankOf = (text: string): number => (text === '' ? LAST : ranked.indexOf(text));
  return (a, b) => {
    const [one, other] = [textOf(a, name), textOf(b, name)];
    return rankOf(one) - rankOf(other) || collator.compare(one, other);
  };
}

function lastActivityOf({ date, modifiedDate, comments }: Topic): number {
  const dates = [date, modifiedDate, ...comments.map((comment) => comment.date)];
  return dates.reduce((latest, text) => Math.max(latest, timeOf(text) ?? 0), 0);
}

function byNumber(topics: Topic[], numberOf: (topic: Topic) => number): Comparison {
  const numbers = new Map(topics.map((topic) => [topic, numberOf(topic)]));
  return (a, b) => numbers.get(a)! - numbers.get(b)!;
}

function comparisonOf(sorting: Sorting, bcf: Bcf): Comparison {
  if (sorting === 'none') return () => 0;
  if (sorting === 'title') return (a, b) => collator.compare(a.title ?? '', b.title ?? '');
  if (sorting === 'newest') return byNumber(bcf.topics, (topic) => -lastActivityOf(topic));
  if (sorting === 'due') return byNumber(bcf.topics, ({ dueDate }) => timeOf(dueDate) ?? LAST);
  return byField(sorting, bcf);
}

function entryOf(topic: Topic, position: number): TopicEntry {
  const { guid, title = 'Untitled', description = '', author = '', comments } = topic;
  const searched = [
    guid,
    author,
    ...FIELD_NAMES.map((name) => textOf(topic, name)),
    ...comments.map(({ text }) => text ?? ''),
  ];
  return { key: guid, title, detail: description, elements: [], cells: searched, topic, number: position + 1 };
}

export function arrangeTopics(bcf: Bcf, { filters, sorting, grouping }: Arrangement): EntryGroup<TopicEntry>[] {
  const passes = ({ topic }: TopicEntry): boolean =>
    FIELD_NAMES.every(
      (name) => !filters[name]?.length || topicValuesOf(topic, name).some((value) => filters[name]!.includes(value)),
    );
  const [byGroup, withinGroup] = [comparisonOf(grouping, bcf), comparisonOf(sorting, bcf)];
  const entries = bcf.topics.map(entryOf).filter(passes);
  entries.sort((a, b) => byGroup(a.topic, b.topic) || withinGroup(a.topic, b.topic));
  const groups = new Map<string, EntryGroup<TopicEntry>>();
  for (const entry of entries) {
    const title = grouping === 'none' ? '' : textOf(entry.topic, grouping) || `No ${grouping}`;
    if (!groups.has(title)) groups.set(title, { key: title, title, entries: [] });
    groups.get(title)!.entries.push(entry);
  }
  return [...groups.values()];
}
