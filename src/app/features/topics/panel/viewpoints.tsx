import { ImagePlus, Maximize2, Trash2, TriangleAlert } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import * as Aria from 'react-aria-components';
import { removeViewpoint } from '../../../../api/edit-topics';
import { hasView, type Topic, type Viewpoint } from '../../../../formats/bcf/bcf';
import { counted } from '../../../../model/class-words';
import { useLive } from '../../../core/define-store';
import { showDialog } from '../../../core/layout';
import { attempt } from '../../../core/notices';
import { hasModels } from '../../../core/store';
import { Button, IconButton } from '../../../ui/button';
import { Dialog } from '../../../ui/dialog';
import { canView } from '../../viewport';
import { updateTopics } from '../edit-topics';
import { startViewpoint } from '../new/start-topic';
import { titleOf, useTopics } from '../topic-store';
import { showTopic } from '../view/show-topic';
import { SnapshotImage } from './snapshot-image';

function enlarge(topic: Topic, { snapshot }: Viewpoint): void {
  showDialog(
    <Dialog title={titleOf(topic)} size="large">
      <SnapshotImage className="topic-enlarged" snapshot={snapshot} alt="The issue's picture" />
    </Dialog>,
  );
}

function ViewpointTile({
  topic,
  viewpoint,
  number,
}: {
  topic: Topic;
  viewpoint: Viewpoint;
  number: number;
}): ReactElement {
  const isShown = useTopics(({ shown }) => shown?.viewpoint === viewpoint.guid);
  const show = (): unknown =>
    hasView(viewpoint) && hasModels() ? showTopic(topic, viewpoint) : enlarge(topic, viewpoint);
  const remove = (): unknown =>
    updateTopics('Remove the viewpoint', [topic.guid], (one) => removeViewpoint(one, viewpoint.guid));
  return (
    <li className="topic-viewpoint" aria-current={isShown || undefined}>
      <Aria.Button aria-label={`Show viewpoint ${number}`} onPress={() => attempt(show)}>
        <SnapshotImage className="topic-picture" snapshot={viewpoint.snapshot} />
      </Aria.Button>
      <div>
        {viewpoint.snapshot && (
          <IconButton icon={Maximize2} label={`Enlarge picture ${number}`} onPress={() => enlarge(topic, viewpoint)} />
        )}
        <IconButton icon={Trash2} label={`Remove viewpoint ${number}`} onPress={() => attempt(remove)} />
      </div>
    </li>
  );
}

export function ViewpointStrip({ topic }: { topic: Topic }): ReactElement {
  const canAdd = useLive(canView);
  return (
    <ul className="topic-viewpoints" aria-label="Viewpoints">
      {topic.viewpoints.map((viewpoint, at) => (
        <ViewpointTile key={viewpoint.guid} topic={topic} viewpoint={viewpoint} number={at + 1} />
      ))}
      <li>
        <Button
          variant="quiet"
          icon={ImagePlus}
          isDisabled={!canAdd}
          onPress={() => attempt(() => startViewpoint(topic))}
        >
          Add this view
        </Button>
      </li>
    </ul>
  );
}

/** Says what the view cannot show of the topic. */
export function MissingNote({ topic }: { topic: Topic }): ReactNode {
  const shown = useTopics((state) => state.shown);
  const isModelOpen = useLive(hasModels);
  const { missing = 0, total = 0 } = shown?.topic === topic.guid ? shown : {};
  if (!topic.viewpoints.some(hasView) || (isModelOpen && missing === 0)) return null;
  const files = topic.models.flatMap(({ name }) => name ?? []).join(', ');
  const absent = `${missing.toLocaleString('en')} of its ${counted(total, 'element')} ${missing === 1 ? 'is' : 'are'} not in the open models.`;
  return (
    <p role="status" className="row topic-missing">
      <TriangleAlert aria-hidden />
      {isModelOpen ? absent : 'Open its model to see the view.'}
      {files && ` It was made on ${files}.`}
    </p>
  );
}
