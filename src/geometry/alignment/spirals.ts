import type { Entity } from '../../step/entity';
import { moved, type ParametricCurve } from '../curves/curve';
import { evenSteps } from '../curves/steps';
import { refineSteps } from '../curves/level-of-detail';
import { requiredNumber } from '../faults';
import { axisMatrix } from '../placement/axes';
import { scalesOf } from '../placement/scales';
import { normalize, X_AXIS, type Vec3 } from '../../base/vector';
import { transitionNamed } from './transitions';

/** Five-point Gauss-Legendre rule on [0, 1], as place and weight. */
const GAUSS = [
  [0.046910077030668, 0.1184634425280945],
  [0.2307653449471585, 0.2393143352496832],
  [0.5, 0.2844444444444444],
  [0.7692346550528415, 0.2393143352496832],
  [0.953089922969332, 0.1184634425280945],
];
const MAX_PIECES = 256;

/** The attribute that gives the curvature's term in each power of the distance. */
const POWER_TERMS = ['Constant', 'Linear', 'Quadratic', 'Cubic', 'Quartic', 'Quintic', 'Sextic', 'Septic'].map(
  (power) => `${power}Term`,
);

/** The plane curve from the origin whose direction after each distance is `heading`. */
export function turning(heading: (distance: number) => number, metres: number): ParametricCurve {
  const at = (distance: number): Vec3 => {
    // An even number, so that none straddles the middle, where a Helmert curve changes its law.
    const pieces = Math.min(MAX_PIECES, 4 + 2 * Math.ceil(Math.abs(heading(distance)) * 2));
    const width = distance / pieces;
    let [x, y] = [0, 0];
    for (let piece = 0; piece < pieces; piece++) {
      for (const [place, weight] of GAUSS) {
        const angle = heading((piece + place) * width);
        x += weight * Math.cos(angle);
        y += weight * Math.sin(angle);
      }
    }
    return [x * width, y * width, 0];
  };
  return {
    start: -Infinity,
    end: Infinity,
    speed: 1,
    at,
    tangent: (distance) => [Math.cos(heading(distance)), Math.sin(heading(distance)), 0],
    steps: (from, to) => refineSteps(at, evenSteps(from, to, 4), metres),
  };
}

/** A spiral's heading by distance. Sine and cosine spirals take their wavelength from the segment's `length`. */
export function spiralHeading(spiral: Entity, length: number): (distance: number) => number {
  if (spiral.is('IfcBlossCurve')) {
    const span = requiredNumber(spiral, 'CurveLength');
    const turn = span / requiredNumber(spiral, 'Radius');
    return (distance) => turn * transitionNamed('BLOSS').integral(distance / span);
  }
  const terms = POWER_TERMS.map((name, power) => {
    const term = spiral.number(name) ?? (power === 1 ? spiral.number('ClothoidConstant') : undefined);
    return term ? Math.sign(term) / Math.abs(term) ** (power + 1) / (power + 1) : 0;
  });
  const [cosine, sine] = [spiral.number('CosineTerm'), spiral.number('SineTerm')];
  const wave = Math.PI / length;
  return (distance) =>
    distance * polynomialAt(terms, distance) +
    (cosine ? Math.sin(wave * distance) / (wave * cosine) : 0) +
    (sine ? (1 - Math.cos(2 * wave * distance)) / (2 * wave * sine) : 0);
}

/** Any IfcSpiral, with the distance from its origin as the parameter. */
export function readSpiral(spiral: Entity, length = 1): ParametricCurve {
  const curve = turning(spiralHeading(spiral, length), scalesOf(spiral.file).length);
  return moved(curve, axisMatrix(spiral.ref('Position')));
}

/** `coefficients` holds those of X, Y and Z, each from the constant up. */
export function polynomial(coefficients: number[][], metres: number): ParametricCurve {
  const slopes = coefficients.map((terms) => terms.slice(1).map((term, power) => term * (power + 1)));
  const point = ([x, y, z = []]: number[][], u: number): Vec3 => [
    polynomialAt(x, u),
    polynomialAt(y, u),
    polynomialAt(z, u),
  ];
  const at = (u: number): Vec3 => point(coefficients, u);
  return {
    start: -Infinity,
    end: Infinity,
    at,
    tangent: (u) => normalize(point(slopes, u)) ?? X_AXIS,
    steps: (from, to) => refineSteps(at, evenSteps(from, to, 4), metres),
  };
}

export function readPolynomial(curve: Entity): ParametricCurve {
  const coefficients = ['X', 'Y', 'Z'].map((axis) => curve.numbers(`Coefficients${axis}`));
  return moved(polynomial(coefficients, scalesOf(curve.file).length), axisMatrix(curve.ref('Position')));
}

function polynomialAt(terms: number[], u: number): number {
  let sum = 0;
  for (let power = terms.length - 1; power >= 0; power--) sum = sum * u + terms[power];
  return sum;
}
