import { useMemo } from 'react';
import type { EntryGroup } from '../../../../base/entries';
import { useTopics } from '../topic-store';
import { arrangeTopics, type TopicEntry } from './arrange-topics';

/** The topics that pass the filters, sorted and grouped. The search is still to be applied. */
export function useTopicGroups(): EntryGroup<TopicEntry>[] {
  const { workspace, filters, sorting, grouping } = useTopics();
  return useMemo(
    () => (workspace ? arrangeTopics(workspace, { filters, sorting, grouping }) : []),
    [workspace, filters, sorting, grouping],
  );
}
