import { boxesMeet, boxOf, contains, type Ring, tidyRing } from '../booleans/rings';
import { type Region, signedArea } from '../profiles/polygon';
import { STRAIGHT_RUN_METRES } from '../tolerances';

/** Sorts rings into areas and holes by how deep they lie in one another, since their winding cannot be trusted. */
export function nestRings(rings: readonly Ring[]): Region[] {
  const largestFirst = rings
    .map((ring) => tidyRing(ring, STRAIGHT_RUN_METRES))
    .filter((ring) => ring.length >= 3)
    .map((ring) => ({
      ring,
      box: boxOf([ring]),
      area: Math.abs(signedArea(ring)),
      region: undefined as Region | undefined,
    }))
    .sort((a, b) => b.area - a.area);

  largestFirst.forEach((inner, rank) => {
    let around = rank - 1;
    // Solids that merely overlap are both areas: a hole lies wholly inside.
    const holds = ({ ring, box }: typeof inner): boolean =>
      boxesMeet(box, inner.box, 0) && inner.ring.every((point) => contains(ring, point));
    while (around >= 0 && !holds(largestFirst[around])) around--;
    const parent = largestFirst[around]?.region;
    if (parent) parent.holes.push(inner.ring);
    else inner.region = { outer: inner.ring, holes: [] };
  });
  return largestFirst.flatMap(({ region }) => region ?? []);
}
