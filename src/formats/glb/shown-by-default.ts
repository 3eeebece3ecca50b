import { hollowKindOf } from '../../model/hollow';
import { partsOf } from '../../model/structure';
import type { Entity } from '../../step/entity';

const isSolid = (element: Entity): boolean => !hollowKindOf(element);

function withParts(elements: Entity[]): Set<number> {
  const shown = new Map(elements.map((element) => [element.id, element]));
  for (const element of shown.values()) {
    if (element.is('IfcElement')) for (const part of partsOf(element)) shown.set(part.id, part);
  }
  return new Set(shown.keys());
}

/** What the page would draw of each model's elements: assemblies with their parts, and spaces and openings only on their own. */
export function shownByDefault(byModel: Entity[][]): Set<number>[] {
  const hasSolids = byModel.some((elements) => elements.some(isSolid));
  return byModel.map((elements) => withParts(hasSolids ? elements.filter(isSolid) : elements));
}
