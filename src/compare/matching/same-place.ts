import type { Pace } from '../../base/progress';
import { BoxTree } from '../../geometry/spatial/box-tree';
import { boundsGap } from '../../geometry/sameness/drawn-body';
import { boundsTolerance, isSameSurface } from '../../geometry/sameness/same-surface';
import { groupsBy, hasBothSides, pair, candidateSidesOf, type MatchCandidate } from './candidate';

export type PairTest = (old: MatchCandidate, now: MatchCandidate) => boolean;

/** A tree over the candidates' centres. */
export function centreTree(candidates: MatchCandidate[]): BoxTree {
  return new BoxTree(new Float64Array(candidates.flatMap(({ centre }) => [...centre, ...centre])));
}

function coincide(a: MatchCandidate, b: MatchCandidate, tolerance: number): boolean {
  if (a.body && b.body) return isSameSurface(a.body, b.body, tolerance);
  return !a.body && !b.body && boundsGap(a.bounds, b.bounds) <= (a.hasPlace ? boundsTolerance(tolerance) : tolerance);
}

/** The sets of unmatched candidates that have one shape in one place. Each is tried against the first of a set only. */
function* coincidentSets(candidates: MatchCandidate[], tolerance: number): Generator<MatchCandidate[]> {
  const open = candidates.filter(({ partner }) => !partner);
  if (!hasBothSides(open)) return;
  const tree = centreTree(open);
  const taken = new Set<MatchCandidate>();
  for (const first of open) {
    if (first.isNew || taken.has(first)) continue;
    const set = tree
      .near([...first.centre, ...first.centre], boundsTolerance(tolerance))
      .sort((a, b) => a - b)
      .map((at) => open[at])
      .filter((other) => !taken.has(other) && (other === first || coincide(first, other, tolerance)));
    for (const member of set) taken.add(member);
    yield set;
  }
}

/** From the most telling to the least. */
const LABELS: ((candidate: MatchCandidate) => string | undefined)[] = [
  ({ name, tag }) => `${name}\n${tag}`,
  ({ tag }) => tag || undefined,
  ({ name }) => name,
  ({ hasPlace }) => (hasPlace ? '' : undefined),
];

/** Pairs what stands in one place: twins first, and then whatever a label singles out on both sides. */
function pairCoincident(set: MatchCandidate[], mayPair: PairTest): void {
  const pairIf = (old: MatchCandidate, now: MatchCandidate): unknown => mayPair(old, now) && pair(old, now);
  if (set.length > 2) {
    for (const twins of groupsBy(set, ({ fingerprint }) => fingerprint)) {
      const [olds, news] = candidateSidesOf(twins);
      // Which twin is which makes no difference, unless some are left over that have GlobalIds of their own.
      if (olds.length !== news.length && twins.some(({ guid }) => guid !== twins[0].guid)) continue;
      olds.slice(0, news.length).forEach((old, at) => pairIf(old, news[at]));
      const paired = olds.filter(({ partner }) => partner);
      for (const old of paired) old.twins = paired;
    }
  }
  for (const labelOf of LABELS) {
    for (const [olds, news] of groupsBy(set, labelOf).map(candidateSidesOf)) {
      if (olds.length === 1 && news.length === 1) pairIf(olds[0], news[0]);
    }
  }
}

/** Matches candidates that have the same shape in the same place. */
export async function pairInPlace(
  candidates: MatchCandidate[],
  tolerance: number,
  mayPair: PairTest,
  pace?: Pace,
): Promise<void> {
  for (const set of coincidentSets(candidates, tolerance)) {
    pairCoincident(set, mayPair);
    await pace?.pause();
  }
}
