import type { Entity } from '../../step/entity';
import { perFile } from '../../step/per-file';
import { notingMissing, unsupported } from '../faults';
import { axisMatrix } from './axes';
import { gridOf, gridPlacementMatrix } from './grid-placement';
import { alignmentOf, linearPlacementMatrix } from './linear-placement';
import { IDENTITY, multiply, type Matrix } from '../../base/matrix';

interface Resolved {
  matrix: Matrix;
  fault?: string;
}

const WORLD: Resolved = { matrix: IDENTITY };
/** Of local placements only parents are kept, and the last one asked for: most serve one element, once. */
const resolvedIn = perFile((): { parents: Map<number, Resolved>; lastId?: number; last: Resolved } => ({
  parents: new Map(),
  lastId: undefined,
  last: WORLD,
}));

/** From an IfcObjectPlacement's frame to the world, in the file's length unit. */
export function placementMatrix(placement: Entity | undefined): Matrix {
  return placement ? resolve(placement).matrix : IDENTITY;
}

/** Why `placementMatrix` is only a guess, if it is. */
export function placementFault(placement: Entity | undefined): string | undefined {
  return placement && resolve(placement).fault;
}

function resolve(placement: Entity): Resolved {
  const known = resolvedIn(placement.file);
  if (known.lastId !== placement.id) {
    known.last = climb(placement, known.parents);
    known.lastId = placement.id;
  }
  return known.last;
}

/** In a loop, not by recursion, since a chain may be very long. */
function climb(placement: Entity, known: Map<number, Resolved>): Resolved {
  const chain = new Map<number, Entity>();
  let resolved = WORLD;
  for (let link: Entity | undefined = placement; link; link = parentOf(link)) {
    const found = known.get(link.id);
    if (found || chain.has(link.id)) {
      resolved = found ?? { ...WORLD, fault: `Placement #${link.id} is relative to itself; the cycle was cut.` };
      break;
    }
    chain.set(link.id, link);
  }
  for (const link of [...chain.values()].reverse()) {
    let { fault } = resolved;
    const relative = notingMissing(
      link.file,
      (reason) => (fault ??= reason),
      () => {
        // Only the top of the chain can have lost its parent.
        if (resolved === WORLD) parentOf(link);
        return relativeMatrix(link);
      },
    );
    resolved = { matrix: multiply(resolved.matrix, relative), fault };
    if (link !== placement || link.className !== 'IfcLocalPlacement') known.set(link.id, resolved);
  }
  return resolved;
}

function parentOf(placement: Entity): Entity | undefined {
  const parent = placement.ref('PlacementRelTo');
  if (placement.className === 'IfcGridPlacement') return gridOf(placement)?.ref('ObjectPlacement') ?? parent;
  if (placement.className === 'IfcLocalPlacement' || parent?.is('IfcObjectPlacement')) return parent;
  return alignmentOf(placement)?.ref('ObjectPlacement');
}

function relativeMatrix(placement: Entity): Matrix {
  if (placement.className === 'IfcLocalPlacement') return axisMatrix(placement.ref('RelativePlacement'));
  if (placement.className === 'IfcGridPlacement') return gridPlacementMatrix(placement);
  if (placement.is('IfcLinearPlacement')) return linearPlacementMatrix(placement);
  throw unsupported(placement);
}
