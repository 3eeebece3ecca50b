import type { IdsDocument, IdsReport, Verdicts } from '../../../check/ids';
import type { IdsDraft } from '../../../worker/services/ids-draft';
import type { Progress } from '../../../base/progress';
import { defineStore } from '../../core/define-store';

export interface ModelResult {
  model: number;
  /** What was checked, to tell when the result is out of date. */
  revision: number;
  document: IdsDocument;
  report: IdsReport;
  verdicts: Verdicts[];
}

export type IdsView = 'results' | 'editor';

export interface IdsState {
  /** `undefined` until the stored draft has been looked for. */
  draft?: IdsDraft | null;
  view: IdsView;
  /** The position of the specification on show, or `null` for the whole document. */
  current: number | null;
  results: ModelResult[];
  /** The model whose results are listed; the first, if it has none. */
  shownModel?: number;
  progress: Progress | null;
  /** An IDS was opened before any model, and is checked once one comes. */
  awaitsModel: boolean;
}

export const useIds = defineStore<IdsState>({
  view: 'editor',
  current: null,
  results: [],
  progress: null,
  awaitsModel: false,
});

export function forgetModel(closed: number): void {
  useIds.setState(({ results }) => ({ results: results.filter(({ model }) => model !== closed) }));
}
