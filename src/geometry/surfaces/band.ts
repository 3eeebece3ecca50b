import type { Vec2 } from '../../base/vector';
import {
  knotAt,
  knotsBetween,
  middleOfKnots,
  nearestTo,
  otherWay,
  shifted,
  turnsTo,
  withValue,
  type Knot,
  type Way,
} from './knots';
import { widthOf, type Surface } from './surface';
import type { Trace } from './trace-loop';

/**
 * The ring round what lies between two loops that circle a surface, or between one and the end of the surface to its
 * left. The loops are cut open, clear of the holes, and joined by a seam that the ring runs along twice.
 */
export function bandRing(surface: Surface, first: Trace, second: Trace | undefined, holes: Knot[][]): Knot[] {
  const band = new Band(surface, first);
  const near = openAt(first, band.clearestKnot(holes));
  const start = near[0].uv;
  const end = near.at(-1)!.uv;
  const far = second ? band.alongLoop(second, end) : band.alongEnd(end, start);
  if (far.length === 0) return [];
  const seam = knotsBetween(surface, end, far[0].uv, band.across);
  const seamBack = shifted(seam, [-first.drift[0], -first.drift[1]]).reverse();
  return [...near, ...seam, ...far, ...seamBack];
}

class Band {
  /** The parameter that goes round. */
  readonly around: Way;
  readonly across: Way;
  /** 1 if `across` grows to the left of the first loop. */
  private readonly left: number;

  constructor(
    private readonly surface: Surface,
    private readonly first: Trace,
  ) {
    this.around = first.drift[0] !== 0 ? 0 : 1;
    this.across = otherWay(this.around);
    this.left = Math.sign(first.drift[this.around]) * (this.around === 0 ? 1 : -1);
  }

  /** The knot of the first loop from which a seam passes furthest from all holes. */
  clearestKnot(holes: Knot[][]): Knot {
    const extents = holes.map((hole) => {
      const middle = middleOfKnots(hole);
      return { middle, reach: hole.reduce((most, { uv }) => Math.max(most, this.gap(uv, middle)), 0) };
    });
    const clearance = ({ uv }: Knot): number =>
      extents.reduce((least, { middle, reach }) => Math.min(least, this.gap(uv, middle) - reach), Infinity);
    return this.first.knots.reduce((best, knot) => (clearance(knot) > clearance(best) ? knot : best));
  }

  /** The second loop, running back from beside `end`. */
  alongLoop(second: Trace, end: Vec2): Knot[] {
    const { surface, around, across, left } = this;
    const nearest = second.knots.reduce((best, knot) =>
      this.gap(knot.uv, end) < this.gap(best.uv, end) ? knot : best,
    );
    const opened = openAt(second, nearest);
    if (second.drift[around] * this.first.drift[around] > 0) opened.reverse();
    const far = shifted(opened, turnsTo(surface, opened[0].uv, end));
    const span = surface.spans[across];
    const isToTheRight = (far[0].uv[across] - end[across]) * left <= 0;
    return span.periodic && isToTheRight ? shifted(far, withValue([0, 0], across, left * widthOf(span))) : far;
  }

  /** The end of the surface to the left, from beside one place to beside another. Empty if it has no end. */
  alongEnd(from: Vec2, to: Vec2): Knot[] {
    const { surface, around, across, left } = this;
    const limit = left > 0 ? surface.spans[across].end : surface.spans[across].start;
    if (!Number.isFinite(limit)) return [];
    const [first, last] = [from, to].map((uv) => withValue(uv, across, limit));
    return [knotAt(surface, first), ...knotsBetween(surface, first, last, around), knotAt(surface, last)];
  }

  /** The shorter way round from one place to another. */
  private gap(from: Vec2, to: Vec2): number {
    return Math.abs(nearestTo(this.surface, from, to)[this.around] - to[this.around]);
  }
}

/** A circling loop from one of its knots round to the same knot, a turn later. */
function openAt({ knots, drift }: Trace, knot: Knot): Knot[] {
  const at = knots.indexOf(knot);
  return [...knots.slice(at), ...shifted(knots.slice(0, at + 1), drift)];
}
