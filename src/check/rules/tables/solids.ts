import type { Entity } from '../../../step/entity';
import { each, inDimension, isA, never, sameDimension } from '../link-conditions';
import { atMost, equal, not } from '../logic';
import { hasValue, isAny } from '../reading';
import type { Condition, RuleTable } from '../rule';
import { enumIs, lessThan, numbers, ofOneType, sameLength } from '../value-conditions';
import { unitDirection } from './placements';
import { sameProfileType } from './profiles';

const BOUNDED_DIRECTRIX: Condition = {
  message: 'The Directrix has no ends, so StartParam and EndParam must be given.',
  attribute: 'Directrix',
  holds: (solid) =>
    (hasValue(solid, 'StartParam') && hasValue(solid, 'EndParam')) ||
    isAny(solid.ref('Directrix'), ['IfcConic', 'IfcBoundedCurve']),
};

function closedOperand(attribute: string): Condition {
  const message = `A face set as ${attribute} must have Closed set to true.`;
  return each(
    attribute,
    message,
    (operand) => !operand.is('IfcTessellatedFaceSet') || operand.boolean('Closed') === true,
  );
}

export function withoutOffsets(...offsets: string[]): Condition {
  const message = `The positions of the cross sections must have no ${offsets.join(', ')}.`;
  return each('CrossSectionPositions.Location', message, (point) => !offsets.some((offset) => hasValue(point, offset)));
}

function endMatchesStart(end: Entity, solid: Entity): boolean | undefined {
  const start = solid.ref('SweptArea');
  if (end.is('IfcDerivedProfileDef')) return equal(end.ref('ParentProfile')?.id, start?.id);
  return end.is('IfcParameterizedProfileDef') && end.className === start?.className;
}

export const SOLID_RULES: RuleTable = {
  IfcSweptAreaSolid: {
    'WR22/SweptAreaType': each('SweptArea', 'A solid needs a profile whose ProfileType is AREA.', (profile) =>
      equal(profile.enum('ProfileType'), 'AREA'),
    ),
  },
  IfcExtrudedAreaSolid: {
    'WR31/ValidExtrusionDirection': {
      message: 'The extrusion must leave the plane of its profile: the Z of its direction must not be zero.',
      attribute: 'ExtrudedDirection',
      holds: (solid) => not(equal(unitDirection(solid.ref('ExtrudedDirection'))?.[2], 0)),
    },
  },
  IfcRevolvedAreaSolid: {
    'WR31/AxisStartInXY': each(
      'Axis.Location',
      'The axis must start at a point in the plane of the profile.',
      (point) => point.is('IfcCartesianPoint') && equal(point.numbers('Coordinates')[2], 0),
    ),
    'WR32/AxisDirectionInXY': each(
      'Axis',
      'The axis must lie in the plane of the profile.',
      (axis) =>
        // An axis with no direction, or a zero one, runs along Z.
        axis.refs('Axis').some((direction) => direction.numbers('DirectionRatios').some(Boolean)) &&
        equal(unitDirection(axis.ref('Axis'))?.[2], 0),
    ),
  },
  'IfcExtrudedAreaSolidTapered IfcRevolvedAreaSolidTapered': {
    CorrectProfileAssignment: each(
      'EndSweptArea',
      'The end profile must be derived from the start profile, or be a parametric profile of the same class.',
      endMatchesStart,
    ),
  },
  'IfcFixedReferenceSweptAreaSolid IfcSurfaceCurveSweptAreaSolid': { 'DirectrixBounded@4': BOUNDED_DIRECTRIX },
  IfcDirectrixCurveSweptAreaSolid: { DirectrixBounded: BOUNDED_DIRECTRIX },
  IfcSweptDiskSolid: {
    'WR1/DirectrixDim': inDimension('Directrix', 3),
    'WR2/InnerRadiusSize': lessThan('InnerRadius', 'Radius'),
    'DirectrixBounded@4+': BOUNDED_DIRECTRIX,
  },
  IfcSweptDiskSolidPolygonal: {
    CorrectRadii: numbers(['FilletRadius', 'Radius'], 'FilletRadius must be at least Radius.', (fillet, radius) =>
      atMost(radius, fillet),
    ),
    DirectrixIsPolyline: each(
      'Directrix',
      'The Directrix must be a polyline, or an indexed curve with no Segments.',
      (curve) => curve.is('IfcPolyline') || (curve.is('IfcIndexedPolyCurve') && !hasValue(curve, 'Segments')),
    ),
  },
  IfcSectionedSpine: {
    'WR1/CorrespondingSectionPositions': sameLength('CrossSectionPositions', 'CrossSections'),
    'WR2/ConsistentProfileTypes': sameProfileType('CrossSections'),
    'WR3/SpineCurveDim': inDimension('SpineCurve', 3),
  },
  IfcSectionedSolid: {
    ConsistentProfileTypes: sameProfileType('CrossSections'),
    DirectrixIs3D: inDimension('Directrix', 3),
    SectionsSameType: ofOneType('CrossSections'),
  },
  IfcSectionedSolidHorizontal: {
    CorrespondingSectionPositions: sameLength('CrossSectionPositions', 'CrossSections'),
    NoLongitudinalOffsets: withoutOffsets('OffsetLongitudinal'),
  },
  IfcBooleanResult: {
    'WR1/SameDim': sameDimension('FirstOperand', 'SecondOperand'),
    'FirstOperandClosed@4+': closedOperand('FirstOperand'),
    'SecondOperandClosed@4+': closedOperand('SecondOperand'),
  },
  IfcBooleanClippingResult: {
    'WR1@2x3': isA('FirstOperand', ['IfcSweptAreaSolid', 'IfcBooleanClippingResult']),
    // The published rule misspells IfcSweptDiskSolid.
    'FirstOperandType@4+': isA('FirstOperand', ['IfcSweptAreaSolid', 'IfcSweptDiskSolid', 'IfcBooleanClippingResult']),
    'WR2/SecondOperandType': isA('SecondOperand', ['IfcHalfSpaceSolid']),
    'WR3/OperatorType': enumIs('Operator', 'DIFFERENCE'),
  },
  IfcBoxedHalfSpace: { 'WR1/UnboundedSurface': never('BaseSurface', ['IfcCurveBoundedPlane']) },
  IfcPolygonalBoundedHalfSpace: {
    'WR41/BoundaryDim': inDimension('PolygonalBoundary', 2),
    'WR42@2x3 BoundaryType@4': isA('PolygonalBoundary', ['IfcPolyline', 'IfcCompositeCurve']),
    'BoundaryType@4x3': isA('PolygonalBoundary', ['IfcPolyline', 'IfcCompositeCurve', 'IfcIndexedPolyCurve']),
  },
};
