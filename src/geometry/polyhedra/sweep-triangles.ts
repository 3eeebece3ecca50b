import type { Vec2 } from '../../base/vector';
import { boxOf, leftOf } from '../booleans/rings';
import { signedArea } from '../profiles/polygon';
import { SAME_RATE_SHARE } from '../tolerances';

/** A corner that the sweep has passed, and that still lacks triangles. */
interface Link {
  corner: number;
  below?: Link;
  above?: Link;
}

/** A stretch of the sweep line that is inside the area, and the chain of corners behind it. */
interface Span {
  /** The corner that its lower side runs to. */
  lowerEnd: number;
  /** The corner that its upper side comes from. */
  upperEnd: number;
  bottom: Link;
  top: Link;
  /** The one that the sweep passed last. Every point of the span sees it. */
  latest: Link;
}

/**
 * Triangles over a counter-clockwise outline with clockwise holes, by one sweep in O(n log n) time: the monotone pieces
 * are filled as they are found. Gives `undefined` if they do not add up to the area, as where rings cross or touch.
 */
export function sweepTriangles(rings: Vec2[][]): number[] | undefined {
  // Along the longer side, fewer spans are open at once.
  const [left, bottom, right, top] = boxOf(rings);
  const given = rings.flat();
  const points = right - left >= top - bottom ? given : given.map(([x, y]): Vec2 => [y, -x]);
  const before: number[] = [];
  const after: number[] = [];
  for (const { length } of rings) {
    const first = after.length;
    for (let at = 0; at < length; at++) {
      before.push(first + ((at + length - 1) % length));
      after.push(first + ((at + 1) % length));
    }
  }
  const order = [...points.keys()].sort((a, b) => points[a][0] - points[b][0] || points[a][1] - points[b][1]);
  const sweep = new Sweep(points);
  if (!order.every((corner) => sweep.pass(corner, before[corner], after[corner]))) return undefined;
  const area = rings.reduce((sum, ring) => sum + signedArea(ring), 0);
  return Math.abs(sweep.area - area) <= area * SAME_RATE_SHARE ? sweep.triangles : undefined;
}

class Sweep {
  readonly triangles: number[] = [];
  area = 0;
  /** From the bottom up. */
  private readonly spans: Span[] = [];
  /** By corner: the span whose lower side, or whose upper side, ends there. */
  private readonly endingBelow: (Span | undefined)[];
  private readonly endingAbove: (Span | undefined)[];

  constructor(private readonly points: Vec2[]) {
    this.endingBelow = new Array<Span | undefined>(points.length);
    this.endingAbove = new Array<Span | undefined>(points.length);
  }

  /** Takes the next corner, with its neighbours in its ring. Gives false if the rings make no sense there. */
  pass(corner: number, before: number, after: number): boolean {
    const upper = this.endingBelow[corner];
    const lower = this.endingAbove[corner];
    if (!upper && !lower) return this.open(corner, before, after);
    if (upper) this.extend(upper, corner, 'above');
    if (lower && lower !== upper) this.extend(lower, corner, 'below');
    if (upper && lower) this.close(lower, upper);
    else if (upper) this.setLower(upper, after);
    else if (lower) this.setUpper(lower, before);
    return true;
  }

  /** Both of the corner's sides lie ahead: it starts a span, or splits one. */
  private open(corner: number, before: number, after: number): boolean {
    const { points, spans } = this;
    const position = this.spansBelow(points[corner]);
    const link: Link = { corner };
    const span: Span = { lowerEnd: after, upperEnd: before, bottom: link, top: link, latest: link };
    if (leftOf(points[before], points[corner], points[after]) <= 0) {
      const lower = spans[position - 1];
      if (!lower) return false;
      const { latest } = lower;
      const twin: Link = { corner: latest.corner, above: latest.above };
      if (twin.above) twin.above.below = twin;
      latest.above = undefined;
      Object.assign(span, { bottom: twin, latest: twin, top: twin.above ? lower.top : twin, upperEnd: lower.upperEnd });
      lower.top = latest;
      this.extend(lower, corner, 'below');
      this.extend(span, corner, 'above');
      this.setUpper(lower, before);
    }
    this.setLower(span, after);
    this.setUpper(span, span.upperEnd);
    spans.splice(position, 0, span);
    return true;
  }

  /** Both of the corner's sides lie behind: it ends a span, or joins two. */
  private close(lower: Span, upper: Span): void {
    this.spans.splice(this.spans.indexOf(upper), 1);
    if (lower === upper) return;
    const next = upper.bottom.above!;
    lower.top.above = next;
    next.below = lower.top;
    lower.top = upper.top;
    this.setUpper(lower, upper.upperEnd);
  }

  /** Puts a corner at one end of a span's chain, and fills what it sees of the chain, which runs on that way. */
  private extend(span: Span, corner: number, way: 'above' | 'below'): void {
    const { points } = this;
    let link = way === 'above' ? span.bottom : span.top;
    // It sees all up to the latest corner, though rounding may say otherwise of corners in a row.
    let isSeen = link !== span.latest;
    for (let next = link[way]; next; next = link[way]) {
      const [second, third] = way === 'above' ? [next.corner, link.corner] : [link.corner, next.corner];
      const twiceArea = leftOf(points[corner], points[second], points[third]);
      if (!isSeen && twiceArea <= 0) break;
      this.triangles.push(corner, second, third);
      this.area += Math.abs(twiceArea) / 2;
      link = next;
      isSeen &&= link !== span.latest;
    }
    span.latest = { corner, [way]: link };
    if (way === 'above') span.bottom = link.below = span.latest;
    else span.top = link.above = span.latest;
  }

  /** How many spans have their lower side below a point. */
  private spansBelow(point: Vec2): number {
    const { points, spans } = this;
    let low = 0;
    let high = spans.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      const { bottom, lowerEnd } = spans[middle];
      if (leftOf(points[bottom.corner], points[lowerEnd], point) > 0) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  private setLower(span: Span, end: number): void {
    span.lowerEnd = end;
    this.endingBelow[end] = span;
  }

  private setUpper(span: Span, end: number): void {
    span.upperEnd = end;
    this.endingAbove[end] = span;
  }
}
