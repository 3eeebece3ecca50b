import type { Entity } from '../../step/entity';
import { polylineCurve, sample, type ParametricCurve } from '../curves/curve';
import { evenSteps } from '../curves/steps';
import { arcChords, refineSteps } from '../curves/level-of-detail';
import { readBoundedCurve, readCurve } from '../curves/read-curve';
import { isClosed } from '../curves/trimming';
import { requiredRef, requiredSize, unsupported, withoutCycle } from '../faults';
import { axisMatrix, directionOf, pointOf } from '../placement/axes';
import { column, IDENTITY, invertAffine, transformDirection, transformPoint, type Matrix } from '../../base/matrix';
import { scalesOf } from '../placement/scales';
import { add, addScaled, cross, length, rotate, subtract, Z_AXIS, type Vec2, type Vec3 } from '../../base/vector';
import { profilePaths } from '../profiles/profile-outline';
import { readBSplineSurface, repeatSteps, wrap } from './b-spline-surface';
import { FLAT, searchable, type ParameterSpan, type Surface } from './surface';
import { ON_SURFACE_METRES } from '../tolerances';

const { PI, atan2, cos, hypot, sin } = Math;

/** Any IfcSurface without its bounds. Angles among its parameters are in radians. */
export function readSurface(surface: Entity): Surface {
  if (surface.is('IfcBSplineSurface')) return readBSplineSurface(surface);
  if (surface.is('IfcElementarySurface')) return readElementary(surface);
  if (surface.is('IfcSweptSurface')) return readSwept(surface, axisMatrix(surface.ref('Position')));
  const basis = surface.ref('BasisSurface');
  if (!basis) throw unsupported(surface);
  return withoutCycle(surface, () => readSurface(basis));
}

/**
 * The ways to read a face's surface, the specification's first. Revit gives a swept surface a Position, and yet its
 * curve, with or without its direction, in the frame around it.
 */
export function surfaceReadings(surface: Entity): (() => Surface)[] {
  const stated = (): Surface => readSurface(surface);
  if (!surface.is('IfcSweptSurface')) return [stated];
  const turned = (): Surface => readSwept(surface, IDENTITY, axisMatrix(surface.ref('Position')));
  return [stated, () => readSwept(surface, IDENTITY), turned];
}

/** The factors from a surface's parameters as a file writes them to those of `readSurface`. */
export function parameterUnits(surface: Entity): Vec2 {
  const basis = surface.ref('BasisSurface');
  if (basis) return withoutCycle(surface, () => parameterUnits(basis));
  const { angle } = scalesOf(surface.file);
  if (surface.is('IfcSphericalSurface') || surface.is('IfcToroidalSurface')) return [angle, angle];
  if (surface.is('IfcCylindricalSurface') || surface.is('IfcSurfaceOfRevolution')) return [angle, 1];
  return [1, surface.number('Depth') || 1];
}

/** An IfcPcurve: a curve drawn in a surface's parameters. */
export function readSurfaceCurve(curve: Entity): ParametricCurve {
  const basis = requiredRef(curve, 'BasisSurface');
  const surface = readSurface(basis);
  const [uUnit, vUnit] = parameterUnits(basis);
  const flat = readCurve(requiredRef(curve, 'ReferenceCurve'));
  const at = (t: number): Vec3 => {
    const [u, v] = flat.at(t);
    return surface.at(u * uUnit, v * vUnit);
  };
  const thirds = (steps: number[]): number[] => [
    steps[0],
    ...steps.slice(1).flatMap((end, span) => evenSteps(steps[span], end, 3).slice(1)),
  ];
  return {
    start: flat.start,
    end: flat.end,
    periodic: flat.periodic,
    at,
    steps: (from, to) =>
      surface.normal
        ? flat.steps(from, to)
        : refineSteps(at, thirds(flat.steps(from, to)), scalesOf(curve.file).length),
  };
}

function round(radius: number, start = 0, end = 2 * PI): ParameterSpan {
  return { start, end, periodic: start === 0, steps: (from, to) => evenSteps(from, to, arcChords(radius, to - from)) };
}

function readElementary(surface: Entity): Surface {
  const position = axisMatrix(surface.ref('Position'));
  const inverse = invertAffine(position);
  const metres = scalesOf(surface.file).length;
  const placed = (spans: Surface['spans'], at: Surface['at'], locate: (local: Vec3) => Vec2): Surface => ({
    spans,
    at: (u, v) => transformPoint(position, at(u, v)),
    locate: (point) => locate(transformPoint(inverse, point)),
  });
  if (surface.is('IfcPlane')) {
    return {
      ...placed(
        [FLAT, FLAT],
        (u, v) => [u, v, 0],
        ([x, y]) => [x, y],
      ),
      normal: column(position, 2),
    };
  }
  if (surface.is('IfcCylindricalSurface')) {
    const radius = requiredSize(surface, 'Radius');
    return placed(
      [round(radius * metres), FLAT],
      (u, v) => [radius * cos(u), radius * sin(u), v],
      ([x, y, z]) => [atan2(y, x), z],
    );
  }
  // A sphere is half a torus whose tube is centred on the axis.
  const major = surface.number('MajorRadius') ?? 0;
  const minor = requiredSize(surface, major ? 'MinorRadius' : 'Radius');
  return placed(
    [round((major + minor) * metres), major ? round(minor * metres) : round(minor * metres, -PI / 2, PI / 2)],
    (u, v) => [(major + minor * cos(v)) * cos(u), (major + minor * cos(v)) * sin(u), minor * sin(v)],
    ([x, y, z]) => [atan2(y, x), atan2(z, hypot(x, y) - major)],
  );
}

/** `position` moves the whole surface, and `sweepFrame` only its direction or axis. */
function readSwept(surface: Entity, position: Matrix, sweepFrame = IDENTITY): Surface {
  const metres = scalesOf(surface.file).length;
  const curve = sweptCurve(requiredRef(surface, 'SweptCurve'));
  const marks = curve.steps(curve.start, curve.end);
  const along: ParameterSpan = isClosed(curve)
    ? { ...curve, periodic: true, steps: (from, to) => repeatSteps(marks, from, to) }
    : curve;
  const pointAt = (u: number): Vec3 => curve.at(wrap(u, along));
  if (surface.is('IfcSurfaceOfLinearExtrusion')) {
    const direction = transformDirection(sweepFrame, directionOf(surface.ref('ExtrudedDirection')) ?? Z_AXIS);
    return searchable(
      [along, FLAT],
      (u, v) => transformPoint(position, addScaled(pointAt(u), direction, v)),
      ON_SURFACE_METRES / metres,
    );
  }
  const placement = requiredRef(surface, 'AxisPosition');
  const centre = transformPoint(sweepFrame, pointOf(placement.ref('Location')));
  const axis = transformDirection(sweepFrame, directionOf(placement.ref('Axis')) ?? Z_AXIS);
  const radius = sample(curve).reduce((most, point) => Math.max(most, length(cross(axis, subtract(point, centre)))), 0);
  const at = (u: number, v: number): Vec3 =>
    transformPoint(position, add(centre, rotate(subtract(pointAt(v), centre), axis, u)));
  return searchable([round(radius * metres), along], at, ON_SURFACE_METRES / metres);
}

/** A profile's own curve where it has one, since some exporters draw that in space. */
function sweptCurve(profile: Entity): ParametricCurve {
  const curve = profile.ref('Curve') ?? profile.ref('OuterCurve');
  return curve ? readBoundedCurve(curve) : polylineCurve(profilePaths(profile)[0].map(([x, y]) => [x, y, 0]));
}
