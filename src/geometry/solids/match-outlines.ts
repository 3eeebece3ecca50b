import { spanOf } from '../curves/steps';
import type { Vec2 } from '../../base/vector';
import { SAME_PARAMETER_SHARE } from '../tolerances';

export function blendPoints(first: Vec2[], last: Vec2[], share: number): Vec2[] {
  return first.map(([x, y], at) => [x + (last[at][0] - x) * share, y + (last[at][1] - y) * share]);
}

/** The share of a path's length that lies before each of its points. */
function sharesOf(path: Vec2[]): number[] {
  let length = 0;
  const lengths = path.map(([x, y], at) => (length += at && Math.hypot(x - path[at - 1][0], y - path[at - 1][1])));
  return lengths.map((part) => part / length || 0);
}

/** Gives two paths the same number of points: each gains the other's, at the same share of its length. */
export function matchPaths(first: Vec2[], last: Vec2[]): [Vec2[], Vec2[]] {
  if (first.length === last.length) return [first, last];
  const all = [...sharesOf(first), ...sharesOf(last)].sort((a, b) => a - b);
  const merged = all.filter((share, at) => at === 0 || share - all[at - 1] > SAME_PARAMETER_SHARE);
  const resample = (path: Vec2[]): Vec2[] => {
    const shares = sharesOf(path);
    return merged.map((share) => {
      const span = spanOf(shares, share);
      const within = (share - shares[span]) / (shares[span + 1] - shares[span]) || 0;
      return blendPoints([path[span]], [path[span + 1] ?? path[span]], within)[0];
    });
  };
  return [resample(first), resample(last)];
}

export function matchRings(first: Vec2[], last: Vec2[]): [Vec2[], Vec2[]] {
  const [a, b] = matchPaths([...first, first[0]], [...last, last[0]]);
  return [a.slice(0, -1), b.slice(0, -1)];
}

/** Matches two paths so that points with the same tag are joined. */
export function matchTagged(first: Vec2[], last: Vec2[], firstTags: string[], lastTags: string[]): [Vec2[], Vec2[]] {
  if (firstTags.length !== first.length || lastTags.length !== last.length) return matchPaths(first, last);
  const matched: [Vec2[], Vec2[]] = [[first[0]], [last[0]]];
  let [from, to] = [0, 0];
  const advance = (nextFrom: number, nextTo: number): void => {
    const stretches = matchPaths(first.slice(from, nextFrom + 1), last.slice(to, nextTo + 1));
    stretches.forEach((points, side) => matched[side].push(...points.slice(1)));
    [from, to] = [nextFrom, nextTo];
  };
  firstTags.forEach((tag, at) => lastTags.includes(tag, to) && advance(at, lastTags.indexOf(tag, to)));
  advance(first.length - 1, last.length - 1);
  return matched;
}
