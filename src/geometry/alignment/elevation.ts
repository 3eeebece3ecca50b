import { tangentAt, type ParametricCurve } from '../curves/curve';
import { spanOf, stepsAt } from '../curves/steps';
import { refineSteps } from '../curves/level-of-detail';
import { addScaled, normalize, X_AXIS, Z_AXIS } from '../../base/vector';
import { CONVERGED_UNITS, PAST_CORNER_PARAMETER } from '../tolerances';

/** Part of a vertical layout. Its functions take the distance along the plan. */
export interface Grade {
  from: number;
  to: number;
  height(along: number): number;
  slope(along: number): number;
}

/** Part of a cant layout. */
export interface Cant {
  from: number;
  to: number;
  /** Of the track's centre above the gradient curve. */
  lift(along: number): number;
  roll(along: number): number;
}

/** A grade from a curve drawn in the plane of distance and height. */
export function gradeOf(curve: ParametricCurve): Grade {
  const [from, to] = [curve.at(curve.start)[0], curve.at(curve.end)[0]];
  const parameter = (along: number): number => {
    let u = curve.start + ((along - from) / (to - from) || 0) * (curve.end - curve.start);
    for (let round = 0; round < 8; round++) {
      const miss = along - curve.at(u)[0];
      if (Math.abs(miss) < CONVERGED_UNITS) break;
      u += miss / Math.max(0.1, tangentAt(curve, u)[0]);
    }
    return u;
  };
  return {
    from,
    to,
    height: (along) => curve.at(parameter(along))[1],
    slope(along) {
      const [run, rise] = tangentAt(curve, parameter(along));
      return rise / run;
    },
  };
}

function finder<Part extends Grade | Cant>(parts: Part[]): (along: number) => Part {
  const marks = [...parts.map(({ from }) => from), Infinity];
  return (along) => parts[spanOf(marks, along)];
}

function mergeSteps(base: ParametricCurve, extra: number[]): ParametricCurve['steps'] {
  return (from, to) => {
    const marks = [...base.steps(from, to), ...extra.filter((mark) => mark > from && mark < to)];
    return stepsAt(
      marks.sort((a, b) => a - b),
      from,
      to,
    );
  };
}

/** Lifts a plan curve, given by distance, to the heights of a vertical layout. It runs as far as both do. */
export function elevate(plan: ParametricCurve, grades: Grade[], metres: number): ParametricCurve {
  if (grades.length === 0) return plan;
  const gradeAt = finder(grades);
  const bends = grades.flatMap(({ from, to, height }) =>
    refineSteps((along) => [along, height(along), 0], [from, to], metres),
  );
  const [start, end] = [Math.max(plan.start, grades[0].from), Math.min(plan.end, grades.at(-1)!.to)];
  return {
    ...(end > start ? { start, end } : { start: plan.start, end: plan.end }),
    speed: 1,
    at(along) {
      const [x, y] = plan.at(along);
      return [x, y, gradeAt(along).height(along)];
    },
    tangent: (along, side) =>
      normalize(
        addScaled(tangentAt(plan, along, side), Z_AXIS, gradeAt(along + side * PAST_CORNER_PARAMETER).slope(along)),
      ) ?? X_AXIS,
    steps: mergeSteps(plan, bends),
  };
}

/** Lifts and banks a curve by a cant layout. */
export function bank(base: ParametricCurve, cants: Cant[]): ParametricCurve {
  if (cants.length === 0) return base;
  const cantAt = finder(cants);
  const within = (along: number): number => Math.max(cants[0].from, Math.min(cants.at(-1)!.to, along));
  const ramps = cants.flatMap(({ from, to, lift, roll }) => {
    const level = lift(from) === lift(to) && roll(from) === roll(to);
    return (level ? [0] : [0, 1, 2, 3, 4, 5, 6, 7]).map((step) => from + ((to - from) * step) / 8);
  });
  return {
    ...base,
    at: (along) => addScaled(base.at(along), Z_AXIS, cantAt(along).lift(within(along))),
    roll: (along) => cantAt(along).roll(within(along)),
    steps: mergeSteps(base, ramps),
  };
}
