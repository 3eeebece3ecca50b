import { selectElements } from '../api/elements';
import type { Exported, ExportRequest } from '../api/export';
import type { TableRequest, TableResult } from '../api/table';
import { LintelError } from '../base/errors';
import type { Position } from '../geometry/federation';
import { describeElement, type ElementDescription } from '../model/describe-element';
import { taskOf, tell, type WarningOptions, type WorkOptions } from './call-options';
import type { Model } from './model';
import { openModelBehind } from './open-models';
import { clashMethods, type ClashMethods } from './clash';

/** Several models as one. In results, `model` is the position of an element's model among them. */
export interface Federation extends ClashMethods {
  /** For each model, the matrix that takes it to the first one's world frame, and how that was found. */
  positions(): Promise<Position[]>;
  elements(where?: string, options?: WarningOptions): (ElementDescription & { model: number })[];
  table(options?: TableRequest & WorkOptions): Promise<TableResult>;
  /** The elements that match, as one GLB, CSV or xlsx file. */
  export(options: ExportRequest & WorkOptions): Promise<Exported>;
}

/** Combines open models, lined up as the page does it. Later edits to them show in the results. */
export function combineModels(combined: readonly Model[]): Federation {
  if (!Array.isArray(combined) || combined.length === 0) {
    throw new LintelError('usage', 'combineModels takes a list of one or more models.');
  }
  const models = combined.map(openModelBehind);
  return {
    ...clashMethods(models),
    positions: async () => (await import('../api/federate')).federateModels(models),
    elements(where, options) {
      const { matches } = tell(options, selectElements(models, where));
      return structuredClone(
        matches.flatMap(({ elements }, model) => elements.map((element) => ({ ...describeElement(element), model }))),
      );
    },
    table: async (options = {}) => (await import('../api/table')).tabulate(models, options, taskOf(options)),
    export: async (options) => (await import('../api/export')).exportModels(models, { ...options }, taskOf(options)),
  };
}
