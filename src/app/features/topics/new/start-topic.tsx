import type { Topic } from '../../../../formats/bcf/bcf';
import { allowedValues } from '../../../../formats/bcf/extensions';
import { showDialog, useLayout } from '../../../core/layout';
import { currentViewer } from '../../viewport';
import { captureViewpoint, type Captured } from '../view/capture-viewpoint';
import { loadWorkspace } from '../workspace/change-workspace';
import { NewTopicDialog } from './new-topic-dialog';
import { NewViewpointDialog } from './new-viewpoint-dialog';

async function capture(topic?: Topic): Promise<{ captured: Captured; picture: ImageBitmap }> {
  const captured = await captureViewpoint(currentViewer()!, topic?.models);
  return { captured, picture: await createImageBitmap(captured.viewpoint.snapshot) };
}

/** The key may be pressed again while the picture is taken. */
const isAsking = (): boolean => useLayout.getState().dialogs.length > 0;

export async function startTopic(): Promise<void> {
  const view = await capture();
  const allowed = allowedValues(await loadWorkspace());
  if (!isAsking()) showDialog(<NewTopicDialog {...view} allowed={allowed} />);
}

export async function startViewpoint(topic: Topic): Promise<void> {
  const view = await capture(topic);
  if (!isAsking()) showDialog(<NewViewpointDialog {...view} guid={topic.guid} />);
}
