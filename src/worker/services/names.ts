import { findInTree, findNamed, nameElements } from '../../panels/element-lists/element-names';
import { expandList, isShortList, type ShortList } from '../../panels/element-lists/short-list';
import { shortenList } from '../../panels/element-lists/shorten-list';
import { fileOf, previewedModels } from '../models';

export function name(model: number, ids: Iterable<number>): string[] {
  return nameElements(fileOf(model), ids);
}

export function find(model: number, names: string[]): { ids: number[]; missing: string[] } {
  const tree = previewedModels.get(model)?.preview.tree;
  const ids = tree && findInTree(tree.outline, tree.labels.guids, names);
  return ids ? { ids, missing: [] } : findNamed(fileOf(model), names);
}

export function shorten(model: number, ids: Iterable<number>, queries: string[]): string | ShortList {
  return shortenList(fileOf(model), ids, queries);
}

/** `list` is untrusted. Without a `namesake`, it is applied to the first of the models that has one of its sample. */
export function expand(
  list: unknown,
  models: number[],
  namesake?: number,
): { model: number; ids: number[]; isExact: boolean } | undefined {
  if (!isShortList(list)) throw new TypeError('Not a list of elements.');
  const model = namesake ?? models.find((each) => find(each, list.sample.split(',')).ids.length > 0);
  return model === undefined ? undefined : { model, ...expandList(fileOf(model), list) };
}
