import type { Progress } from '../../../base/progress';
import type { Topic } from '../../../formats/bcf/bcf';
import { defineStore } from '../../core/define-store';
import { openCoordination, useLayout } from '../../core/layout';
import type { Arrangement } from './panel/arrange-topics';
import type { Workspace } from './workspace/workspace';

/** The viewpoint that was last asked for, and what of it the open models lack. */
export interface ShownViewpoint {
  topic: string;
  viewpoint: string;
  /** It named this many elements. Both are unset while there is no model. */
  total?: number;
  missing?: number;
}

interface TopicsState extends Arrangement {
  /** Unset until it has been read from the device. */
  workspace?: Workspace;
  /** The hosted file that this page opened, and the GUIDs of its topics. */
  hosted?: { link: string; guids: ReadonlySet<string> };
  search: string;
  /** GUIDs. */
  picked: ReadonlySet<string>;
  shown?: ShownViewpoint;
  hasPins: boolean;
  job?: { label: string; progress: Progress; cancel(): void };
}

export const useTopics = defineStore<TopicsState>({
  search: '',
  picked: new Set(),
  filters: {},
  sorting: 'none',
  grouping: 'none',
  hasPins: true,
});

export function areIssuesOpen(): boolean {
  const { dockTab, coordinationTab } = useLayout.getState();
  return dockTab === 'coordination' && coordinationTab === 'issues';
}

/** Opens the list on these topics, with no filter that could hide them. */
export function revealTopics(guids: string[]): void {
  useTopics.setState({ picked: new Set(guids), search: '', filters: {} });
  openCoordination('issues');
}

export function topicWithGuid(guid: string | undefined): Topic | undefined {
  return useTopics.getState().workspace?.topics.find((topic) => topic.guid === guid);
}

/** The topic, if exactly one is picked. */
export function pickedTopic(): Topic | undefined {
  const { picked } = useTopics.getState();
  return picked.size === 1 ? topicWithGuid([...picked][0]) : undefined;
}

export const titleOf = ({ title }: Topic): string => title ?? 'Untitled';
