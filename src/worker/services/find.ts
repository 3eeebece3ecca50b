import { browse, type Aspect, type Branch } from '../../panels/browse';
import { buildLegend, type Legend, type ColorScale } from '../../panels/legend/build-legend';
import { search, type SearchResult } from '../../query/search/search';
import { suggest, type Suggestion } from '../../query/search/suggest';
import { allKeys } from '../../query/search/vocabulary';
import { fileOf } from '../models';
import { sourcesOf, type Scope } from '../sources';
import type { Task } from '../../base/progress';

export function run(models: number[], text: string, task: Task): Promise<SearchResult> {
  return search(models.map(fileOf), text, task);
}

export function suggestions(models: number[], text: string, caret: number, task: Task): Promise<Suggestion[]> {
  return suggest(models.map(fileOf), text, caret, task);
}

export function keys(models: number[], task: Task): Promise<string[]> {
  return allKeys(models.map(fileOf), task);
}

export async function branches(scopes: Scope[], aspect: Aspect, task: Task): Promise<Branch[]> {
  return browse(await sourcesOf(scopes, [], task), aspect, task);
}

export async function legend(scopes: Scope[], key: string, scale: ColorScale, task: Task): Promise<Legend> {
  return buildLegend(await sourcesOf(scopes, [key], task), key, scale, task);
}
