import { isKey } from '../../../query/key-labels';
import { DEFAULT_COLUMNS, TABLE_LIMITS, type TableOptions } from '../../../query/table/table';
import type { ViewState } from '../../core/contributions';
import { defineStore } from '../../core/define-store';
import type { ElementSet } from '../../core/element-set';
import { closeDock, openDock, useLayout } from '../../core/layout';
import { notify } from '../../core/notices';
import { restoreElements, saveElements } from '../../core/saved-elements';
import { isRecord } from '../../core/storage';

export type Options = TableOptions & { groupBy: readonly string[] };

interface TableState {
  options: Options;
  /** The elements to list. Without them, the table follows the search box. */
  pinned: ElementSet | null;
  /** In pixels, by key, where the user has set them. */
  widths: ReadonlyMap<string, number>;
}

const DEFAULT_OPTIONS: Options = { columns: DEFAULT_COLUMNS, groupBy: [] };

export const useTable = defineStore<TableState>({ options: DEFAULT_OPTIONS, pinned: null, widths: new Map() });

export const isTableOpen = (): boolean => useLayout.getState().dockTab === 'table';
const options = (): Options => useTable.getState().options;
const change = (changed: Partial<Options>): void => useTable.setState({ options: { ...options(), ...changed } });

export function showTable(pinned: ElementSet | null): void {
  useTable.setState({ pinned });
  openDock('table');
}

function toggled(keys: readonly string[], key: string, most: number, what: string): readonly string[] {
  if (keys.includes(key)) return keys.filter((other) => other !== key);
  if (keys.length < most) return [...keys, key];
  notify({ kind: 'info', message: `A table has room for ${most} ${what}.` });
  return keys;
}

export function toggleColumn(key: string): void {
  const columns = toggled(options().columns, key, TABLE_LIMITS.columns, 'columns');
  if (columns.length > 0) change({ columns, sort: options().sort?.key === key ? undefined : options().sort });
}

export function toggleGrouping(key: string): void {
  change({ groupBy: toggled(options().groupBy, key, TABLE_LIMITS.groupLevels, 'levels of groups') });
}

/** Ascending, descending, and then the order of the files again. */
export function cycleSort(key: string): void {
  const { sort } = options();
  change({ sort: sort?.key !== key ? { key } : sort.descending ? undefined : { key, descending: true } });
}

export function moveColumn(key: string, step: 1 | -1): void {
  const { columns } = options();
  change({ columns: columns.filter((other) => other !== key).toSpliced(columns.indexOf(key) + step, 0, key) });
}

export function resizeColumn(key: string, width: number): void {
  useTable.setState(({ widths }) => ({ widths: new Map(widths).set(key, width) }));
}

function parseOptions({ columns, groupBy, sort }: Record<string, unknown>): Options {
  const isKeyList = (keys: unknown, most: number): keys is string[] =>
    Array.isArray(keys) && keys.length <= most && keys.every(isKey);
  if (
    !isKeyList(columns, TABLE_LIMITS.columns) ||
    columns.length === 0 ||
    !isKeyList(groupBy, TABLE_LIMITS.groupLevels)
  )
    throw new TypeError('Not a table.');
  return {
    columns: [...new Set(columns)],
    groupBy: [...new Set(groupBy)],
    sort: isRecord(sort) && isKey(sort.key) ? { key: sort.key, descending: sort.descending === true } : undefined,
  };
}

export const tableState: ViewState = {
  key: 'table',
  version: 2,
  async save() {
    const { pinned } = useTable.getState();
    return isTableOpen() ? { ...options(), elements: pinned ? await saveElements(pinned) : undefined } : undefined;
  },
  async restore(value) {
    if (value === undefined) return isTableOpen() && closeDock();
    if (!isRecord(value)) throw new TypeError('Not a table.');
    useTable.setState({ options: parseOptions(value) });
    showTable(value.elements === undefined ? null : await restoreElements(value.elements));
  },
};
