import type { Entity } from '../../step/entity';
import { requiredSize } from '../faults';
import { axisMatrix } from '../placement/axes';
import { fromAxes, invertAffine, transformDirection, transformPoint, type Matrix } from '../../base/matrix';
import { scalesOf } from '../placement/scales';
import { add, addScaled, cross, distance, dot, normalize, scale, subtract, X_AXIS, type Vec3 } from '../../base/vector';
import { polylineCurve, stretch, type ParametricCurve } from './curve';
import { arcSteps } from './shared-chords';
import { PARALLEL_RADIANS } from '../tolerances';

const TURN = 2 * Math.PI;

/** An ellipse about the frame's origin. Its parameter counts in units of `angle` radians. */
export function ellipseCurve(frame: Matrix, a: number, b: number, metres: number, angle = 1): ParametricCurve {
  return {
    start: 0,
    end: TURN / angle,
    periodic: true,
    speed: a === b ? a * angle : undefined,
    tangent: (u) =>
      normalize(transformDirection(frame, [-a * Math.sin(u * angle), b * Math.cos(u * angle), 0])) ?? X_AXIS,
    at: (u) => transformPoint(frame, [a * Math.cos(u * angle), b * Math.sin(u * angle), 0]),
    steps: (from, to) => {
      const inner = arcSteps({ frame, a, b }, from * angle, to * angle, metres).slice(1, -1);
      return [from, ...inner.map((radians) => radians / angle), to];
    },
  };
}

function semiAxes(conic: Entity): [number, number] {
  if (!conic.is('IfcCircle')) return [requiredSize(conic, 'SemiAxis1'), requiredSize(conic, 'SemiAxis2')];
  const radius = requiredSize(conic, 'Radius');
  return [radius, radius];
}

/** An IfcCircle or IfcEllipse. */
export function readConic(conic: Entity): ParametricCurve {
  const { length, angle } = scalesOf(conic.file);
  return ellipseCurve(axisMatrix(conic.ref('Position')), ...semiAxes(conic), length, angle);
}

export function conicParameter(conic: Entity, point: Vec3): number {
  const [a, b] = semiAxes(conic);
  const [x, y] = transformPoint(invertAffine(axisMatrix(conic.ref('Position'))), point);
  return ((Math.atan2(y / b, x / a) + TURN) % TURN) / scalesOf(conic.file).angle;
}

/** The arc through three points, with its angle in radians as the parameter; two lines if they are in a row. */
export function arcThrough(start: Vec3, middle: Vec3, end: Vec3, metres: number): ParametricCurve {
  const a = subtract(middle, start);
  const b = subtract(end, start);
  const normal = cross(a, b);
  const area = dot(normal, normal);
  if (area <= PARALLEL_RADIANS ** 2 * dot(a, a) * dot(b, b)) return polylineCurve([start, middle, end]);
  const toCentre = scale(add(scale(cross(normal, a), dot(b, b)), scale(cross(b, normal), dot(a, a))), 0.5 / area);
  const centre = add(start, toCentre);
  const x = normalize(scale(toCentre, -1))!;
  const z = normalize(normal)!;
  const y = cross(z, x);
  const toEnd = addScaled(end, centre, -1);
  const sweep = (Math.atan2(dot(toEnd, y), dot(toEnd, x)) + TURN) % TURN;
  const radius = distance(centre, start);
  const arc = stretch(ellipseCurve(fromAxes(x, y, z, centre), radius, radius, metres), 0, sweep);
  return { ...arc, at: (u) => (u === 0 ? start : u === sweep ? end : arc.at(u)) };
}
