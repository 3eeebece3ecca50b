import type { EntryList } from '../../../base/entries';
import type { Progress } from '../../../base/progress';
import type { ChangeEntry } from '../../../compare/change-entries';
import { DEFAULT_TOLERANCES, type Comparison, type Tolerances } from '../../../compare/comparison';
import { defineStore } from '../../core/define-store';
import { NO_FILTERS, type ChangeFilters } from './change-filters';

/** Two open models, by their numbers. */
export interface VersionPair {
  oldModel: number;
  newModel: number;
}

export interface CompareResult extends VersionPair {
  comparison: Comparison;
  list: EntryList<ChangeEntry>;
  /** Of the old model and the new, when they were compared. */
  revisions: number[];
}

interface CompareState {
  pair: VersionPair | null;
  tolerances: Tolerances;
  /** Always of `pair`. It stays while they are compared again. */
  result: CompareResult | null;
  /** Set during a run, which outlasts the tab. */
  progress: Progress | null;
  filters: ChangeFilters;
}

export const useCompare = defineStore<CompareState>({
  pair: null,
  tolerances: DEFAULT_TOLERANCES,
  result: null,
  progress: null,
  filters: NO_FILTERS,
});

export const isComparing = (): boolean => useCompare.getState().pair !== null;
export const oldVersion = (): number | undefined => useCompare.getState().pair?.oldModel;
export const hasResult = (): boolean => useCompare.getState().result !== null;

export const entriesOfResult = ({ list }: CompareResult): ChangeEntry[] =>
  list.groups.flatMap(({ entries }) => entries);
