import { distance } from '../../base/vector';
import { stretch, tangentAt, type ParametricCurve } from './curve';
import { spanOf, stepsAt } from './steps';
import { CONVERGED_SHARE, DERIVATIVE_STEP_PARAMETER } from '../tolerances';

const measured = new WeakMap<ParametricCurve, ParametricCurve>();

/** The signed length of a gently bent stretch: two sums of chords, extrapolated to chords of no length. */
function arcLength(curve: ParametricCurve, from: number, to: number, chords: number): number {
  const points = Array.from({ length: chords + 1 }, (_, at) => curve.at(from + ((to - from) * at) / chords));
  let [fine, coarse] = [0, 0];
  for (let at = 0; at < chords; at += 2) {
    fine += distance(points[at], points[at + 1]) + distance(points[at + 1], points[at + 2]);
    coarse += distance(points[at], points[at + 2]);
  }
  return Math.sign(to - from) * (fine + (fine - coarse) / 3);
}

/** The parameter that lies `wanted` along the curve from `from`, by the secant method from a first `guess`. */
function parameterAfter(curve: ParametricCurve, from: number, wanted: number, guess: number, chords: number): number {
  let [previous, previousLength, u] = [from, 0, guess];
  for (let round = 0; round < 30; round++) {
    const length = arcLength(curve, from, u, chords);
    if (Math.abs(length - wanted) <= Math.abs(wanted) * CONVERGED_SHARE || length === previousLength) break;
    [previous, previousLength, u] = [u, length, u + ((wanted - length) * (u - previous)) / (length - previousLength)];
  }
  return u;
}

/** The curve with the distance along it as its parameter. On an endless curve, distance counts from parameter 0. */
export function byDistance(curve: ParametricCurve): ParametricCurve {
  if (curve.speed === 1) return curve;
  let result = measured.get(curve);
  if (!result)
    measured.set(curve, (result = Number.isFinite(curve.end) ? measureBounded(curve) : measureEndless(curve)));
  return result;
}

function measureBounded(curve: ParametricCurve): ParametricCurve {
  const { start, end, speed, periodic } = curve;
  if (speed) return { ...stretch(curve, start, end, (end - start) * speed), speed: 1, periodic };
  const steps = curve.steps(start, end);
  const marks = [0];
  for (let at = 1; at < steps.length; at++) marks.push(marks[at - 1] + arcLength(curve, steps[at - 1], steps[at], 4));
  const parameter = (along: number): number => {
    const span = spanOf(marks, along);
    const share = (along - marks[span]) / (marks[span + 1] - marks[span]) || 0;
    const guess = steps[span] + share * (steps[span + 1] - steps[span]);
    return share > 0 && share < 1 ? parameterAfter(curve, steps[span], along - marks[span], guess, 4) : guess;
  };
  return { ...through(curve, parameter), start: 0, end: marks.at(-1)!, steps: (from, to) => stepsAt(marks, from, to) };
}

function measureEndless(curve: ParametricCurve): ParametricCurve {
  const speed = curve.speed ?? (arcLength(curve, 0, DERIVATIVE_STEP_PARAMETER, 2) / DERIVATIVE_STEP_PARAMETER || 1);
  const parameter = (along: number): number =>
    curve.speed ? along / speed : parameterAfter(curve, 0, along, along / speed, 32);
  return {
    ...through(curve, parameter),
    start: -Infinity,
    end: Infinity,
    steps(from, to) {
      const inner = curve.steps(parameter(from), parameter(to)).slice(1, -1);
      return stepsAt(
        inner.map((u) => arcLength(curve, 0, u, 32)),
        from,
        to,
      );
    },
  };
}

function through(
  curve: ParametricCurve,
  parameter: (along: number) => number,
): Pick<ParametricCurve, 'speed' | 'at' | 'tangent'> {
  return {
    speed: 1,
    at: (along) => curve.at(parameter(along)),
    tangent: (along, side) => tangentAt(curve, parameter(along), side),
  };
}
