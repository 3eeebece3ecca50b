import type { Vec2 } from '../../base/vector';
import { tidyRing, type Ring } from './rings';

/** An operand turned out to have a gap, so it has no inside. */
export class OpenSolidError extends Error {}

export interface Segments {
  starts: Vec2[];
  ends: Vec2[];
}

const MOST_SEGMENTS_WITHOUT_INDEX = 32;

const gapBetween = (a: Vec2, b: Vec2): number => Math.abs(a[0] - b[0]) + Math.abs(a[1] - b[1]);
const keyOf = (point: Vec2): number => point[0] + point[1] * Math.PI;

/**
 * Joins segments by place and not by index, so that T-junctions and repeated points do no harm. A gap wider than
 * `widestGap` is refused.
 */
export function chainRings({ starts, ends }: Segments, tolerance: number, widestGap: number): Ring[] {
  if (starts.length === 0) return [];
  const isUsed = starts.map(() => false);
  const byStart =
    starts.length > MOST_SEGMENTS_WITHOUT_INDEX ? new Map(starts.map((at, one) => [keyOf(at), one])) : undefined;

  /** The segment that goes on from a point, or −1 if the ring's own start is nearest. */
  const following = (end: Vec2, ringStart: Vec2): number => {
    let gap = gapBetween(end, ringStart);
    const exact = byStart?.get(keyOf(end));
    if (gap > 0 && exact !== undefined && !isUsed[exact] && gapBetween(end, starts[exact]) === 0) return exact;
    let nearest = -1;
    for (let other = starts.length - 1; other >= 0 && gap > 0; other--) {
      const otherGap = isUsed[other] ? Infinity : gapBetween(end, starts[other]);
      if (otherGap >= gap) continue;
      gap = otherGap;
      nearest = other;
    }
    if (gap > widestGap) throw new OpenSolidError();
    return nearest;
  };

  const rings: Ring[] = [];
  for (let seed = starts.length - 1; seed >= 0; seed--) {
    if (isUsed[seed]) continue;
    const ring: Ring = [];
    for (let segment = seed; segment >= 0;) {
      isUsed[segment] = true;
      ring.push(starts[segment]);
      const end = ends[segment];
      segment = following(end, ring[0]);
      if (gapBetween(end, segment < 0 ? ring[0] : starts[segment]) > 2 * tolerance) ring.push(end);
    }
    const tidy = tidyRing(ring, tolerance);
    if (tidy.length >= 3) rings.push(tidy);
  }
  return rings;
}
