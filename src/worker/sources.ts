import { unpackBatch } from '../geometry/pack-batch';
import type { MeshBatch } from '../geometry/mesh-batch';
import { elementIds } from '../model/elements';
import { isComputed } from '../query/key-labels';
import { measureElements } from '../query/table/measure-elements';
import type { Measure, TableSource } from '../query/table/table';
import type { StepFile } from '../step/step-file';
import { cachedMeshes } from './cache/recall';
import { fileOf } from './models';
import type { Task } from '../base/progress';

/** What the page means of one model: these ids, or else all its elements. */
export interface Scope {
  model: number;
  name: string;
  ids?: Iterable<number>;
}

/** The meshes that the page draws. The worker keeps none, so they come from the device's cache or are made again. */
export async function* meshesOf(file: StepFile, task: Task, label?: string): AsyncGenerator<MeshBatch> {
  for await (const packed of cachedMeshes(file, { signal: task.signal })) {
    if (label) task.report(packed.done, packed.total, label);
    yield unpackBatch(packed);
  }
}

/** Edits change no shape, so a file is measured once. */
const measured = new WeakMap<StepFile, Map<number, Measure>>();

async function measuresOf(file: StepFile, task: Task): Promise<Map<number, Measure>> {
  if (!measured.has(file)) measured.set(file, await measureElements(meshesOf(file, task, 'Measuring shapes'), task));
  return measured.get(file)!;
}

/** The sources for reading these keys. */
export async function sourcesOf(scopes: Scope[], keys: string[], task: Task): Promise<TableSource[]> {
  const sources: TableSource[] = [];
  for (const { model, name, ids } of scopes) {
    const file = fileOf(model);
    const measures = keys.some(isComputed) ? await measuresOf(file, task) : undefined;
    sources.push({ model, name, file, measures, ids: ids ? [...ids] : elementIds(file) });
  }
  return sources;
}
