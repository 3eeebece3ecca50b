import * as api from '../../../api/edit-topics';
import type { Topic } from '../../../formats/bcf/bcf';
import { counted } from '../../../model/class-words';
import { notify } from '../../core/notices';
import { needAuthor } from './author';
import { useTopics } from './topic-store';
import { changeWorkspace, writeInWorkspace } from './workspace/change-workspace';
import { emptyWorkspace } from './workspace/workspace';

const issues = (count: number): string => (count === 1 ? 'the issue' : counted(count, 'issue'));

/** Changes topics as they are by then, which may be later than the click. */
export function updateTopics(label: string, guids: string[], change: (topic: Topic) => Topic): Promise<void> {
  const wanted = new Set(guids);
  return writeInWorkspace(label, (workspace) => {
    const topics = workspace.topics.map((topic) => (wanted.has(topic.guid) ? change(topic) : topic));
    return topics.every((topic, at) => topic === workspace.topics[at]) ? workspace : { ...workspace, topics };
  });
}

export async function setFields(guids: string[], fieldsFor: (topic: Topic) => api.TopicFields): Promise<void> {
  const author = await needAuthor();
  if (!author) return;
  await updateTopics(`Change ${issues(guids.length)}`, guids, (topic) =>
    api.changeTopic(topic, fieldsFor(topic), author),
  );
}

/** Tells whether the comment was added. */
export async function commentOn(guids: string[], text: string): Promise<boolean> {
  const author = await needAuthor();
  if (!author) return false;
  await updateTopics(`Comment on ${issues(guids.length)}`, guids, (topic) => api.addComment(topic, text, author));
  return true;
}

export async function deleteTopics(guids: string[]): Promise<void> {
  await changeWorkspace(`Delete ${issues(guids.length)}`, (workspace) => ({
    ...workspace,
    ...api.withoutTopics(workspace, new Set(guids)),
    deleted: [...workspace.deleted, ...guids],
  }));
  notify({ kind: 'info', message: `Deleted ${issues(guids.length)}. Undo takes that back.` });
}

/** A reload would bring the hosted topics back. */
export function forgetHostedFile(): void {
  useTopics.setState({ hosted: undefined });
  const url = new URL(location.href);
  for (const name of ['bcf', 'topic']) url.searchParams.delete(name);
  if (url.searchParams.size !== new URLSearchParams(location.search).size) history.replaceState(null, '', url);
}

export async function closeTopics(): Promise<void> {
  await changeWorkspace('Remove all issues', emptyWorkspace);
  forgetHostedFile();
}
