import { CircleCheck } from 'lucide-react';
import { useMemo, useState, type ReactElement } from 'react';
import { createStore, useStore } from 'zustand';
import type { ChangeEntry } from '../../../compare/change-entries';
import { lengthText } from '../../../compare/wording';
import { withoutEnding } from '../../core/download';
import { modelById } from '../../core/store';
import { Badge, EmptyState } from '../../ui/feedback';
import { EntryListView, showEntries, type ListState } from '../coordination';
import { ResultActions } from '../topics';
import { passesFilters } from './change-filters';
import { useCompare, type CompareResult } from './compare-store';
import { FilterSelects } from './filter-selects';
import { StatusMark } from './status-mark';
import { useQueryMatches } from './use-query-matches';

function ChangeRow({ entry: { status, title, detail, oldGuid } }: { entry: ChangeEntry }): ReactElement {
  return (
    <>
      <StatusMark status={status} />
      <span className="truncate changes-title" title={title}>
        {title}
      </span>
      <span className="truncate muted" title={detail}>
        {detail}
      </span>
      {oldGuid !== undefined && <Badge title="Matched by class, shape, place and name">New GlobalId</Badge>}
    </>
  );
}

/** The whole comparison is coloured already, so an entry brings no colours of its own. */
const showChanges = (entries: ChangeEntry[]): Promise<void> =>
  showEntries(entries.map((entry) => ({ ...entry, elements: entry.elements.map(({ model, id }) => ({ model, id })) })));

export function ChangeList({ result }: { result: CompareResult }): ReactElement {
  const { list, comparison, newModel } = result;
  const filters = useCompare((state) => state.filters);
  const [store] = useState(() => createStore<ListState>(() => ({ search: '', picked: new Set<string>() })));
  const query = useQueryMatches(result, useStore(store).search);
  const groups = useMemo(
    () =>
      list.groups
        .map((group) => ({ ...group, entries: group.entries.filter((entry) => passesFilters(entry, filters)) }))
        .filter(({ entries }) => entries.length > 0),
    [list, filters],
  );
  const fileName = `${withoutEnding(modelById(newModel)?.name ?? 'model')}-changes`;
  const hint = `Both versions say the same, and their shapes agree within ${lengthText(comparison.tolerance)}.`;
  return (
    <EntryListView
      label="Changes"
      groups={groups}
      store={store}
      query={query}
      empty={list.groups.length === 0 && <EmptyState icon={CircleCheck} title="Nothing changed" hint={hint} />}
      controls={<FilterSelects result={result} />}
      renderEntry={(entry) => <ChangeRow entry={entry} />}
      renderActions={(shown) => <ResultActions list={{ ...list, groups: shown }} fileName={fileName} />}
      onShow={showChanges}
    />
  );
}
