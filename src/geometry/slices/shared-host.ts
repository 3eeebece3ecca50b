import type { Entity } from '../../step/entity';
import { isClosedLeaf } from '../booleans/cut-solid';
import { unlessFaulty } from '../booleans/read-solid';
import { leaf, leafOfBodies, type Leaf } from '../booleans/solid';
import type { Body } from '../items/body';
import { orientBodies } from '../items/orient-bodies';
import { readItem } from '../items/read-item';
import { scalesOf } from '../placement/scales';
import { Polyhedron } from '../polyhedra/polyhedron';

/** A solid that several items make together, and one item's share in it. */
export interface SharedHost {
  whole: Leaf;
  /** The bodies that other items draw. */
  foreign: Set<Body>;
  /** Whether this item draws the faces that cuts expose. */
  hasReveals: boolean;
}

const ignore = (): void => undefined;

/** Exporters split a solid into one face set for each colour. If those that are open close together, they are cut as one. */
export function sharedHost(item: Entity, siblings: number[]): SharedHost | undefined {
  const metres = scalesOf(item.file).length;
  const parts = item.file
    .entities(siblings)
    .flatMap((sibling) =>
      // Each sibling's own job reports its faults.
      unlessFaulty(ignore, () => {
        const bodies = readItem(sibling, ignore)?.bodies ?? [];
        const alone = leaf(Polyhedron.joining(orientBodies(bodies, metres).map(({ polyhedron }) => polyhedron)));
        return { isOwn: sibling.id === item.id, bodies, alone };
      }),
    )
    .filter(({ alone }) => alone.area > 0 && !isClosedLeaf(alone));
  if (parts.length < 2) return undefined;
  const bodies = orientBodies(
    parts.flatMap((part) => part.bodies),
    metres,
  );
  const whole = leafOfBodies(bodies);
  if (!isClosedLeaf(whole)) return undefined;
  const isOwn = parts.flatMap((part) => part.bodies.map(() => part.isOwn));
  const largest = parts.reduce((most, part) => (part.alone.area > most.alone.area ? part : most));
  return { whole, foreign: new Set(bodies.filter((_, at) => !isOwn[at])), hasReveals: largest.isOwn };
}
