import { countWithin, isA, none } from '../link-conditions';
import { hasValue } from '../reading';
import type { Condition, RuleTable } from '../rule';
import { bothOrNeither, given, givenWith, userDefinedIn } from '../value-conditions';

const ONE_MATERIAL = countWithin(
  'HasAssociations',
  [0, 1],
  'An element may have only one material association.',
  'IfcRelAssociatesMaterial',
);

function materialUsage(usage: string): Condition {
  return countWithin(
    'HasAssociations.RelatingMaterial',
    [1, 1],
    `A standard case must have exactly one ${usage}.`,
    usage,
  );
}

function definesType(...classes: string[]): Condition {
  return isA('DefinesType', classes, `These properties must belong to an ${classes.join(' or ')}.`);
}

/** The label of this rule, and the class that carries the properties, changed with each schema. */
const belongsTo = (stem: string, earlier: string, later: string): Record<string, Condition> => ({
  [`${earlier}@2x3`]: definesType(`Ifc${stem}Style`),
  [`${later}@4`]: definesType(`Ifc${stem}Type`, `Ifc${stem}Style`),
  [`${later}@4x3`]: definesType(`Ifc${stem}Type`),
});

export const ELEMENT_RULES: RuleTable = {
  IfcWall: { 'WR1@2x3': ONE_MATERIAL },
  'IfcBuildingElement IfcBuiltElement': { 'MaxOneMaterialAssociation@4+': ONE_MATERIAL },
  IfcWallStandardCase: { 'WR1/HasMaterialLayerSetUsage': materialUsage('IfcMaterialLayerSetUsage') },
  IfcPlateStandardCase: { HasMaterialLayerSetUsage: materialUsage('IfcMaterialLayerSetUsage') },
  IfcSlabStandardCase: { HasMaterialLayerSetusage: materialUsage('IfcMaterialLayerSetUsage') },
  'IfcBeamStandardCase IfcColumnStandardCase IfcMemberStandardCase': {
    HasMaterialProfileSetUsage: materialUsage('IfcMaterialProfileSetUsage'),
  },
  'IfcSlabElementedCase IfcWallElementedCase': {
    HasDecomposition: countWithin('IsDecomposedBy', [1, Infinity], 'An elemented case must be made of parts.'),
  },
  'IfcRamp IfcRoof IfcStair': {
    'WR1@2x3': {
      message: 'If it is made of parts, they must be in one aggregation, and it must have no shape of its own.',
      attribute: 'Representation',
      holds: (element) => element.inverse('IsDecomposedBy').length <= (hasValue(element, 'Representation') ? 0 : 1),
    },
  },
  IfcBuildingElementProxy: { 'WR1/HasObjectName': given('Name') },
  IfcFeatureElement: {
    'NotContained@4x3': none(
      'ContainedInStructure',
      'A feature belongs to its element, and must not be contained in a storey or space.',
    ),
  },
  IfcFeatureElementSubtraction: {
    'HasNoSubtraction@4+': none('HasOpenings', 'A void must not have openings of its own.'),
    'IsNotFilling@4+': none('FillsVoids', 'A void must not fill an opening.'),
  },
  IfcReinforcingBar: { 'WR1@2x3': userDefinedIn('ObjectType', 'BarRole') },
  'IfcReinforcingBarType IfcReinforcingMeshType': {
    BendingShapeCodeProvided: givenWith('BendingParameters', 'BendingShapeCode'),
  },
  IfcElectricDistributionPoint: { WR31: userDefinedIn('UserDefinedFunction', 'DistributionPointFunction') },

  'IfcDoorLiningProperties IfcWindowLiningProperties': {
    'WR31@2x3': givenWith('LiningThickness', 'LiningDepth'),
    'WR31@4+': givenWith('LiningDepth', 'LiningThickness'),
  },
  IfcDoorLiningProperties: {
    'WR32@2x3': givenWith('ThresholdThickness', 'ThresholdDepth'),
    'WR32@4+': givenWith('ThresholdDepth', 'ThresholdThickness'),
    WR33: bothOrNeither('TransomOffset', 'TransomThickness'),
    WR34: bothOrNeither('CasingDepth', 'CasingThickness'),
    ...belongsTo('Door', 'WR35', 'WR35'),
  },
  IfcDoorPanelProperties: belongsTo('Door', 'WR31', 'ApplicableToType'),
  IfcWindowLiningProperties: {
    WR32: givenWith('SecondTransomOffset', 'FirstTransomOffset'),
    WR33: givenWith('SecondMullionOffset', 'FirstMullionOffset'),
    ...belongsTo('Window', 'WR34', 'WR34'),
  },
  IfcWindowPanelProperties: {
    'ApplicableToType@4': definesType('IfcWindowType', 'IfcWindowStyle'),
    'ApplicableToType@4x3': definesType('IfcWindowType'),
  },
};
