import { column, invertAffine, multiply } from '../../base/matrix';
import { placementMatrix } from '../../geometry/placement/object-placement';
import { chainFrom } from '../../model/structure';
import type { Entity } from '../../step/entity';
import { Ref } from '../../step/values';
import { PositionWriter } from '../build/position-writer';
import type { Transaction } from '../edit/transaction';

/**
 * Rewrites the placements that lean on something which is left out: a grid, or, where the schema wants each placement
 * to place a product, another product's placement. The products stay where they are.
 */
export function freePlacements(tx: Transaction, products: Entity[]): void {
  const positions = new PositionWriter(tx);
  const placements = products.flatMap((product) => product.ref('ObjectPlacement') ?? []);
  const owned = new Set(placements.map(({ id }) => id));
  const needsOwner = tx.schema
    .entity('IfcObjectPlacement')!
    .inverses.some(({ name, min }) => name === 'PlacesObject' && min > 0);
  const isOnGrid = (placement: Entity): boolean => placement.is('IfcGridPlacement');
  const strayAbove = (placement: Entity): Entity | undefined => {
    const above = placement.ref('PlacementRelTo');
    return above && !owned.has(above.id) ? above : undefined;
  };

  for (const placement of placements) {
    const strays = chainFrom(placement, strayAbove);
    if (![placement, ...strays].some(isOnGrid) && !(needsOwner && strays.length > 0)) continue;
    const above = (strays.at(-1) ?? placement).ref('PlacementRelTo');
    const parent = above && owned.has(above.id) && above.id !== placement.id ? above : undefined;
    const matrix = multiply(invertAffine(placementMatrix(parent)), placementMatrix(placement));
    const [x, y, z, origin] = [0, 1, 2, 3].map((at) => column(matrix, at));
    tx.reclass(placement.id, tx.schema.entity('IfcLocalPlacement')!);
    tx.set(placement.id, 'PlacementRelTo', parent && new Ref(parent.id));
    tx.set(placement.id, 'RelativePlacement', positions.axes({ origin, x, y, z }));
  }
}
