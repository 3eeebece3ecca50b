import { each, isA } from '../link-conditions';
import { atMost, equal, every, implies } from '../logic';
import { firstItemOf, isAny, itemCountOf } from '../reading';
import type { Condition, RuleTable } from '../rule';
import { enumIs, enumIsNot, given, notNegative, sameLength, userDefinedIn } from '../value-conditions';

const USER_DEFINED_KIND = userDefinedIn('ObjectType', 'PredefinedType');
const THICKNESS_SHAPES = 'VaryingThicknessLocation.ShapeRepresentations';

const loadedBy = (...classes: string[]): Record<string, Condition> => ({
  'WR61/SuitableLoadType': isA('AppliedLoad', classes),
});

const noNegativeArea = (attribute: string): Condition => ({
  message: `The areas in ${attribute} must not be negative.`,
  attribute,
  // The published rule does not look at a third area.
  holds: (load) => every(load.numbers(attribute).slice(0, 2), (area) => atMost(0, area)),
});

export const STRUCTURAL_RULES: RuleTable = {
  IfcStructuralAnalysisModel: { 'HasObjectType@4 CorrectPredefinedType@4x3': USER_DEFINED_KIND },
  'IfcStructuralCurveMember IfcStructuralSurfaceMember IfcStructuralCurveReaction': {
    'HasObjectType@4+': USER_DEFINED_KIND,
  },
  IfcStructuralSurfaceReaction: { HasPredefinedType: USER_DEFINED_KIND },
  'IfcStructuralCurveAction IfcStructuralSurfaceAction': {
    HasObjectType: USER_DEFINED_KIND,
    ProjectedIsGlobal: {
      message: 'A load by projected length must be in global coordinates.',
      attribute: 'GlobalOrLocal',
      holds: (action) =>
        implies(
          equal(action.enum('ProjectedOrTrue'), 'PROJECTED_LENGTH'),
          equal(action.enum('GlobalOrLocal'), 'GLOBAL_COORDS'),
        ),
    },
  },
  IfcStructuralCurveAction: { SuitablePredefinedType: enumIsNot('PredefinedType', 'EQUIDISTANT') },
  IfcStructuralCurveReaction: { SuitablePredefinedType: enumIsNot('PredefinedType', 'SINUS', 'PARABOLA') },
  'IfcStructuralLinearAction IfcStructuralPlanarAction': {
    'ConstPredefinedType@4+': enumIs('PredefinedType', 'CONST'),
  },
  IfcStructuralLinearAction: loadedBy('IfcStructuralLoadLinearForce', 'IfcStructuralLoadTemperature'),
  IfcStructuralPlanarAction: loadedBy('IfcStructuralLoadPlanarForce', 'IfcStructuralLoadTemperature'),
  'IfcStructuralPointAction IfcStructuralPointReaction': loadedBy(
    'IfcStructuralLoadSingleForce',
    'IfcStructuralLoadSingleDisplacement',
  ),
  IfcStructuralLoadGroup: {
    'HasObjectType@4+': userDefinedIn('ObjectType', 'PredefinedType', 'ActionType', 'ActionSource'),
  },
  IfcStructuralLoadCase: { IsLoadCasePredefinedType: enumIs('PredefinedType', 'LOAD_CASE') },
  IfcStructuralResultGroup: { 'HasObjectType@4+': userDefinedIn('ObjectType', 'TheoryType') },
  IfcStructuralLoadConfiguration: { ValidListSize: sameLength('Locations', 'Values') },
  IfcStructuralSurfaceMemberVarying: {
    'WR61@2x3': given('Thickness'),
    'WR62@2x3': each(THICKNESS_SHAPES, 'Each place of a thickness must hold exactly one item.', (shape) =>
      equal(itemCountOf(shape, 'Items'), 1),
    ),
    'WR63@2x3': each(THICKNESS_SHAPES, 'Each place of a thickness must be a point.', (shape) =>
      isAny(firstItemOf(shape, 'Items'), ['IfcCartesianPoint', 'IfcPointOnSurface']),
    ),
  },
  IfcSurfaceReinforcementArea: {
    SurfaceAndOrShearAreaSpecified: given('SurfaceReinforcement1', 'SurfaceReinforcement2', 'ShearReinforcement'),
    NonnegativeArea1: noNegativeArea('SurfaceReinforcement1'),
    NonnegativeArea2: noNegativeArea('SurfaceReinforcement2'),
    NonnegativeArea3: notNegative('ShearReinforcement'),
  },
};
