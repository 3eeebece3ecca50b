import { ListPlus, Replace } from 'lucide-react';
import type { Warning } from '../../../base/errors';
import type { Bcf } from '../../../formats/bcf/bcf';
import { mergeBcf } from '../../../formats/bcf/merge';
import { counted } from '../../../model/class-words';
import { openCoordination } from '../../core/layout';
import { notify } from '../../core/notices';
import { askToChoose } from '../../ui/choice-dialog';
import { forgetHostedFile } from './edit-topics';
import { runJob } from './job';
import { topicService } from './topic-service';
import { revealTopics } from './topic-store';
import { changeWorkspace, loadWorkspace } from './workspace/change-workspace';
import { emptyWorkspace, type Workspace } from './workspace/workspace';

const WARNINGS_TOLD = 3;

/** Topics of another project would be passed on to the wrong people, so they join the others only if asked. */
async function shouldReplace(workspace: Workspace, incoming: Bcf, name: string): Promise<boolean | undefined> {
  const known = new Set([...workspace.topics.map(({ guid }) => guid), ...workspace.deleted]);
  const isRelated = incoming.topics.some(({ guid }) => known.has(guid));
  if (workspace.topics.length === 0) return !isRelated;
  if (isRelated || incoming.topics.length === 0) return false;
  const here = counted(workspace.topics.length, 'issue');
  const choice = await askToChoose(`Open ${name}`, [
    { label: 'Add', icon: ListPlus, hint: `List its issues beside the ${here} on this device.`, replaces: false },
    { label: 'Replace', icon: Replace, hint: `Remove the ${here} from this device first.`, replaces: true },
  ]);
  return choice?.replaces;
}

function tellOf(name: string, warnings: Warning[]): void {
  if (warnings.length === 0) return;
  const told = warnings.slice(0, WARNINGS_TOLD).map(({ message }) => message);
  if (warnings.length > told.length) told.push('There are more: "lintel bcf list" names them.');
  notify({ kind: 'warning', title: `Part of ${name} could not be read`, message: told.join(' ') });
}

/** Merges a file or a hosted file into the topics of this device. Gives what it held, unless that was declined. */
export async function openBcfSource(source: File | string, name: string): Promise<Bcf | undefined> {
  const isHosted = typeof source === 'string';
  openCoordination('issues');
  const { bcf, warnings } = await runJob(`Opening ${name}`, (job) => topicService.open(source, job.request()));
  const replaces = await shouldReplace(await loadWorkspace(), bcf, name);
  if (replaces === undefined) return undefined;
  if (replaces && !isHosted) forgetHostedFile();
  let added = 0;
  await changeWorkspace(`Open ${name}`, (workspace) => {
    const mine = replaces ? emptyWorkspace() : workspace;
    const skipped = new Set(isHosted ? mine.deleted : []);
    const merged = mergeBcf(mine, { ...bcf, topics: bcf.topics.filter(({ guid }) => !skipped.has(guid)) });
    const present = new Set(merged.topics.map(({ guid }) => guid));
    added = merged.topics.length - mine.topics.length;
    revealTopics([]);
    return { ...merged, fileName: mine.fileName ?? name, deleted: mine.deleted.filter((guid) => !present.has(guid)) };
  });
  const news = added < bcf.topics.length ? `, ${added.toLocaleString('en')} of them new here` : '';
  notify({ kind: 'success', message: `${name} has ${counted(bcf.topics.length, 'issue')}${news}.` });
  tellOf(name, warnings);
  return bcf;
}
