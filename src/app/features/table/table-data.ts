import { LintelError } from '../../../base/errors';
import { SHEET_MEDIA_TYPES, type SheetFormat } from '../../../base/sheet';
import { service } from '../../../worker/client';
import type { Scope } from '../../../worker/sources';
import type { TaskRequest } from '../../../worker/task';
import { downloadExport, withoutEnding } from '../../core/download';
import type { ElementSet } from '../../core/element-set';
import { runSearch, scopesOf, useSearch } from '../search';
import { useTable } from './table-store';

export const tables = service('table');

/** What the table lists: the pinned elements, or else what the search finds, or else everything. */
export async function listedScopes(listed: ElementSet | string, signal?: AbortSignal): Promise<Scope[]> {
  if (typeof listed !== 'string') return scopesOf(listed);
  return scopesOf(listed.trim() ? (await runSearch(listed, signal)).elements : undefined);
}

export async function exportTable(format: SheetFormat, totalsOnly: boolean, task: TaskRequest): Promise<void> {
  const { options, pinned } = useTable.getState();
  const scopes = await listedScopes(pinned ?? useSearch.getState().text);
  if (scopes.length === 0) throw new LintelError('nothing-to-export', 'The table has no rows.');
  const exported = await tables.write(scopes, options, format, totalsOnly, task);
  downloadExport(
    `${withoutEnding(scopes[0].name)}${totalsOnly ? '-totals' : ''}.${format}`,
    exported,
    SHEET_MEDIA_TYPES[format],
  );
}
