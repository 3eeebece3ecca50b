import type { Pace } from '../../base/progress';
import { distance } from '../../base/vector';
import type { BoxTree } from '../../geometry/spatial/box-tree';
import { hasBothSides, pair, candidateSidesOf, type MatchCandidate } from './candidate';
import { centreTree, type PairTest } from './same-place';

/** The runner-up must be this many times as far as the nearest, or the two are as good as each other. */
const CLEAR_LEAD = 1.5;

export interface NearestRule {
  /** In metres: how far an element may have moved. */
  reach: number;
  tolerance: number;
  /** A quick test of which candidates count at all. */
  isAlike: PairTest;
  /** A costly test, for the pair that is left. */
  confirms?: PairTest;
}

function clearNearest(
  from: MatchCandidate,
  others: MatchCandidate[],
  tree: BoxTree,
  rule: NearestRule,
): MatchCandidate | undefined {
  const { centre } = from;
  const gapToBox = (boxes: ArrayLike<number>, at: number): number =>
    Math.hypot(...centre.map((place, axis) => Math.max(0, boxes[at + axis] - place, place - boxes[at + axis + 3])));
  const gapTo = (other: MatchCandidate): number =>
    (from.isNew ? rule.isAlike(other, from) : rule.isAlike(from, other)) ? distance(centre, other.centre) : Infinity;

  let nearest: MatchCandidate | undefined;
  let least = rule.reach;
  const tryNearest = (at: number): number => {
    const gap = gapTo(others[at]);
    if (gap < least) [nearest, least] = [others[at], gap];
    return gap;
  };
  tree.minimize(gapToBox, tryNearest, least);
  if (!nearest) return undefined;
  const lead = least * CLEAR_LEAD + rule.tolerance;
  const hasRival = tree.search(
    (boxes, at) => gapToBox(boxes, at) <= lead,
    (at) => others[at] !== nearest && gapTo(others[at]) <= lead,
  );
  return hasRival ? undefined : nearest;
}

/** Matches candidates of which each is clearly the nearest to the other. */
export async function pairNearest(candidates: MatchCandidate[], rule: NearestRule, pace?: Pace): Promise<void> {
  if (!hasBothSides(candidates)) return;
  const [olds, news] = candidateSidesOf(candidates);
  const [oldTree, newTree] = [centreTree(olds), centreTree(news)];
  for (const old of olds) {
    const now = clearNearest(old, news, newTree, rule);
    if (now && clearNearest(now, olds, oldTree, rule) === old && (rule.confirms?.(old, now) ?? true)) pair(old, now);
    await pace?.pause();
  }
}
