import type { Entity } from '../../step/entity';
import type { Rgba } from '../mesh-batch';
import { aspectMaterial } from '../styles/aspects';
import { materialColor, productColor } from '../styles/colors';
import { productTexture } from '../textures/style-texture';
import type { PlacedItem } from './placed-items';

interface Look {
  color: Rgba;
  texture?: number;
}

/** How each item of an element looks: by its style, else by the material that its aspect names, else as the element. */
export function itemLooks(element: Entity): (item: PlacedItem) => Look {
  let ofElement: Look | undefined;
  return ({ color, layerColor, texture, aspects }) => {
    const styled = color ?? layerColor;
    if (styled) return { color: styled, texture };
    const part = aspects && aspectMaterial(element, aspects);
    const ofPart = part && materialColor(part);
    if (ofPart) return { color: ofPart, texture: productTexture(element, part)?.id };
    return (ofElement ??= { color: productColor(element), texture: productTexture(element)?.id });
  };
}
