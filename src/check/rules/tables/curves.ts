import type { Entity } from '../../../step/entity';
import { unwrap } from '../../../step/values';
import { dimensionOf } from '../dimension';
import { inDimension, isA, never, sameDimension } from '../link-conditions';
import { atMost, equal, every, not, type Logical } from '../logic';
import { hasValue, sameValues, typeNameOfValue } from '../reading';
import type { Condition, RuleTable } from '../rule';
import { itemCount, positive } from '../value-conditions';

const continues = (segment: Entity | undefined): Logical => not(equal(segment?.enum('Transition'), 'DISCONTINUOUS'));

const CLOSED: Condition = {
  message: 'The curve must be closed: its last segment must not be DISCONTINUOUS.',
  attribute: 'Segments',
  holds: (curve) => continues(curve.refs('Segments').at(-1)),
};

const trimsDiffer = (attribute: string): Condition => ({
  message: `${attribute} may hold a point and a parameter, but not two of a kind.`,
  attribute,
  holds: (curve) => {
    const [first, second = null] = curve.list(attribute).map((trim) => typeNameOfValue(curve, trim));
    return first !== second;
  },
});

function onSameSurface(curve: Entity): Logical {
  const [first, second] = curve.refs('AssociatedGeometry').map((pcurve) => pcurve.ref('BasisSurface'));
  return first && second && sameValues(first, second);
}

/** Keeps curves that are nested without end from overflowing the stack. */
const MOST_CURVES = 2000;

/** The ids of the surfaces that a curve lies on. */
function surfacesUnder(curve: Entity | undefined, visited = new Map<number, number[]>()): number[] {
  if (!curve || (visited.size > MOST_CURVES && curve.is('IfcCompositeCurve'))) return [];
  if (visited.has(curve.id)) return visited.get(curve.id)!;
  visited.set(curve.id, []);
  const pcurves = curve.is('IfcPcurve') ? [curve] : curve.refs('AssociatedGeometry');
  let surfaces = pcurves.flatMap((pcurve) => pcurve.ref('BasisSurface')?.id ?? []);
  if (curve.is('IfcCompositeCurveOnSurface')) {
    // IFC4 looks at the first segment only.
    const segments = curve.refs('Segments').slice(0, curve.file.schema.name === 'IFC4' ? 1 : undefined);
    const [first = [], ...others] = segments.map((segment) => surfacesUnder(segment.ref('ParentCurve'), visited));
    surfaces = first.filter((surface) => others.every((other) => other.includes(surface)));
  }
  visited.set(curve.id, surfaces);
  return surfaces;
}

/** The position of the first segment that does not start where the one before it ends, or -1. */
function firstGap(curve: Entity): number {
  const segments = curve.list('Segments').map(unwrap).filter(Array.isArray);
  return segments.findIndex((indices, at) => at > 0 && indices[0] !== segments[at - 1].at(-1));
}

export const CURVE_RULES: RuleTable = {
  IfcLine: { 'WR1/SameDim': sameDimension('Pnt', 'Dir') },
  IfcPolyline: { 'WR41/SameDim': sameDimension('Points') },
  IfcIndexedPolyCurve: {
    Consecutive: {
      message: 'Each segment must start at the point where the one before it ends.',
      attribute: 'Segments',
      holds: (curve) => firstGap(curve) < 0,
      found: (curve) => `Segment ${firstGap(curve) + 1} does not.`,
    },
  },
  IfcTrimmedCurve: {
    'WR41/Trim1ValuesConsistent': trimsDiffer('Trim1'),
    'WR42/Trim2ValuesConsistent': trimsDiffer('Trim2'),
    'WR43/NoTrimOfBoundedCurves': never(
      'BasisCurve',
      ['IfcBoundedCurve'],
      'A curve that has ends must not be trimmed.',
    ),
  },
  IfcCompositeCurve: {
    'WR41/CurveContinuous': {
      message: 'Only the last segment of a curve may be DISCONTINUOUS.',
      attribute: 'Segments',
      holds: (curve) => every(curve.refs('Segments').slice(0, -1), continues),
    },
    'WR42/SameDim': sameDimension('Segments'),
  },
  IfcCompositeCurveSegment: { 'WR1/ParentIsBoundedCurve': isA('ParentCurve', ['IfcBoundedCurve']) },
  IfcReparametrisedCompositeCurveSegment: { PositiveLengthParameter: positive('ParamLength') },
  Ifc2DCompositeCurve: {
    WR1: CLOSED,
    WR2: { message: 'The curve must be 2D.', attribute: 'Segments', holds: (curve) => equal(dimensionOf(curve), 2) },
  },
  IfcBoundaryCurve: { IsClosed: CLOSED },
  IfcCompositeCurveOnSurface: {
    SameSurface: {
      message: 'All segments must be curves on one and the same surface.',
      attribute: 'Segments',
      holds: (curve) => surfacesUnder(curve).length > 0,
    },
  },
  IfcOffsetCurve2D: { 'WR1/DimIs2D': inDimension('BasisCurve', 2) },
  IfcOffsetCurve3D: { 'WR1/DimIs2D': inDimension('BasisCurve', 3) },
  IfcPcurve: { DimIs2D: inDimension('ReferenceCurve', 2) },
  IfcSurfaceCurve: { CurveIs3D: inDimension('Curve3D', 3), CurveIsNotPcurve: never('Curve3D', ['IfcPcurve']) },
  'IfcIntersectionCurve IfcSeamCurve': { TwoPCurves: itemCount('AssociatedGeometry', 2) },
  IfcIntersectionCurve: {
    DistinctSurfaces: {
      message: 'The two curves of an intersection must lie on different surfaces.',
      attribute: 'AssociatedGeometry',
      holds: (curve) => not(onSameSurface(curve)),
    },
  },
  IfcSeamCurve: {
    SameSurface: {
      message: 'The two curves of a seam must lie on the same surface.',
      attribute: 'AssociatedGeometry',
      holds: onSameSurface,
    },
  },
  IfcPolynomialCurve: {
    CorrectPositionDim: {
      message: 'A curve with CoefficientsZ needs a 3D Position.',
      attribute: 'Position',
      holds: (curve) => atMost(hasValue(curve, 'CoefficientsZ') ? 3 : 2, dimensionOf(curve.ref('Position'))),
    },
    ValidCoefficients: {
      message: 'Coefficients must be given for at least two of X, Y and Z.',
      attribute: 'CoefficientsX',
      holds: (curve) => ['X', 'Y', 'Z'].filter((axis) => hasValue(curve, `Coefficients${axis}`)).length >= 2,
    },
  },
};
