import { partsOf } from '../../model/structure';
import type { Entity } from '../../step/entity';

const OPTIONAL_CLASSES = ['IfcSpace', 'IfcSpatialZone', 'IfcExternalSpatialElement', 'IfcFeatureElementSubtraction'];

const isOptional = (element: Entity): boolean => OPTIONAL_CLASSES.some((name) => element.is(name));

/** What the page would draw of these elements: assemblies with their parts, and spaces and openings only on their own. */
export function shownByDefault(elements: Entity[]): number[] {
  const solid = elements.filter((element) => !isOptional(element));
  const shown = new Map((solid.length > 0 ? solid : elements).map((element) => [element.id, element]));
  for (const element of shown.values()) {
    if (element.is('IfcElement')) for (const part of partsOf(element)) shown.set(part.id, part);
  }
  return [...shown.keys()];
}
