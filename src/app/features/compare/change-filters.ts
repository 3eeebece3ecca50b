import type { ChangeEntry } from '../../../compare/change-entries';
import type { ChangeKind, ChangeStatus } from '../../../compare/comparison';

/** What is left out lets everything pass. */
export interface ChangeFilters {
  kind?: ChangeStatus | ChangeKind;
  class?: string;
  /** Empty for what is on no storey. */
  storey?: string;
}

export const NO_FILTERS: ChangeFilters = {};

/** The values of each filter that let an entry pass. */
export const FILTER_VALUES: Record<keyof ChangeFilters, (entry: ChangeEntry) => string[]> = {
  kind: ({ status, changes }) => [status, ...changes.map(({ kind }) => kind)],
  class: ({ noun }) => [noun],
  storey: ({ element }) => [element.storey ?? ''],
};

export function passesFilters(entry: ChangeEntry, filters: ChangeFilters): boolean {
  return Object.entries<string | undefined>({ ...filters }).every(
    ([name, value]) => value === undefined || FILTER_VALUES[name as keyof ChangeFilters](entry).includes(value),
  );
}
