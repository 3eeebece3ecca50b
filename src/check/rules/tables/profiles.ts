import { each, inDimension, never } from '../link-conditions';
import { and, atMost, equal, every, less } from '../logic';
import { firstItemOf, itemCountOf } from '../reading';
import type { Condition, RuleTable } from '../rule';
import { enumIs, lessThan, notNegative, numbers, positive, sameLength } from '../value-conditions';
import { listOf } from '../../wording';

function underHalf(attribute: string, ...sizes: string[]): Condition {
  const message = `${attribute} must be less than half of ${listOf(sizes, 'and')}.`;
  return numbers([attribute, ...sizes], message, (value, ...limits) => every(limits, (size) => less(value, size / 2)));
}

function atMostHalf(radius: string, ...sizes: string[]): Condition {
  const message = `${radius} must be at most half of ${listOf(sizes, 'and')}.`;
  return numbers([radius, ...sizes], message, (value, ...limits) => every(limits, (size) => atMost(value, size / 2)));
}

function fitsInsideWalls(radius: string, width: string, depth: string): Condition {
  return numbers(
    [radius, width, depth, 'WallThickness'],
    `${radius} must fit inside the walls: at most half of ${width} and ${depth}, less WallThickness.`,
    (fillet, x, y, wall) => and(atMost(fillet, x / 2 - wall), atMost(fillet, y / 2 - wall)),
  );
}

function fitsBesideWeb(radius: string, flangeWidth: string): Condition {
  const message = `${radius} must fit between the web and the edge of the flange.`;
  return numbers([radius, flangeWidth, 'WebThickness'], message, (fillet, width, web) =>
    atMost(fillet, (width - web) / 2),
  );
}

export function sameProfileType(attribute: string): Condition {
  return each(attribute, `All ${attribute} must have the same ProfileType.`, (profile, owner) =>
    equal(profile.enum('ProfileType'), firstItemOf(owner, attribute)?.enum('ProfileType')),
  );
}

export const PROFILE_RULES: RuleTable = {
  IfcArbitraryClosedProfileDef: {
    WR1: inDimension('OuterCurve', 2),
    WR2: never('OuterCurve', ['IfcLine'], 'An endless line cannot enclose a profile.'),
    WR3: never('OuterCurve', ['IfcOffsetCurve2D']),
  },
  IfcArbitraryProfileDefWithVoids: {
    WR1: enumIs('ProfileType', 'AREA'),
    WR2: inDimension('InnerCurves', 2),
    WR3: never('InnerCurves', ['IfcLine'], 'An endless line cannot enclose a void.'),
  },
  IfcArbitraryOpenProfileDef: {
    WR11: {
      message: 'An open profile must have the ProfileType CURVE.',
      attribute: 'ProfileType',
      holds: (profile) => profile.is('IfcCenterLineProfileDef') || equal(profile.enum('ProfileType'), 'CURVE'),
    },
    WR12: inDimension('Curve', 2),
  },
  IfcCompositeProfileDef: {
    'WR1/InvariantProfileType': sameProfileType('Profiles'),
    'WR2/NoRecursion': never('Profiles', ['IfcCompositeProfileDef']),
  },
  IfcDerivedProfileDef: {
    'WR1/InvariantProfileType': each(
      'ParentProfile',
      'It must have the ProfileType of its parent.',
      (parent, profile) => equal(parent.enum('ProfileType'), profile.enum('ProfileType')),
    ),
  },
  IfcOpenCrossProfileDef: {
    CorrectProfileType: enumIs('ProfileType', 'CURVE'),
    CorrespondingSlopeWidths: sameLength('Slopes', 'Widths'),
    CorrespondingTags: {
      message: 'There must be a tag for each point, which is one more than there are slopes.',
      attribute: 'Tags',
      holds: (profile) => equal(itemCountOf(profile, 'Tags'), itemCountOf(profile, 'Slopes') + 1),
    },
  },
  IfcCircleHollowProfileDef: { WR1: lessThan('WallThickness', 'Radius') },
  IfcRoundedRectangleProfileDef: { 'WR31/ValidRadius': atMostHalf('RoundingRadius', 'XDim', 'YDim') },
  IfcRectangleHollowProfileDef: {
    'WR31/ValidWallThickness': underHalf('WallThickness', 'XDim', 'YDim'),
    'WR32/ValidOuterRadius': atMostHalf('OuterFilletRadius', 'XDim', 'YDim'),
    'WR33/ValidInnerRadius': fitsInsideWalls('InnerFilletRadius', 'XDim', 'YDim'),
  },
  IfcCShapeProfileDef: {
    'WR1/ValidGirth': underHalf('Girth', 'Depth'),
    'WR2@2x3': atMostHalf('InternalFilletRadius', 'Width', 'Depth'),
    'ValidInternalFilletRadius@4+': fitsInsideWalls('InternalFilletRadius', 'Width', 'Depth'),
    'WR3/ValidWallThickness': underHalf('WallThickness', 'Width', 'Depth'),
  },
  IfcIShapeProfileDef: {
    'WR1/ValidFlangeThickness': underHalf('FlangeThickness', 'OverallDepth'),
    'WR2/ValidWebThickness': lessThan('WebThickness', 'OverallWidth'),
    'WR3/ValidFilletRadius': numbers(
      ['FilletRadius', 'OverallWidth', 'OverallDepth', 'WebThickness', 'FlangeThickness'],
      'FilletRadius must fit beside the web and between the flanges.',
      (fillet, width, depth, web, flange) =>
        and(atMost(fillet, (width - web) / 2), atMost(fillet, (depth - 2 * flange) / 2)),
    ),
  },
  IfcAsymmetricIShapeProfileDef: {
    'ValidFlangeThickness@4+': numbers(
      ['TopFlangeThickness', 'BottomFlangeThickness', 'OverallDepth'],
      'The two flanges together must be thinner than OverallDepth.',
      (top, bottom, depth) => less(bottom + top, depth),
    ),
    'ValidWebThickness@4+': lessThan('WebThickness', 'BottomFlangeWidth', 'TopFlangeWidth'),
    'ValidBottomFilletRadius@4+': fitsBesideWeb('BottomFlangeFilletRadius', 'BottomFlangeWidth'),
    'ValidTopFilletRadius@4+': fitsBesideWeb('TopFlangeFilletRadius', 'TopFlangeWidth'),
  },
  IfcLShapeProfileDef: {
    'WR21@2x3': lessThan('Thickness', 'Depth'),
    'WR22@2x3': lessThan('Thickness', 'Width'),
    'ValidThickness@4+': lessThan('Thickness', 'Depth', 'Width'),
  },
  IfcTShapeProfileDef: {
    'WR1/ValidFlangeThickness': lessThan('FlangeThickness', 'Depth'),
    'WR2/ValidWebThickness': lessThan('WebThickness', 'FlangeWidth'),
  },
  'IfcUShapeProfileDef IfcZShapeProfileDef': { 'WR21/ValidFlangeThickness': underHalf('FlangeThickness', 'Depth') },
  IfcUShapeProfileDef: { 'WR22/ValidWebThickness': lessThan('WebThickness', 'FlangeWidth') },
  IfcGeneralProfileProperties: { WR1: positive('CrossSectionArea') },
  IfcStructuralProfileProperties: {
    WR21: notNegative('ShearDeformationAreaY'),
    WR22: notNegative('ShearDeformationAreaZ'),
  },
  IfcStructuralSteelProfileProperties: { WR31: notNegative('ShearAreaY'), WR32: notNegative('ShearAreaZ') },
};
