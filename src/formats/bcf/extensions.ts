import type { Bcf, Extensions, Topic } from './bcf';

interface ExtensionList {
  key: keyof Extensions;
  /** Its element in the extensions.xml of 3.0, and that of each value. */
  list: string;
  item: string;
  /** The type that the extensions.xsd of 2.x restricts. */
  type: string;
  usedBy(topic: Topic): (string | undefined)[];
}

const usersOf = (topic: Topic): (string | undefined)[] => [
  topic.assignedTo,
  ...[topic, ...topic.comments].flatMap(({ author, modifiedAuthor }) => [author, modifiedAuthor]),
];

/** In the order that the 3.0 schema asks for. */
export const EXTENSION_LISTS: ExtensionList[] = [
  { key: 'types', list: 'TopicTypes', item: 'TopicType', type: 'TopicType', usedBy: ({ type }) => [type] },
  {
    key: 'statuses',
    list: 'TopicStatuses',
    item: 'TopicStatus',
    type: 'TopicStatus',
    usedBy: ({ status }) => [status],
  },
  { key: 'priorities', list: 'Priorities', item: 'Priority', type: 'Priority', usedBy: ({ priority }) => [priority] },
  { key: 'labels', list: 'TopicLabels', item: 'TopicLabel', type: 'TopicLabel', usedBy: ({ labels }) => labels },
  { key: 'users', list: 'Users', item: 'User', type: 'UserIdType', usedBy: usersOf },
  {
    key: 'snippetTypes',
    list: 'SnippetTypes',
    item: 'SnippetType',
    type: 'SnippetType',
    usedBy: ({ snippet }) => [snippet?.type],
  },
  { key: 'stages', list: 'Stages', item: 'Stage', type: 'Stage', usedBy: ({ stage }) => [stage] },
];

export const DEFAULT_STATUS = 'Open';
export const DEFAULT_TYPE = 'Issue';

/** Offered where a project has no lists of its own. */
const USUAL: Extensions = {
  types: [DEFAULT_TYPE, 'Clash', 'Request', 'Remark'],
  statuses: [DEFAULT_STATUS, 'In Progress', 'Resolved', 'Closed'],
  priorities: ['Critical', 'High', 'Normal', 'Low'],
};

/** For each field, the project's values or else the usual ones, and then the others that its topics use. */
export function allowedValues({ extensions, topics }: Pick<Bcf, 'extensions' | 'topics'>): Required<Extensions> {
  const lists = EXTENSION_LISTS.map(({ key, usedBy }) => {
    const values = new Set([...(extensions[key] ?? USUAL[key] ?? []), ...topics.flatMap(usedBy)]);
    return [key, [...values].filter(Boolean)];
  });
  return Object.fromEntries(lists) as Required<Extensions>;
}
