import type { OpenModel } from '../api/model';
import type { ClashResult, ClashRules } from '../check/clash/clash';
import { taskOf, type WorkOptions } from './call-options';
import { exportable } from './results';

export interface ClashTestsResult {
  /** One for each test of the file. */
  results: (ClashResult & { name: string })[];
  /** The file as the next run needs it, with what this one found. */
  updated: string;
}

/** What a model and a federation both offer. `exportResults` takes either result. */
export interface ClashMethods {
  /** The elements of one query that overlap those of another, stand too near them, or are copies of them. */
  clashes(options?: ClashRules & WorkOptions): Promise<ClashResult>;
  /** Runs a file of clash tests, given as its JSON, and says what is new, still there or gone. */
  runClashTests(tests: string | Uint8Array, options?: WorkOptions): Promise<ClashTestsResult>;
}

export function clashMethods(models: readonly OpenModel[]): ClashMethods {
  const load = () => Promise.all([import('../api/clash'), import('../check/clash/clash-entries')]);
  return {
    async clashes(options = {}) {
      const [{ clashModels }, { clashEntries }] = await load();
      const result = await clashModels(models, options, {}, taskOf(options));
      return exportable(result, models, () => clashEntries([result]));
    },
    async runClashTests(tests, options) {
      const [{ runClashTests }, { clashEntries }] = await load();
      const { readClashTests, writeClashTests } = await import('../check/clash/tests-file');
      const { results, updated } = await runClashTests(models, readClashTests(tests), taskOf(options));
      return exportable({ results, updated: writeClashTests(updated) }, models, () => clashEntries(results));
    },
  };
}
