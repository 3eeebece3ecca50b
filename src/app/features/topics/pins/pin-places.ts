import { IDENTITY } from '../../../../base/matrix';
import type { Task } from '../../../../base/progress';
import { dot, type Vec3 } from '../../../../base/vector';
import { hasView, type Component, type Topic, type Viewpoint } from '../../../../formats/bcf/bcf';
import { transformCamera } from '../../../../formats/bcf/cameras';
import type { Viewer } from '../../../../viewer/viewer';
import { refsOf } from '../../../core/element-set';
import { topicService } from '../topic-service';
import { middleOfBounds } from '../view/cameras';
import { modelOfTopic, namedModels, planesInScene, type NamedModel } from '../view/frame';

/** Of a long list, these few elements are tried. */
const TRIED_ELEMENTS = 5;

export const viewpointOfPin = (topic: Topic): Viewpoint | undefined => topic.viewpoints.find(hasView);

function subjectOf({ selected, defaultVisible, exceptions }: Viewpoint): Component[] {
  if (selected.length > 0) return selected.slice(0, TRIED_ELEMENTS);
  // A whole storey may be isolated only to see into it.
  return !defaultVisible && exceptions.length <= TRIED_ELEMENTS ? exceptions : [];
}

/** For a topic that names no element: what is in the middle of its picture. */
function lookedAt(viewer: Viewer, topic: Topic, open: NamedModel[]): Vec3 | undefined {
  const model = topic.models.length > 0 ? modelOfTopic(topic.models, open) : open.at(0)?.model;
  const { camera, clippingPlanes } = viewpointOfPin(topic)!;
  if (!model || !camera) return undefined;
  const matrix = model.matrix ?? IDENTITY;
  const { position, direction } = transformCamera(matrix, camera);
  const cuts = planesInScene(matrix, clippingPlanes).map(({ point, normal }) => ({
    normal,
    offset: dot(normal, point),
  }));
  return viewer.probe.surfaceAlong(position, direction, cuts);
}

/** Where the pin of each viewpoint stands in the scene. One that is about another model has no place. */
export async function placePins(
  viewer: Viewer,
  topics: Topic[],
  task: Task,
): Promise<Map<Viewpoint, Vec3 | undefined>> {
  const open = await namedModels();
  const subjects = topics.map((topic) => subjectOf(viewpointOfPin(topic)!));
  const found = await topicService.find(
    open.map(({ model }) => model.id),
    subjects,
  );
  const places = new Map<Viewpoint, Vec3 | undefined>();
  for (const [at, topic] of topics.entries()) {
    await task.pause();
    // The middle of elements that lie apart would be in none of them.
    const first = refsOf(found[at].withParts).find((element) => viewer.bounds([element]));
    const place = first ? middleOfBounds(viewer.bounds([first])!) : undefined;
    places.set(viewpointOfPin(topic)!, subjects[at].length > 0 ? place : lookedAt(viewer, topic, open));
  }
  return places;
}
