import type { Entity } from '../../step/entity';
import { badGeometry, requiredNumber } from '../faults';
import { pointOf } from '../placement/axes';
import { scalesOf } from '../placement/scales';
import type { Vec3 } from '../../base/vector';
import { type ParametricCurve } from './curve';
import { evenSteps, stepsAt } from './steps';
import { refineSteps } from './level-of-detail';

const MAX_DEGREE = 32;

/** The B-spline basis along one direction of a curve or a surface. */
export class SplineBasis {
  readonly start: number;
  readonly end: number;
  private readonly knots: number[];

  /** Without knots it is a chain of Bézier spans, as in IFC2X3. */
  constructor(
    owner: Entity,
    readonly degree: number,
    private readonly count: number,
    knots: number[],
    multiplicities: number[],
  ) {
    if (!Number.isInteger(degree) || degree < 1 || degree > MAX_DEGREE || count <= degree) {
      throw badGeometry(owner, `has ${count} control points for a degree of ${degree}`);
    }
    const needed = count + degree + 1;
    this.knots =
      knots.length === 0
        ? Array.from({ length: needed }, (_, at) => Math.floor((Math.min(Math.max(at, 1), needed - 2) - 1) / degree))
        : knots.flatMap((knot, at) => Array.from({ length: Math.min(multiplicities[at] ?? 1, needed) }, () => knot));
    this.start = this.knots[degree];
    this.end = this.knots[count];
    if (this.knots.length !== needed || !(this.end > this.start)) {
      throw badGeometry(owner, `has ${this.knots.length} knots where it needs ${needed} rising ones`);
    }
  }

  /** The first control point that acts at `u`, and the share of it and of the next `degree` ones (Cox-de Boor). */
  shares(u: number): [first: number, shares: number[]] {
    const { knots, degree } = this;
    let span = degree;
    for (let high = this.count - 1; span < high;) {
      const middle = (span + high + 1) >> 1;
      if (knots[middle] <= Math.max(u, this.start) && knots[middle] < this.end) span = middle;
      else high = middle - 1;
    }
    const shares = [1];
    for (let order = 1; order <= degree; order++) {
      let carried = 0;
      for (let at = 0; at < order; at++) {
        const [low, high] = [knots[span + 1 + at - order], knots[span + 1 + at]];
        const part = shares[at] / (high - low);
        shares[at] = carried + (high - u) * part;
        carried = (u - low) * part;
      }
      shares.push(carried);
    }
    return [span - degree, shares];
  }

  /** Each knot span cut often enough that no bend hides between two steps. */
  steps(from: number, to: number): number[] {
    const marks = stepsAt(this.knots, from, to);
    const cuts = this.degree === 1 ? 1 : marks.length > 8 ? 2 : this.degree;
    return [from, ...marks.slice(1).flatMap((end, at) => evenSteps(marks[at], end, cuts).slice(1))];
  }
}

/** Any IfcBSplineCurve: with knots or Bézier, rational or not. */
export function readBSpline(curve: Entity): ParametricCurve {
  const points = curve.refs('ControlPointsList').map(pointOf);
  const weights = curve.numbers('WeightsData');
  const knots = [curve.numbers('Knots'), curve.numbers('KnotMultiplicities')] as const;
  const basis = new SplineBasis(curve, requiredNumber(curve, 'Degree'), points.length, ...knots);
  const at = (u: number): Vec3 => {
    const [first, shares] = basis.shares(u);
    let [x, y, z, total] = [0, 0, 0, 0];
    for (let offset = 0; offset < shares.length; offset++) {
      const point = points[first + offset];
      const weight = shares[offset] * (weights[first + offset] ?? 1);
      x += point[0] * weight;
      y += point[1] * weight;
      z += point[2] * weight;
      total += weight;
    }
    return [x / total, y / total, z / total];
  };
  const metres = scalesOf(curve.file).length;
  return {
    start: basis.start,
    end: basis.end,
    at,
    steps: (from, to) => refineSteps(at, basis.steps(from, to), metres),
  };
}
