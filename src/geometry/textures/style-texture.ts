import type { Entity } from '../../step/entity';
import { perFile } from '../../step/per-file';
import { associatedMaterials, itemStyles, materialStyles, rankedStyles } from '../styles/colors';
import { colorTexture } from './texture-mode';

export const hasTextures = perFile((file) => file.idsOfClass('IfcSurfaceTexture').length > 0);

/** The texture of an item's own style; for a Boolean result that has none, that of its first operand. */
export function itemTexture(item: Entity): Entity | undefined {
  return hasTextures(item.file) ? styleTexture(rankedStyles(itemStyles(item), 'faces')) : undefined;
}

/** The texture of the material that gives a product's unstyled items their colour, or of this part of it. */
export function productTexture(product: Entity, part?: Entity): Entity | undefined {
  if (!hasTextures(product.file)) return undefined;
  return styleTexture(
    (part ? [part] : associatedMaterials(product)).flatMap((material) => materialStyles(material)).slice(0, 1),
  );
}

function styleTexture(styles: Entity[]): Entity | undefined {
  return colorTexture(styles.flatMap((style) => style.refs('Styles')).flatMap((part) => part.refs('Textures')));
}
