import type { Task } from '../../../../base/progress';
import { hasView, type Topic, type Viewpoint } from '../../../../formats/bcf/bcf';
import { whenLoaded } from '../../../core/loads';
import { borrowView } from '../../../core/view/steps';
import { canView, currentViewer } from '../../viewport';
import { titleOf } from '../topic-store';
import { applyViewpoint } from './apply-viewpoint';
import { namedModels } from './frame';
import { resolveViewpoint } from './resolve-viewpoint';
import { takeSnapshot } from './snapshot';

const lacksPicture = (viewpoint: Viewpoint): boolean => !viewpoint.snapshot && hasView(viewpoint);

/** Gives a picture to each viewpoint that has none and is about the open models. The view is then put back. */
export async function withPictures(topics: Topic[], task: Task): Promise<Topic[]> {
  const wanted = topics.flatMap((topic) =>
    topic.viewpoints.filter(lacksPicture).map((viewpoint) => ({ topic, viewpoint })),
  );
  if (wanted.length === 0 || !canView()) return topics;
  await whenLoaded();
  const viewer = currentViewer()!;
  const open = await namedModels();
  const snapshots = new Map<Viewpoint, Blob>();
  await borrowView(async () => {
    for (const [done, { topic, viewpoint }] of wanted.entries()) {
      task.report(done, wanted.length, 'Taking pictures');
      await task.pause();
      const resolved = await resolveViewpoint(topic, viewpoint, open);
      if (!resolved.belongsHere) continue;
      applyViewpoint(viewer, resolved, titleOf(topic), true);
      // The faces that close a cut take some frames to make.
      if (viewpoint.clippingPlanes.length > 0) await viewer.drawn();
      snapshots.set(viewpoint, await takeSnapshot(viewer));
    }
  });
  return topics.map((topic) => ({
    ...topic,
    viewpoints: topic.viewpoints.map((viewpoint) => ({
      ...viewpoint,
      snapshot: snapshots.get(viewpoint) ?? viewpoint.snapshot,
    })),
  }));
}
