import { hasView, type Topic, type Viewpoint } from '../../../../formats/bcf/bcf';
import { whenLoaded } from '../../../core/loads';
import { hasModels } from '../../../core/store';
import { changeView } from '../../../core/view/steps';
import { whenViewer } from '../../viewport';
import { pickedTopic, titleOf, useTopics } from '../topic-store';
import { applyViewpoint } from './apply-viewpoint';
import { namedModels } from './frame';
import { resolveViewpoint } from './resolve-viewpoint';

/** Restores a viewpoint, by default the topic's first, as one step for Undo. */
export async function showTopic(
  topic: Topic,
  viewpoint: Viewpoint | undefined = topic.viewpoints.find(hasView),
): Promise<void> {
  const asked = viewpoint && { topic: topic.guid, viewpoint: viewpoint.guid };
  useTopics.setState({ shown: asked });
  if (!asked || !hasView(viewpoint) || !hasModels()) return;
  const viewer = await whenViewer();
  const resolved = await resolveViewpoint(topic, viewpoint, await namedModels());
  if (useTopics.getState().shown !== asked) return;
  const title = titleOf(topic);
  changeView(`Show ${title}`, () => applyViewpoint(viewer, resolved, title), { withCamera: true });
  useTopics.setState({ shown: { ...asked, total: resolved.total, missing: resolved.missing } });
}

/** A topic that was picked before its model came is shown once that is there. */
export async function showTopicWithNewModel(): Promise<void> {
  await whenLoaded();
  const { shown } = useTopics.getState();
  const topic = pickedTopic();
  if (!topic || shown?.topic !== topic.guid || shown.missing === 0) return;
  await showTopic(
    topic,
    topic.viewpoints.find(({ guid }) => guid === shown.viewpoint),
  );
}
