import type { Entity } from '../../step/entity';
import { LintelError, messageOf } from '../../base/errors';
import { notingMissing, requiredRef, withoutCycle } from '../faults';
import type { FaultListener } from '../items/read-item';
import { checkLimit, isPastLimit } from '../limits';
import type { Rgba } from '../mesh-batch';
import { axisMatrix, operatorMatrix } from '../placement/axes';
import { IDENTITY, multiply, type Matrix } from '../../base/matrix';
import { itemColor, layerColor } from '../styles/colors';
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
}

/** Opens mapped items. What a representation map holds is worked out once. */
export class ItemPlacer {
  private readonly maps = new Map<number, { items: PlacedItem[]; fault?: string }>();

  itemsOf(representation: Entity, onFault: FaultListener): PlacedItem[] {
    const placed: PlacedItem[] = [];
    const ofLayer = layerColor(representation);
    for (const id of representation.refIds('Items')) {
      const item = representation.file.entity(id);
      try {
        if (!item) throw new LintelError('bad-geometry', `Its item #${id} is missing from the file.`);
        const own = {
          item: id,
          matrix: IDENTITY,
          color: itemColor(item),
          texture: itemTexture(item)?.id,
          layerColor: layerColor(item) ?? ofLayer,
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
      });
    }
  }
}
