import { withoutTopics } from '../../../api/edit-topics';
import type { Bcf } from '../../../formats/bcf/bcf';
import { download, withoutEnding } from '../../core/download';
import { notify } from '../../core/notices';
import { useApp } from '../../core/store';
import { runJob, type Job } from './job';
import type { SaveFormat } from './save-formats';
import { topicService } from './topic-service';
import { withPictures } from './view/pictures';
import { loadWorkspace } from './workspace/change-workspace';

/** Hands topics to the browser to save. Viewpoints that lack a picture get one, if their model is open. */
export async function downloadTopics(bcf: Bcf, name: string, saveAs: SaveFormat, job: Job): Promise<void> {
  const { format, version, mediaType } = saveAs;
  const topics = format === 'csv' ? bcf.topics : await withPictures(bcf.topics, job.task);
  const { bytes, warnings } = await topicService.save({ ...bcf, topics }, { format, version }, job.request());
  download(`${name}.${format}`, bytes, mediaType);
  if (warnings.length === 0) return;
  const message = warnings.map((warning) => warning.message).join(' ');
  notify({ kind: 'warning', title: `${name}.${format} was saved with changes`, message });
}

/** Saves these topics, in this order. */
export async function saveShownTopics(guids: string[], saveAs: SaveFormat): Promise<void> {
  const workspace = await loadWorkspace();
  const positions = new Map(guids.map((guid, position) => [guid, position]));
  const others = workspace.topics.map(({ guid }) => guid).filter((guid) => !positions.has(guid));
  const bcf = withoutTopics(workspace, new Set(others));
  const topics = bcf.topics.toSorted((a, b) => positions.get(a.guid)! - positions.get(b.guid)!);
  const model = useApp.getState().models.at(0);
  const usualName = model ? `${withoutEnding(model.name)}-issues` : 'issues';
  const name = workspace.fileName ? withoutEnding(workspace.fileName) : usualName;
  await runJob('Saving', (job) => downloadTopics({ ...bcf, topics }, name, saveAs, job));
}
