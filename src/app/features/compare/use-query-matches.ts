import { useCallback } from 'react';
import { messageOf } from '../../../base/errors';
import type { ChangeEntry } from '../../../compare/change-entries';
import { TaskRequest } from '../../../worker/task';
import { useAnswer } from '../../core/use-async';
import type { ListQuery } from '../coordination';
import type { VersionPair } from './compare-store';
import { compareService } from './run-comparison';

/** Reads the list's search as a query too. An entry matches if its element does, in either version. */
export function useQueryMatches({ oldModel, newModel }: VersionPair, search: string): ListQuery<ChangeEntry> {
  const ask = useCallback(
    async (signal: AbortSignal): Promise<ListQuery<ChangeEntry>> => {
      if (search.trim() === '') return {};
      const { ids, warnings } = await compareService.find([oldModel, newModel], search, new TaskRequest(signal));
      const [olds, news] = ids.map((found) => new Set<number | undefined>(found));
      return { matches: ({ oldId, newId }) => olds.has(oldId) || news.has(newId), remark: warnings.at(0)?.message };
    },
    [oldModel, newModel, search],
  );
  const { value, error } = useAnswer(ask);
  return error ? { remark: messageOf(error) } : (value ?? {});
}
