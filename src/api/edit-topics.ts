import { LintelError } from '../base/errors';
import { emptyTopic, type Bcf, type Topic, type Viewpoint } from '../formats/bcf/bcf';
import { now, timeOf, validDate } from '../formats/bcf/dates';
import { DEFAULT_STATUS, DEFAULT_TYPE } from '../formats/bcf/extensions';
import { newGuid, normalGuid } from '../formats/bcf/guids';

const TEXT_FIELDS = ['title', 'description', 'status', 'type', 'priority', 'stage', 'assignedTo', 'dueDate'] as const;

/** What a person sets on a topic. A field that is left out stays, and an empty text clears one. */
export type TopicFields = Partial<Record<(typeof TEXT_FIELDS)[number], string>> & { labels?: readonly string[] };

/** Signs what no person is named for. */
export const DEFAULT_AUTHOR = 'Lintel';

function withFields(topic: Topic, fields: TopicFields): Topic {
  const changed = { ...topic };
  for (const field of TEXT_FIELDS) if (fields[field] !== undefined) changed[field] = fields[field].trim() || undefined;
  if (fields.labels) changed.labels = [...new Set(fields.labels.flatMap((label) => label.trim() || []))];
  if (fields.dueDate && changed.dueDate) {
    changed.dueDate = validDate(changed.dueDate);
    if (!changed.dueDate) {
      throw new LintelError('usage', `The due date must be like 2026-03-31, and ${fields.dueDate} is not.`);
    }
  }
  return changed;
}

/** A change must count as the later one in a merge, even if the last editor's clock ran ahead of ours. */
function signed(topic: Topic, author: string): Topic {
  const time = Math.max(Date.now(), (timeOf(topic.modifiedDate) ?? 0) + 1);
  return { ...topic, modifiedAuthor: author, modifiedDate: new Date(time).toISOString() };
}

export function newTopic(fields: TopicFields, author: string, guid = newGuid()): Topic {
  const topic = withFields(
    { ...emptyTopic(guid), status: DEFAULT_STATUS, type: DEFAULT_TYPE, author, date: now() },
    fields,
  );
  if (!topic.title) throw new LintelError('usage', 'A topic needs a title.');
  return topic;
}

/** Gives the same topic if it already is as asked. */
export function changeTopic(topic: Topic, fields: TopicFields, author: string): Topic {
  const changed = withFields(topic, fields);
  const differs = ([...TEXT_FIELDS, 'labels'] as const).some(
    (field) => JSON.stringify(changed[field]) !== JSON.stringify(topic[field]),
  );
  return differs ? signed(changed, author) : topic;
}

// Comments and viewpoints merge on their own. Were they to date the topic, they would undo another's change of its fields.

export function addComment(topic: Topic, text: string, author: string, viewpoint?: string): Topic {
  if (!text.trim()) throw new LintelError('usage', 'A comment needs a text.');
  const comment = { guid: newGuid(), text: text.trim(), author, date: now(), viewpoint };
  return { ...topic, comments: [...topic.comments, comment] };
}

export function addViewpoint(topic: Topic, viewpoint: Viewpoint): Topic {
  return { ...topic, viewpoints: [...topic.viewpoints, viewpoint] };
}

/** Its comments stay. */
export function removeViewpoint(topic: Topic, guid: string): Topic {
  return {
    ...topic,
    viewpoints: topic.viewpoints.filter((viewpoint) => viewpoint.guid !== guid),
    comments: topic.comments.map((comment) =>
      comment.viewpoint === guid ? { ...comment, viewpoint: undefined } : comment,
    ),
  };
}

export function topicIn({ topics }: Bcf, guid: string): Topic {
  const wanted = normalGuid(guid);
  const topic = topics.find((candidate) => candidate.guid === wanted);
  if (!topic) throw new LintelError('not-found', `There is no topic with the GUID ${guid}.`);
  return topic;
}

/** Puts each topic in the place of the one with its GUID, or else at the end. */
export function withTopics(bcf: Bcf, topics: readonly Topic[]): Bcf {
  return { ...bcf, topics: [...new Map([...bcf.topics, ...topics].map((topic) => [topic.guid, topic])).values()] };
}

/** Also drops the documents that only these topics refer to, which would otherwise be passed on unseen. */
export function withoutTopics(bcf: Bcf, guids: ReadonlySet<string>): Bcf {
  const topics = bcf.topics.filter(({ guid }) => !guids.has(guid));
  const documentsOf = (some: Topic[]): Set<string | undefined> =>
    new Set(some.flatMap(({ documents }) => documents.map(({ document }) => document)));
  const [before, after] = [documentsOf(bcf.topics), documentsOf(topics)];
  return { ...bcf, topics, documents: bcf.documents.filter(({ guid }) => after.has(guid) || !before.has(guid)) };
}
