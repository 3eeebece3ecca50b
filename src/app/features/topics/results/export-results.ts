import type { EntryList } from '../../../../base/entries';
import { IDENTITY } from '../../../../base/matrix';
import { emptyBcf, type Topic } from '../../../../formats/bcf/bcf';
import { mergeBcf } from '../../../../formats/bcf/merge';
import { counted } from '../../../../model/class-words';
import { downloadExport } from '../../../core/download';
import { notify } from '../../../core/notices';
import { useApp } from '../../../core/store';
import { needAuthor } from '../author';
import { runJob, type Job } from '../job';
import type { SaveFormat } from '../save-formats';
import { downloadTopics } from '../save-topics';
import { topicService } from '../topic-service';
import { revealTopics } from '../topic-store';
import { scopeOf } from '../view/frame';
import { withPictures } from '../view/pictures';
import { changeWorkspace } from '../workspace/change-workspace';

function topicsOf(list: EntryList, author: string, job: Job): Promise<Topic[]> {
  const elements = list.groups.flatMap(({ entries }) => entries).flatMap((entry) => entry.elements);
  const named = new Set(elements.map(({ model }) => model));
  const models = useApp.getState().models.filter(({ id }) => named.size === 0 || named.has(id));
  const matrices = models.map(({ matrix }) => matrix ?? IDENTITY);
  return topicService.fromEntries(list, models.map(scopeOf), { author, matrices }, job.request());
}

/** Adds the results to the issues. Those that an earlier run made keep their status and their comments. */
export async function makeIssues(list: EntryList): Promise<void> {
  const author = await needAuthor();
  if (!author) return;
  const topics = await runJob('Making issues', async (job) =>
    withPictures(await topicsOf(list, author, job), job.task),
  );
  let added = 0;
  await changeWorkspace(`Make ${counted(topics.length, 'issue')}`, (workspace) => {
    const merged = mergeBcf(workspace, { ...emptyBcf(), version: workspace.version, topics });
    added = merged.topics.length - workspace.topics.length;
    return { ...workspace, ...merged };
  });
  const known = added < topics.length ? ` ${topics.length - added} had been made before.` : '';
  notify({ kind: 'success', message: `Made ${counted(added, 'issue')}.${known}` });
  revealTopics(topics.map(({ guid }) => guid));
}

export async function saveResults(list: EntryList, name: string, saveAs: SaveFormat): Promise<void> {
  const { format, mediaType } = saveAs;
  if (format !== 'bcf') {
    const written = await runJob('Saving', (job) => topicService.report(list, format, job.request()));
    return downloadExport(`${name}.${format}`, written, mediaType);
  }
  const author = await needAuthor();
  if (!author) return;
  await runJob('Saving', async (job) =>
    downloadTopics({ ...emptyBcf(), topics: await topicsOf(list, author, job) }, name, saveAs, job),
  );
}
