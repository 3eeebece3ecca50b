import { useCallback } from 'react';
import type { ChangeEntry } from '../../../compare/change-entries';
import { TaskRequest } from '../../../worker/task';
import { useAnswer } from '../../core/use-async';
import type { ListQuery } from '../coordination';
import { finder } from '../search';
import type { VersionPair } from './compare-store';

/** Reads the list's search as Find would. An entry matches if its element does, in either version. */
export function useQueryMatches({ oldModel, newModel }: VersionPair, search: string): ListQuery<ChangeEntry> {
  const ask = useCallback(
    async (signal: AbortSignal): Promise<ListQuery<ChangeEntry>> => {
      if (search.trim() === '') return {};
      const { ids, fault, doubt } = await finder.run([oldModel, newModel], search, new TaskRequest(signal));
      const [olds, news] = ids.map((found) => new Set<number | undefined>(found));
      return { matches: ({ oldId, newId }) => olds.has(oldId) || news.has(newId), remark: (fault ?? doubt)?.message };
    },
    [oldModel, newModel, search],
  );
  return useAnswer(ask).value ?? {};
}
