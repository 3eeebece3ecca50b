import { lerp, type Vec3 } from '../../base/vector';
import { boundsMeet, centreOf } from '../polyhedra/bounds';
import { boundsOfBody, type DrawnBody } from '../sameness/drawn-body';
import { isSameSurface } from '../sameness/same-surface';
import { closestPoints } from '../spatial/closest-points';
import { CONTACT_METRES, COPY_METRES, WELD_METRES } from '../tolerances';
import { collidersOf } from './collider';
import { overlapOf, type Overlap } from './overlap';
import type { ColliderPair } from './probes';

export interface Collision {
  kind: 'hard' | 'duplicate' | 'clearance';
  /** Metres: the depth of an overlap, or the width of a gap. */
  distance: number;
  point: Vec3;
  /** The two ends of a gap. */
  points?: [Vec3, Vec3];
}

/** In metres. */
export interface CollisionLimits {
  tolerance: number;
  /** Zero asks for no gaps. */
  clearance: number;
}

function deepestOverlap(pairs: ColliderPair[], tolerance: number): Overlap | undefined {
  let deepest: Overlap | undefined;
  for (const pair of pairs) {
    // Boxes that share no more than the tolerance are parted by a move along an axis.
    if (!boundsMeet(pair[0].mesh.bounds, pair[1].mesh.bounds, -tolerance)) continue;
    const overlap = overlapOf(pair, tolerance);
    if (overlap && overlap.depth > (deepest?.depth ?? 0)) deepest = overlap;
  }
  return deepest;
}

function narrowestGap(pairs: ColliderPair[], clearance: number): Collision | undefined {
  let narrowest: Collision | undefined;
  for (const [a, b] of pairs) {
    const gap = closestPoints(a.mesh, b.mesh, narrowest?.distance ?? clearance);
    if (!gap) continue;
    const { distance, onA, onB } = gap;
    narrowest = { kind: 'clearance', distance, point: lerp(onA, onB, 0.5), points: [onA, onB] };
  }
  return narrowest && narrowest.distance < WELD_METRES ? { ...narrowest, distance: 0 } : narrowest;
}

/** The worst that two elements do to each other, if anything. */
export function collide(a: DrawnBody, b: DrawnBody, { tolerance, clearance }: CollisionLimits): Collision | undefined {
  const pairs = collidersOf(a).flatMap((ofA) => collidersOf(b).map((ofB): ColliderPair => [ofA, ofB]));
  // Meshes are floats: an overlap of just the tolerance, or a gap of just the clearance, must not tip over.
  const overlap = deepestOverlap(pairs, Math.max(tolerance + WELD_METRES, 2 * CONTACT_METRES));
  // Thin plates that lie on each other are also within the tolerance of each other, but are no copies.
  const sameWithin = overlap ? Math.min(Math.max(tolerance, CONTACT_METRES), COPY_METRES) : CONTACT_METRES;
  if (pairs.length > 0 && isSameSurface(a, b, sameWithin)) {
    return { kind: 'duplicate', distance: overlap?.depth ?? 0, point: centreOf(boundsOfBody(a)) };
  }
  if (overlap) return { kind: 'hard', distance: overlap.depth, point: overlap.point };
  return clearance > 0 ? narrowestGap(pairs, Math.max(clearance - WELD_METRES, clearance / 2)) : undefined;
}
