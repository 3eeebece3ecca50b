import type { Entity } from '../../step/entity';
import { perFile } from '../../step/per-file';
import { readCurveSegment, readSegmentedCurve } from '../alignment/curve-segment';
import { readGradientCurve, readReferenceCurve } from '../alignment/gradient-curve';
import { readAlignmentCurve, readCurveSegment2D } from '../alignment/ifc4x1-alignment';
import { readOffsetByDistances } from '../alignment/linear-position';
import { readPolynomial, readSpiral } from '../alignment/spirals';
import { badGeometry, requiredNumber, requiredRef, unsupported, withoutCycle } from '../faults';
import { directionOf, pointOf, quickPoint } from '../placement/axes';
import { scalesOf } from '../placement/scales';
import { addScaled, cross, normalize, ORIGIN, X_AXIS, Z_AXIS, type Vec3 } from '../../base/vector';
import { readSurfaceCurve } from '../surfaces/read-surface';
import { readBSpline } from './b-spline';
import { joinSegments, reversed } from './composite-curve';
import { readConic } from './conics';
import { line, polylineCurve, stretch, tangentAt, type ParametricCurve } from './curve';
import { readIndexedCurve } from './indexed-curve';
import { withArcsThatMeet } from './slipped-arcs';
import { trim } from './trimming';
import { JOIN_METRES } from '../tolerances';

/** Thousands of placements may measure along one alignment. */
const longCurves = perFile(() => new Map<number, ParametricCurve>());

// Readers that call back into this module are wrapped, so that the order of loading does not matter.
const READERS: Record<string, (curve: Entity) => ParametricCurve> = {
  IfcPolyline: readPolyline,
  IfcIndexedPolyCurve: readIndexedCurve,
  IfcLine: readLine,
  IfcConic: readConic,
  IfcBSplineCurve: readBSpline,
  IfcTrimmedCurve: readTrimmed,
  IfcCompositeCurve: readComposite,
  IfcCompositeCurveSegment: readCompositeSegment,
  IfcOffsetCurve2D: readOffset,
  IfcOffsetCurve3D: readOffset,
  IfcSurfaceCurve: (curve) => readCurve(requiredRef(curve, 'Curve3D')),
  IfcPcurve: (curve) => readSurfaceCurve(curve),
  IfcCurveSegment: (curve) => readCurveSegment(curve),
  IfcSpiral: (curve) => readSpiral(curve),
  IfcClothoid: (curve) => readSpiral(curve),
  IfcBlossCurve: (curve) => readSpiral(curve),
  IfcPolynomialCurve: (curve) => readPolynomial(curve),
  IfcSeriesParameterCurve: (curve) => readPolynomial(curve),
  IfcCurveSegment2D: (curve) => readCurveSegment2D(curve),
  IfcGradientCurve: (curve) => remembered(curve, readGradientCurve),
  IfcSegmentedReferenceCurve: (curve) => remembered(curve, readReferenceCurve),
  IfcAlignmentCurve: (curve) => remembered(curve, readAlignmentCurve),
  IfcOffsetCurveByDistances: (curve) => remembered(curve, readOffsetByDistances),
};

/** Any IfcCurve, or a segment of one. */
export function readCurve(curve: Entity): ParametricCurve {
  const className = curve.definition?.lineage.find((name) => name in READERS);
  if (!className) throw unsupported(curve);
  return withoutCycle(curve, () => READERS[className](curve));
}

export function readBoundedCurve(entity: Entity): ParametricCurve {
  const curve = readCurve(entity);
  if (!Number.isFinite(curve.end - curve.start)) throw badGeometry(entity, 'has no ends');
  return curve;
}

function remembered(entity: Entity, read: (entity: Entity) => ParametricCurve): ParametricCurve {
  const known = longCurves(entity.file);
  if (!known.has(entity.id)) known.set(entity.id, read(entity));
  return known.get(entity.id)!;
}

function readPolyline(curve: Entity): ParametricCurve {
  return polylineCurve(polylinePoints(curve));
}

export function polylinePoints(curve: Entity): Vec3[] {
  const points = curve
    .refIds('Points')
    .map((id) => quickPoint(curve.file, id))
    .filter((point) => point !== undefined);
  if (points.length === 0) throw badGeometry(curve, 'has no points');
  return points;
}

function readLine(curve: Entity): ParametricCurve {
  const vector = requiredRef(curve, 'Dir');
  const direction = directionOf(vector.ref('Orientation')) ?? X_AXIS;
  return line(pointOf(curve.ref('Pnt')), direction, Math.abs(vector.number('Magnitude') || 1));
}

function readTrimmed(curve: Entity, angleFactor?: number): ParametricCurve {
  const basis = requiredRef(curve, 'BasisCurve');
  return trim(curve, basis, readCurve(basis), angleFactor);
}

function readComposite(curve: Entity): ParametricCurve {
  const segments = curve.refs('Segments');
  if (segments.length === 0) throw badGeometry(curve, 'has no segments');
  if (segments[0].is('IfcCurveSegment')) return remembered(curve, readSegmentedCurve);
  const tolerance = JOIN_METRES / scalesOf(curve.file).length;
  const read = (segment: Entity, angleFactor?: number): ParametricCurve =>
    angleFactor ? readCompositeSegment(segment, angleFactor) : readBoundedCurve(segment);
  return joinSegments(withArcsThatMeet(segments, tolerance, read), tolerance);
}

function readCompositeSegment(segment: Entity, angleFactor?: number): ParametricCurve {
  const stated = requiredRef(segment, 'ParentCurve');
  const parent = angleFactor ? readTrimmed(stated, angleFactor) : readBoundedCurve(stated);
  const curve = segment.boolean('SameSense') === false ? reversed(parent) : parent;
  const span = segment.number('ParamLength');
  return span && span > 0 ? stretch(curve, curve.start, curve.end, span) : curve;
}

function readOffset(curve: Entity): ParametricCurve {
  const basis = readCurve(requiredRef(curve, 'BasisCurve'));
  const offset = requiredNumber(curve, 'Distance');
  const reference = directionOf(curve.ref('RefDirection')) ?? Z_AXIS;
  return {
    ...basis,
    speed: undefined,
    at: (u) => addScaled(basis.at(u), normalize(cross(reference, tangentAt(basis, u))) ?? ORIGIN, offset),
  };
}
