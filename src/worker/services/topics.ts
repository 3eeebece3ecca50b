import { openBcf, saveTopics, type OpenBcf, type SaveTopicsRequest } from '../../api/bcf';
import { findComponents, nameComponents, type FoundComponents } from '../../api/components';
import { exportEntries, topicsOfEntries, type TopicsRequest } from '../../api/entries';
import type { ResultFormat, Written } from '../../api/result-formats';
import { modelFileOf } from '../../api/viewpoints';
import type { EntryList } from '../../base/entries';
import type { Task } from '../../base/progress';
import type { Bcf, Component, ModelFile, Topic } from '../../formats/bcf/bcf';
import { fileOf } from '../models';
import { fetchBytes, readBlob } from '../read-source';
import { modelOf, scopedModel, type Scope } from '../sources';

/** `source` is a file or its address. */
export async function open(source: Blob | string, task: Task): Promise<OpenBcf> {
  const options = { signal: task.signal, onProgress: (done: number, total: number) => task.report(done, total) };
  return openBcf(await (source instanceof Blob ? readBlob(source, options) : fetchBytes(source, options)), task);
}

export function save(bcf: Bcf, request: SaveTopicsRequest, task: Task): Promise<Written> {
  return saveTopics(bcf, request, task);
}

export function report(list: EntryList, format: Exclude<ResultFormat, 'bcf'>, task: Task): Promise<Written> {
  return exportEntries(list, [], { format }, task);
}

export function fromEntries(list: EntryList, scopes: Scope[], request: TopicsRequest, task: Task): Promise<Topic[]> {
  return topicsOfEntries(list, scopes.map(scopedModel), request, task);
}

export function modelFiles(scopes: Scope[]): ModelFile[] {
  return scopes.map(scopedModel).map(modelFileOf);
}

export function find(models: number[], lists: Component[][]): FoundComponents[] {
  return lists.map((components) => findComponents(models.map(modelOf), components));
}

/** Each set has entity ids by model. */
export function name(sets: ReadonlyMap<number, Iterable<number>>[]): Component[][] {
  return sets.map((set) => nameComponents([...set].flatMap(([model, ids]) => fileOf(model).entities(ids))));
}
