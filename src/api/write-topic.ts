import type { Warning } from '../base/errors';
import type { Pace } from '../base/progress';
import type { Bcf, Topic } from '../formats/bcf/bcf';
import { addComment, addViewpoint, changeTopic, DEFAULT_AUTHOR, newTopic, topicIn } from './edit-topics';
import type { TopicFields } from './edit-topics';
import { selectForWriting } from './elements';
import type { OpenModel } from './model';
import { modelFileOf, viewpointsOn } from './viewpoints';

export interface TopicRequest extends TopicFields {
  /** Of the topic to change. Without it, a new one is made. */
  guid?: string;
  author?: string;
  /** A comment to add. */
  comment?: string;
  /** Adds a viewpoint on the elements that match this query. */
  where?: string;
}

/** A new or changed topic. `models` are needed only for a viewpoint. */
export async function writeTopic(
  bcf: Bcf,
  { guid, author = DEFAULT_AUTHOR, comment, where, ...fields }: TopicRequest,
  models: readonly OpenModel[],
  pace?: Pace,
): Promise<{ topic: Topic; warnings: Warning[] }> {
  let topic = guid === undefined ? newTopic(fields, author) : changeTopic(topicIn(bcf, guid), fields, author);
  if (comment !== undefined) topic = addComment(topic, comment, author);
  if (where === undefined) return { topic, warnings: [] };
  const { matches, warnings } = await selectForWriting(models, where);
  const elements = matches.flatMap((match, at) =>
    match.elements.map(({ id }) => ({ model: models[at].number ?? at, id })),
  );
  const [viewpoint] = await viewpointsOn([{ elements, points: [] }], models, undefined, pace);
  const files = topic.models.length > 0 ? topic.models : models.map(modelFileOf);
  return { topic: addViewpoint({ ...topic, models: files }, viewpoint), warnings };
}
