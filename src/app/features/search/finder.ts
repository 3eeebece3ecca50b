import type { SearchResult } from '../../../query/search/search';
import { service } from '../../../worker/client';
import type { Scope } from '../../../worker/sources';
import { TaskRequest } from '../../../worker/task';
import { setByModel, type ElementSet } from '../../core/element-set';
import { useApp } from '../../core/store';

export const finder = service('find');

export const openModelNumbers = (): number[] => useApp.getState().models.map(({ id }) => id);

/** These elements, or else all of every open model, as the worker takes them. */
export function scopesOf(elements?: ElementSet): Scope[] {
  const models = useApp.getState().models.filter(({ id }) => !elements || elements.has(id));
  return models.map(({ id, name }) => ({ model: id, name, ids: elements?.get(id) }));
}

export type Found = Omit<SearchResult, 'ids'> & { text: string; elements: ElementSet };

/** Searches all open models. */
export async function runSearch(text: string, signal?: AbortSignal): Promise<Found> {
  const models = openModelNumbers();
  const { ids, ...remarks } = await finder.run(models, text, new TaskRequest(signal));
  return { ...remarks, text, elements: setByModel(models.map((model, at) => [model, ids[at]])) };
}
