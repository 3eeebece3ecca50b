import { findNamed, nameElements } from '../../panels/element-names';
import { fileOf } from '../models';

export function name(model: number, ids: Iterable<number>): string[] {
  return nameElements(fileOf(model), ids);
}

export function find(model: number, names: string[]): { ids: number[]; missing: string[] } {
  return findNamed(fileOf(model), names);
}
