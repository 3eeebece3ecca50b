import type { Entity } from '../../step/entity';
import { byDistance } from '../curves/arc-length';
import { ellipseCurve } from '../curves/conics';
import { line, stretch, type ParametricCurve } from '../curves/curve';
import { requiredNumber } from '../faults';
import { frameFrom, pointOf } from '../placement/axes';
import { IDENTITY } from '../../base/matrix';
import { scalesOf } from '../placement/scales';
import { ORIGIN, X_AXIS, Z_AXIS } from '../../base/vector';
import { startingAt } from './curve-segment';
import type { Cant, Grade } from './elevation';
import { polynomial, turning } from './spirals';
import { transitionNamed } from './transitions';

/** A radius of zero, or none, means a straight line. */
export const curvatureOf = (radius: number | undefined): number => (radius ? 1 / radius : 0);

/** A horizontal segment with a StartPoint, a StartDirection and a SegmentLength. Positive curvature turns left. */
export function planSegment(segment: Entity, type: string | undefined, first: number, last: number): ParametricCurve {
  const { length: metres, angle } = scalesOf(segment.file);
  const heading = (segment.number('StartDirection') ?? 0) * angle;
  const frame = frameFrom(pointOf(segment.ref('StartPoint')), Z_AXIS, [Math.cos(heading), Math.sin(heading), 0]);
  return startingAt(planShape(type, first, last, requiredNumber(segment, 'SegmentLength'), metres), frame);
}

function planShape(
  type: string | undefined,
  first: number,
  last: number,
  length: number,
  metres: number,
): ParametricCurve {
  if (type === 'LINE' || (first === 0 && last === 0)) return stretch(line(ORIGIN, X_AXIS), 0, length);
  if (type === 'CIRCULARARC' || first === last) {
    const curvature = first || last;
    const radius = Math.abs(1 / curvature);
    return stretch(ellipseCurve(IDENTITY, radius, radius, metres), 0, curvature * length, length);
  }
  const change = last - first;
  if (type?.startsWith('CUBIC')) {
    const start = (first * length) / change;
    return stretch(
      byDistance(
        polynomial(
          [
            [0, 1],
            [0, 0, 0, change / (6 * length)],
          ],
          metres,
        ),
      ),
      start,
      start + length,
    );
  }
  const { integral } = transitionNamed(type);
  return stretch(
    turning((along) => first * along + change * length * integral(along / length), metres),
    0,
    length,
  );
}

/** A vertical segment of any schema. `origin` is the distance at which the plan starts. */
export function gradeSegment(segment: Entity, origin: number): Grade {
  const from = requiredNumber(segment, 'StartDistAlong') - origin;
  const length = requiredNumber(segment, 'HorizontalLength');
  const height = requiredNumber(segment, 'StartHeight');
  const first = requiredNumber(segment, 'StartGradient');
  const circular = segment.enum('PredefinedType') === 'CIRCULARARC' || segment.is('IfcAlignment2DVerSegCircularArc');
  const radius = segment.number('Radius') ?? segment.number('ParabolaConstant');
  // Before IFC 4.3 a radius and IsConvex give the bend; since then, the gradient at the end does.
  const stated = radius ? (segment.boolean('IsConvex') ? -1 : 1) / radius : undefined;
  const last = segment.enum('PredefinedType') === 'CONSTANTGRADIENT' ? first : (segment.number('EndGradient') ?? first);
  const sine = (gradient: number): number => gradient / Math.hypot(1, gradient);
  const bend = stated ?? (circular ? sine(last) - sine(first) : last - first) / length;
  const slope = (along: number): number =>
    circular ? Math.tan(Math.asin(sine(first) + bend * (along - from))) : first + bend * (along - from);
  // The chord of a parabola has the mean of the gradients at its ends; that of a circle, the mean of their angles.
  const chord = (along: number): number =>
    circular ? Math.tan((Math.atan(first) + Math.atan(slope(along))) / 2) : (first + slope(along)) / 2;
  return { from, to: from + length, slope, height: (along) => height + (along - from) * chord(along) };
}

/** A cant segment of any schema. `gauge` is the distance between the rail heads. */
export function cantSegment(segment: Entity, gauge: number, origin: number): Cant {
  const from = requiredNumber(segment, 'StartDistAlong') - origin;
  const length = requiredNumber(segment, 'HorizontalLength');
  const { share } = transitionNamed(segment.enum('PredefinedType') ?? segment.enum('TransitionCurveType'));
  const [left, right] = ['Left', 'Right'].map((side) => {
    const first = segment.number(`StartCant${side}`) ?? 0;
    const last = segment.number(`EndCant${side}`) ?? first;
    return (along: number) => first + (last - first) * share((along - from) / length);
  });
  return {
    from,
    to: from + length,
    lift: (along) => (left(along) + right(along)) / 2,
    roll: (along) => Math.asin((left(along) - right(along)) / gauge) || 0,
  };
}
