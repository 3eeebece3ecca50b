import { selectElements } from '../../api/elements';
import { findByGuid, linkTo, type Link } from '../../model/elements';
import { fileOf } from '../models';
import { modelOf } from '../sources';

/** The elements that have one of the GlobalIds or match the query, and the GlobalIds that were found. */
export function find(model: number, guids: string[], where?: string): { ids: number[]; guids: string[] } {
  const file = fileOf(model);
  const named = guids.flatMap((guid) => findByGuid(file, guid) ?? []);
  const matching = where === undefined ? [] : selectElements([modelOf(model)], where).matches[0].elements;
  return { ids: [...named, ...matching].map(({ id }) => id), guids: named.map((element) => element.text('GlobalId')!) };
}

export function describe(model: number, ids: Iterable<number>): Link[] {
  return fileOf(model).entities(ids).map(linkTo);
}
