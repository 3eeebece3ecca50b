import type { Warning } from '../base/errors';
import { linkTo, type Link } from '../model/elements';
import { fileInfo, warningsOf, type FileInfo } from '../model/file-info';
import { spatialTree, withDescendants } from '../model/spatial-tree';
import { isSpatial } from '../model/structure';
import type { OpenModel } from './model';

export interface SpatialItem extends Link {
  parent: number | null;
  elevation?: number;
  /** How many elements stand under it. */
  elements: number;
}

export function info({ file }: OpenModel): FileInfo {
  return fileInfo(file);
}

/** What went wrong in reading the models. Among several, each warning names its file. */
export function readingWarnings(models: readonly OpenModel[]): Warning[] {
  return models.flatMap((model) => attributed(warningsOf(model.file), model, models));
}

/** One model's warnings, which name it if it is one of several. */
export function attributed(warnings: Warning[], model: OpenModel, models: readonly OpenModel[]): Warning[] {
  if (models.length < 2) return warnings;
  const name = model.name ?? `Model ${models.indexOf(model) + 1}`;
  return warnings.map((warning) => ({ ...warning, message: `${name}: ${warning.message}` }));
}

/** The spatial items from the top down, and the number of elements that are in none. */
export function spatialStructure({ file }: OpenModel): { items: SpatialItem[]; uncontained: number } {
  const tree = spatialTree(file);
  const places = file
    .entities(withDescendants(tree, tree.roots))
    .filter((entity) => isSpatial(entity) || entity.is('IfcProject'));
  const placeIds = new Set(places.map(({ id }) => id));
  const items = places.map((place) => ({
    ...linkTo(place),
    parent: tree.parents.get(place.id) ?? null,
    elevation: place.number('Elevation'),
    elements: withDescendants(tree, [place.id]).filter((id) => !placeIds.has(id)).length,
  }));
  return { items, uncontained: tree.uncontained.length };
}
