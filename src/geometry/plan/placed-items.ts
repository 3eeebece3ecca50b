import type { Entity } from '../../step/entity';
import { LintelError, messageOf } from '../../base/errors';
import { notingMissing, requiredRef, withoutCycle } from '../faults';
import type { FaultListener } from '../items/read-item';
import { checkLimit, isPastLimit } from '../limits';
import type { Rgba } from '../mesh-batch';
import { axisMatrix, operatorMatrix } from '../placement/axes';
import { IDENTITY, multiply, type Matrix } from '../../base/matrix';
import { aspectsOf } from '../styles/aspects';
import { bestColor, itemStyles, layerStyles } from '../styles/colors';
import { itemTexture } from '../textures/style-texture';

/** An item that is not a mapped one, and where it lies in the frame of a representation. */
export interface PlacedItem {
  item: number;
  matrix: Matrix;
  /** From its own style, or that of a mapped item around it. */
  color?: Rgba;
  /** Of the same style as `color`. */
  texture?: number;
  layerColor?: Rgba;
  /** As `color` and `layerColor`, for its lines and points. */
  lineColor?: Rgba;
  layerLineColor?: Rgba;
  /** The names of its shape aspects, which may name a part of the element's material. */
  aspects?: string[];
}

/** Opens mapped items. What a representation map holds is worked out once. */
export class ItemPlacer {
  private readonly maps = new Map<number, { items: PlacedItem[]; fault?: string }>();

  itemsOf(representation: Entity, onFault: FaultListener): PlacedItem[] {
    const placed: PlacedItem[] = [];
    const ofLayer = layerStyles(representation);
    for (const id of new Set(representation.refIds('Items'))) {
      const item = representation.file.entity(id);
      try {
        if (!item) throw new LintelError('bad-geometry', `Its item #${id} is missing from the file.`);
        const styles = itemStyles(item);
        const layers = layerStyles(item);
        const own = {
          item: id,
          matrix: IDENTITY,
          color: bestColor(styles, 'faces'),
          texture: itemTexture(item)?.id,
          layerColor: bestColor(layers, 'faces') ?? bestColor(ofLayer, 'faces'),
          lineColor: bestColor(styles, 'lines'),
          layerLineColor: bestColor(layers, 'lines') ?? bestColor(ofLayer, 'lines'),
          aspects: aspectsOf(item),
        };
        if (item.className === 'IfcMappedItem') this.addMapped(item, own, placed, onFault);
        else if (item.className !== 'IfcStyledItem') placed.push(own);
      } catch (error) {
        if (isPastLimit(error)) throw error;
        onFault(messageOf(error));
      }
    }
    return placed;
  }

  itemsOfMap(map: Entity, onFault: FaultListener): PlacedItem[] {
    let known = this.maps.get(map.id);
    if (!known) {
      let fault: string | undefined;
      const onOwnFault = (reason: string): void => void (fault ??= reason);
      const [origin, items] = notingMissing(map.file, onOwnFault, (): [Matrix, PlacedItem[]] => [
        axisMatrix(map.ref('MappingOrigin')),
        withoutCycle(map, () => this.itemsOf(requiredRef(map, 'MappedRepresentation'), onOwnFault)),
      ]);
      for (const item of items) item.matrix = multiply(origin, item.matrix);
      this.maps.set(map.id, (known = { items, fault }));
    }
    if (known.fault) onFault(known.fault);
    return known.items;
  }

  private addMapped(mapped: Entity, outer: PlacedItem, placed: PlacedItem[], onFault: FaultListener): void {
    const items = this.itemsOfMap(requiredRef(mapped, 'MappingSource'), onFault);
    checkLimit('shapesInElement', placed.length + items.length);
    const target = operatorMatrix(mapped.ref('MappingTarget'));
    for (const inner of items) {
      placed.push({
        item: inner.item,
        matrix: multiply(target, inner.matrix),
        color: inner.color ?? outer.color,
        texture: inner.color ? inner.texture : outer.texture,
        layerColor: inner.layerColor ?? outer.layerColor,
        lineColor: inner.lineColor ?? outer.lineColor,
        layerLineColor: inner.layerLineColor ?? outer.layerLineColor,
        aspects: inner.aspects ?? outer.aspects,
      });
    }
  }
}

/** An item that is listed twice in one place, as when a shape names its body twice, is drawn once. */
export function withoutRepeats(items: PlacedItem[]): PlacedItem[] {
  if (items.length < 2 || new Set(items.map(({ item }) => item)).size === items.length) return items;
  const places = new Set<string>();
  return items.filter(({ item, matrix }) => places.size < places.add(`${item} ${matrix.join()}`).size);
}
