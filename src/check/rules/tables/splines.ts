import type { Entity } from '../../../step/entity';
import { sameDimension } from '../link-conditions';
import { and, atMost, equal, every, less, type Logical } from '../logic';
import { numberOf, itemCountOf } from '../reading';
import type { Condition, RuleTable } from '../rule';
import { sameLength } from '../value-conditions';

function columnCount(surface: Entity, attribute: string): number {
  const [row] = surface.list(attribute);
  return Array.isArray(row) ? row.length : NaN;
}

const rowCount = (spline: Entity): number => itemCountOf(spline, 'ControlPointsList');

function knotsFit(degree: number, points: number, knots: number[], multiplicities: number[]): Logical {
  const counts = knots.map((_, at) => multiplicities[at] ?? NaN);
  const isEnd = (at: number): boolean => at === 0 || at === knots.length - 1;
  return and(
    atMost(1, degree),
    less(degree, points),
    knots.length >= 2 && knots.every((knot, at) => at === 0 || knot > knots[at - 1]),
    every(counts, (count, at) => and(atMost(1, count), atMost(count, isEnd(at) ? degree + 1 : degree))),
    equal(
      counts.reduce((sum, count) => sum + count, 0),
      degree + points + 1,
    ),
  );
}

function knotVector(degree: string, knots: string, counts: string, points: (spline: Entity) => number): Condition {
  return {
    message:
      `${knots} must rise, and ${counts} must add up to the number of control points plus ${degree} plus 1, ` +
      `with none above ${degree} (at the ends, ${degree} plus 1).`,
    attribute: knots,
    holds: (spline) =>
      knotsFit(numberOf(spline, degree), points(spline), spline.numbers(knots), spline.numbers(counts)),
  };
}

const POSITIVE_WEIGHTS: Condition = {
  message: 'All weights must be greater than zero.',
  attribute: 'WeightsData',
  holds: (spline) => {
    const weights = spline.list('WeightsData').flat();
    // Weights that do not pair off with the control points break another rule, and leave this one open.
    if (weights.length !== rowCount(spline) * (columnCount(spline, 'ControlPointsList') || 1)) return undefined;
    return !weights.some((weight) => typeof weight === 'number' && weight <= 0);
  },
};

export const SPLINE_RULES: RuleTable = {
  IfcBSplineCurve: { 'WR41/SameDim': sameDimension('ControlPointsList') },
  IfcBSplineCurveWithKnots: {
    ConsistentBSpline: knotVector('Degree', 'Knots', 'KnotMultiplicities', rowCount),
    CorrespondingKnotLists: sameLength('KnotMultiplicities', 'Knots'),
  },
  'IfcRationalBezierCurve IfcRationalBSplineCurveWithKnots': {
    'WR1/SameNumOfWeightsAndPoints': sameLength('WeightsData', 'ControlPointsList'),
    'WR2/WeightsGreaterZero': POSITIVE_WEIGHTS,
  },
  IfcBSplineSurfaceWithKnots: {
    UDirectionConstraints: knotVector('UDegree', 'UKnots', 'UMultiplicities', rowCount),
    VDirectionConstraints: knotVector('VDegree', 'VKnots', 'VMultiplicities', (surface) =>
      columnCount(surface, 'ControlPointsList'),
    ),
    CorrespondingULists: sameLength('UMultiplicities', 'UKnots'),
    CorrespondingVLists: sameLength('VMultiplicities', 'VKnots'),
  },
  IfcRationalBSplineSurfaceWithKnots: {
    CorrespondingWeightsDataLists: {
      message: 'WeightsData must have as many rows and columns as ControlPointsList.',
      attribute: 'WeightsData',
      holds: (surface) =>
        and(
          equal(itemCountOf(surface, 'WeightsData'), rowCount(surface)),
          equal(columnCount(surface, 'WeightsData'), columnCount(surface, 'ControlPointsList')),
        ),
    },
    WeightValuesGreaterZero: POSITIVE_WEIGHTS,
  },
};
