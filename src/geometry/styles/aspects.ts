import type { Entity } from '../../step/entity';
import { perFile } from '../../step/per-file';
import { associatedMaterials, materialParts } from './colors';

const plain = (name: string | undefined): string => name?.trim().toLowerCase() ?? '';

/** By the id of an item, the names of the shape aspects that it is in. Items may be shared, so there can be several. */
const aspectNames = perFile((file) => {
  const names = new Map<number, string[]>();
  for (const aspect of file.ofClass('IfcShapeAspect')) {
    const name = plain(aspect.text('Name'));
    const items = name ? aspect.refs('ShapeRepresentations').flatMap((one) => one.refIds('Items')) : [];
    for (const item of items) {
      const known = names.get(item) ?? [];
      if (!known.includes(name)) names.set(item, [...known, name]);
    }
  }
  return names;
});

export const aspectsOf = (item: Entity): string[] | undefined => aspectNames(item.file).get(item.id);

/** The constituent, layer or profile of a product's material that has an aspect's name, or else a material that has. */
export function aspectMaterial(product: Entity, aspects: string[]): Entity | undefined {
  const parts = associatedMaterials(product).flatMap((material) => materialParts(material));
  const named = parts.filter((part) => aspects.includes(plain(part.text('Name'))));
  return named.find((part) => part.get('Material') != null) ?? named.find((part) => part.is('IfcMaterial'));
}
