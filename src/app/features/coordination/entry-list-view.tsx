import { SearchX } from 'lucide-react';
import { useCallback, useDeferredValue, useMemo, useState, type ReactElement, type ReactNode } from 'react';
import { createStore, useStore, type StoreApi } from 'zustand';
import type { Entry, EntryGroup } from '../../../base/entries';
import { openContextMenu } from '../../core/layout';
import { attempt } from '../../core/notices';
import { hover } from '../../core/selection';
import { EmptyState } from '../../ui/feedback';
import { SearchField } from '../../ui/fields';
import { VirtualTree } from '../../ui/virtual-tree';
import './entry-list.css';
import { EntryCells, GroupCells } from './entry-rows';
import { filterGroups } from './filter-groups';
import { entriesOfRows, entriesUnder, isGroup, keyOfRow, pickedAfter, rowsWithKeys, type ListRow } from './list-rows';
import { showEntries } from './show-entries';
import { Stepper } from './stepper';

export interface ListState {
  search: string;
  /** The keys of the picked entries. */
  picked: ReadonlySet<string>;
}

type ListStore = Omit<StoreApi<ListState>, 'setState'> & { setState(change: Partial<ListState>): void };

/** What the search finds when it is read as a query. */
export interface ListQuery<Item extends Entry> {
  matches?(entry: Item): boolean;
  /** Why the query may have found nothing. */
  remark?: string;
}

interface EntryListProps<Item extends Entry> {
  /** A plural, such as "Clashes". */
  label: string;
  /** Keep it stable. One group with no title gives a flat list. */
  groups: EntryGroup<Item>[];
  /** Stands in the place of a list that has no groups. */
  empty?: ReactNode;
  /** For a list whose search and pick outlast it, or are set from outside. */
  store?: ListStore;
  query?: ListQuery<Item>;
  /** Further filters, and the choice of grouping. */
  controls?: ReactNode;
  /** What can be done with the entries that pass the search. */
  renderActions?(shown: EntryGroup<Item>[]): ReactNode;
  renderEntry?(entry: Item): ReactNode;
  rowHeight?: number;
  /** Stands beside the list. `group` is given if one group is all that is picked. */
  renderDetail?(entries: Item[], group?: EntryGroup<Item>): ReactNode;
  /** Shows the picked entries in the model. By default, `showEntries`. */
  onShow?(entries: Item[]): unknown;
}

/** With more entries than this, groups start closed, so that all of them are in view. */
const OPEN_ENTRIES = 40;

const newStore = (): ListStore => createStore<ListState>(() => ({ search: '', picked: new Set() }));

function NoMatch({
  label,
  hint = 'Change the search or the filters.',
}: {
  label: string;
  hint?: string;
}): ReactElement {
  return <EmptyState icon={SearchX} title={`No ${label.toLowerCase()} match`} hint={hint} />;
}

/** The one list of things to look at in the model: topics, changes, clashes, failures and findings. */
export function EntryListView<Item extends Entry>(props: EntryListProps<Item>): ReactElement {
  const { label, groups, query, renderEntry, onShow = showEntries } = props;
  const [ownStore] = useState(newStore);
  const store = props.store ?? ownStore;
  const { search, picked } = useStore(store);
  const wanted = useDeferredValue(search);
  const shown = useMemo(() => filterGroups(groups, wanted, query?.matches), [groups, wanted, query?.matches]);
  const entries = useMemo(() => entriesOfRows(shown), [shown]);
  const pickedRows = useMemo(() => rowsWithKeys(shown, picked), [shown, picked]);
  const isFlat = groups.length === 1 && groups[0].title === '';
  const startOpen = shown.length === 1 || entries.length <= OPEN_ENTRIES;
  const startsExpanded = useCallback(() => startOpen, [startOpen]);

  const only = pickedRows.length === 1 ? pickedRows[0] : undefined;
  const current = only && !isGroup(only) ? only : undefined;
  const currentKey = current?.key;
  const holder = useMemo(() => current && shown.find((group) => group.entries.includes(current)), [shown, current]);
  const holderKey = holder && keyOfRow(holder);
  const reveal = useMemo(() => [holderKey ?? [], currentKey ?? []].flat(), [holderKey, currentKey]);

  function pick(rows: ListRow<Item>[], mode: 'replace' | 'toggle' = 'replace'): void {
    const keys = pickedAfter(picked, rows.map(keyOfRow), mode);
    store.setState({ picked: keys });
    void attempt(() => onShow(entriesOfRows(rowsWithKeys(shown, keys))));
  }

  function onHover(row: ListRow<Item> | null): void {
    hover(row && !isGroup(row) ? (row.elements.at(0) ?? null) : null);
  }

  function onContextMenu(row: ListRow<Item>, x: number, y: number): void {
    if (!picked.has(keyOfRow(row))) pick([row]);
    openContextMenu(x, y);
  }

  function renderRow(row: ListRow<Item>): ReactNode {
    if (isGroup(row)) return <GroupCells group={row} />;
    return renderEntry ? renderEntry(row) : <EntryCells entry={row} />;
  }

  const pickedGroup = only && isGroup(only) ? only : undefined;
  const detail = pickedRows.length > 0 && props.renderDetail?.(entriesOfRows(pickedRows), pickedGroup);
  return (
    <>
      <div className="panel-bar entries-bar">
        <SearchField
          className="entries-search"
          label={`Filter ${label.toLowerCase()}`}
          placeholder={query && 'Text or query'}
          value={search}
          onChange={(text) => store.setState({ search: text })}
        />
        {props.controls && <div className="row entries-controls">{props.controls}</div>}
        <Stepper
          position={current ? entries.indexOf(current) : -1}
          count={entries.length}
          onStep={(position) => pick([entries[position]])}
        />
        {props.renderActions?.(shown)}
      </div>
      <div className="entries-body">
        {shown.length === 0 ? (
          (groups.length === 0 && props.empty) || <NoMatch label={label} hint={query?.remark} />
        ) : (
          <VirtualTree<ListRow<Item>>
            label={label}
            roots={isFlat ? entries : shown}
            keyOf={keyOfRow}
            childrenOf={isFlat ? undefined : entriesUnder}
            startsExpanded={startsExpanded}
            rowHeight={props.rowHeight}
            reveal={reveal}
            renderRow={renderRow}
            isSelected={(row) => picked.has(keyOfRow(row))}
            onSelect={pick}
            onHover={onHover}
            onContextMenu={onContextMenu}
          />
        )}
        {detail && (
          <section className="entries-detail scroll padded stack" aria-label="Details">
            {detail}
          </section>
        )}
      </div>
    </>
  );
}
