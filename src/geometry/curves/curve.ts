import { transformDirection, transformPoint, type Matrix } from '../../base/matrix';
import { addScaled, distance, lerp, normalize, scale, subtract, X_AXIS, type Vec3 } from '../../base/vector';
import { inFrame } from './shared-chords';
import { spanOf, stepsAt } from './steps';
import {
  DERIVATIVE_STEP_PARAMETER,
  DERIVATIVE_STEP_SHARE,
  PAST_CORNER_PARAMETER,
  PAST_CORNER_SHARE,
  SAME_PARAMETER_SHARE,
  SAME_POINT_UNITS,
} from '../tolerances';

/** At a corner: 1 for just after it, -1 for just before. */
export type Side = 1 | -1;

/** A curve under the parameters that the IFC specification gives its class. */
export interface ParametricCurve {
  /** Infinite for a line or a spiral. */
  start: number;
  end: number;
  /** The parameter wraps round at `end`. */
  periodic?: boolean;
  /** The distance for each unit of the parameter, where that is constant. An alignment measures it in plan. */
  speed?: number;
  at(u: number): Vec3;
  /** The exact tangent, where it is known. Call `tangentAt` instead. */
  tangent?(u: number, side: Side): Vec3;
  /** Rising parameters, both ends included, whose chords follow the curve closely enough to draw it. */
  steps(from: number, to: number): number[];
  /** The bank of a canted track: the angle about the tangent that lifts the left side. */
  roll?(u: number): number;
}

export function line(origin: Vec3, direction: Vec3, speed = 1): ParametricCurve {
  return {
    start: -Infinity,
    end: Infinity,
    speed,
    at: (u) => addScaled(origin, direction, u * speed),
    tangent: () => direction,
    steps: (from, to) => [from, to],
  };
}

/** Straight from point to point, with a parameter that counts them from 0. */
export function polylineCurve(points: Vec3[]): ParametricCurve {
  const last = points.length - 1;
  return {
    start: 0,
    end: last,
    at(u) {
      const span = Math.max(0, Math.min(last - 1, Math.floor(u)));
      return points[u] ?? lerp(points[span], points[Math.min(last, span + 1)], u - span);
    },
    tangent(u, side) {
      const nearest = Math.max(0, Math.min(last - 1, Math.floor(u + side * PAST_CORNER_PARAMETER)));
      // A repeated point makes a leg with no direction: look past it, then back.
      for (const step of [side, -side]) {
        for (let span = nearest; span >= 0 && span < last; span += step) {
          const direction = normalize(subtract(points[span + 1], points[span]));
          if (direction) return direction;
        }
      }
      return X_AXIS;
    },
    steps(from, to) {
      const steps = [from];
      for (
        let u = Math.max(1, Math.floor(from + SAME_PARAMETER_SHARE) + 1);
        u < Math.min(last, to - SAME_PARAMETER_SHARE);
        u++
      )
        steps.push(u);
      steps.push(to);
      return steps;
    },
  };
}

/** The stretch from `from` to `to`, which may run backwards, under a parameter from 0 to `span`. */
export function stretch(curve: ParametricCurve, from: number, to: number, span = Math.abs(to - from)): ParametricCurve {
  const rate = span > 0 ? (to - from) / span : 0;
  return {
    start: 0,
    end: span,
    speed: curve.speed && curve.speed * Math.abs(rate || 1),
    at: (u) => curve.at(u === span ? to : from + u * rate),
    tangent(u, side) {
      const inward = u <= 0 ? 1 : u >= span ? -1 : side;
      return scale(tangentAt(curve, from + u * rate, inward * rate < 0 ? -1 : 1), rate < 0 ? -1 : 1);
    },
    roll: curve.roll && ((u) => Math.sign(rate) * curve.roll!(from + u * rate)),
    steps(first, last) {
      if (rate === 0) return [first, last];
      const [a, b] = [from + first * rate, from + last * rate];
      const inner = rate > 0 ? curve.steps(a, b) : curve.steps(b, a).reverse();
      return [first, ...inner.slice(1, -1).map((u) => (u - from) / rate), last];
    },
  };
}

/** Curves end to end. Their parameter spans add up. */
export function chain(parts: ParametricCurve[]): ParametricCurve {
  const marks = [0];
  for (const part of parts) marks.push(marks[marks.length - 1] + part.end - part.start);
  const local = (u: number, span: number): number => parts[span].start + u - marks[span];
  return {
    start: 0,
    end: marks[parts.length],
    speed: parts.every(({ speed = 0 }) => Math.abs(speed - 1) < SAME_PARAMETER_SHARE) ? 1 : undefined,
    at(u) {
      const span = spanOf(marks, u);
      return parts[span].at(local(u, span));
    },
    tangent(u, side) {
      const span = spanOf(marks, u + side * marks[parts.length] * PAST_CORNER_SHARE);
      return tangentAt(parts[span], local(u, span), side);
    },
    steps(from, to) {
      const inner: number[] = [];
      for (let span = spanOf(marks, from); span < parts.length && marks[span] < to; span++) {
        const steps = parts[span].steps(
          local(Math.max(from, marks[span]), span),
          local(Math.min(to, marks[span + 1]), span),
        );
        for (const u of steps.slice(1, -1)) inner.push(marks[span] + u - parts[span].start);
        inner.push(marks[span + 1]);
      }
      return stepsAt(inner, from, to);
    },
  };
}

/** The curve moved by a matrix that keeps lengths. */
export function moved(curve: ParametricCurve, matrix: Matrix): ParametricCurve {
  return {
    ...curve,
    at: (u) => transformPoint(matrix, curve.at(u)),
    steps: (from, to) => inFrame(matrix, () => curve.steps(from, to)),
    tangent: (u, side) => transformDirection(matrix, tangentAt(curve, u, side)),
  };
}

/** The unit tangent just after `u`, or with `side` -1 just before it. At an end, the side that exists. */
export function tangentAt(curve: ParametricCurve, u: number, side: Side = 1): Vec3 {
  if (curve.tangent) return curve.tangent(u, side);
  const span = curve.end - curve.start;
  const reach = Number.isFinite(span) ? span * DERIVATIVE_STEP_SHARE : DERIVATIVE_STEP_PARAMETER;
  const step = (u + 2 * reach > curve.end ? -1 : u - 2 * reach < curve.start ? 1 : side) * reach;
  const [a, b, c] = [curve.at(u), curve.at(u + step), curve.at(u + 2 * step)];
  const slope = lerp(subtract(b, a), subtract(c, b), -0.5);
  return normalize(scale(slope, Math.sign(step))) ?? X_AXIS;
}

/** Points along a bounded curve, with none repeated at once. */
export function sample(curve: ParametricCurve): Vec3[] {
  const points: Vec3[] = [];
  for (const u of curve.steps(curve.start, curve.end)) {
    const point = curve.at(u);
    if (points.length === 0 || distance(point, points[points.length - 1]) > SAME_POINT_UNITS) points.push(point);
  }
  return points;
}
