import { dimensionOf } from '../dimension';
import { each, isA, never, none, only, unitOfKind } from '../link-conditions';
import { equal, xor } from '../logic';
import { hasValue, holdsType, isAny } from '../reading';
import type { RuleTable } from '../rule';
import { given, userDefinedIn } from '../value-conditions';
import { SHAPE_ITEMS_FIT, TOPOLOGY_ITEMS_FIT } from './representation-types';

const SHAPE_OWNERS = ['OfProductRepresentation', 'RepresentationMap', 'OfShapeAspect'];
const TOPOLOGY_WITH_GEOMETRY = ['IfcVertexPoint', 'IfcEdgeCurve', 'IfcFaceSurface'];

export const REPRESENTATION_RULES: RuleTable = {
  IfcProductDefinitionShape: { 'WR11/OnlyShapeModel': only('Representations', ['IfcShapeModel']) },
  IfcMaterialDefinitionRepresentation: {
    'WR11/OnlyStyledRepresentations': only('Representations', ['IfcStyledRepresentation']),
  },
  IfcRepresentationMap: { 'ApplicableMappedRepr@4+': isA('MappedRepresentation', ['IfcShapeModel']) },
  IfcShapeModel: {
    WR11: {
      message: 'A representation must belong to exactly one product shape, representation map or shape aspect.',
      holds: (shape) => xor(...SHAPE_OWNERS.map((owner) => shape.inverse(owner).length === 1)),
      found: (shape) => `It belongs to ${SHAPE_OWNERS.flatMap((owner) => shape.inverse(owner)).length}.`,
    },
  },
  IfcShapeRepresentation: {
    'WR21/CorrectContext': isA('ContextOfItems', ['IfcGeometricRepresentationContext']),
    'WR22/NoTopologicalItem': each(
      'Items',
      'A shape may hold a vertex, an edge or a face only if that has geometry, and no other topology.',
      (item) => !item.is('IfcTopologicalRepresentationItem') || isAny(item, TOPOLOGY_WITH_GEOMETRY),
    ),
    'WR23/HasRepresentationType': given('RepresentationType'),
    'WR24/CorrectItemsForType': SHAPE_ITEMS_FIT,
    'HasRepresentationIdentifier@4+': given('RepresentationIdentifier'),
  },
  IfcTopologyRepresentation: {
    WR21: only('Items', ['IfcTopologicalRepresentationItem']),
    WR22: given('RepresentationType'),
    WR23: TOPOLOGY_ITEMS_FIT,
  },
  IfcStyledRepresentation: { 'WR21/OnlyStyledItems': only('Items', ['IfcStyledItem']) },
  IfcGeometricRepresentationContext: {
    'North2D@4+': {
      message: 'TrueNorth must be a 2D direction.',
      attribute: 'TrueNorth',
      holds: (context) => equal(dimensionOf(context.ref('TrueNorth')), 2),
    },
  },
  IfcGeometricRepresentationSubContext: {
    'WR31/ParentNoSub': never('ParentContext', ['IfcGeometricRepresentationSubContext']),
    'WR32/UserTargetProvided': userDefinedIn('UserDefinedTargetView', 'TargetView'),
    'NoCoordOperation@4+': none('HasCoordinateOperation', 'A map conversion belongs on the parent context.'),
  },
  IfcCoordinateReferenceSystem: {
    'NameOrWKT@4x3': {
      message: 'A coordinate system needs a Name or a well-known text.',
      attribute: 'Name',
      holds: (system) => hasValue(system, 'Name') || system.inverse('WellKnownText').length === 1,
    },
  },
  IfcProjectedCRS: { 'IsLengthUnit@4 MapUnitIsLength@4x3': unitOfKind('MapUnit', 'LENGTHUNIT') },
  IfcGeographicCRS: {
    AngleUnitIsPlaneAngle: unitOfKind('AngleUnit', 'PLANEANGLEUNIT'),
    HeightUnitIsLength: unitOfKind('HeightUnit', 'LENGTHUNIT'),
  },
  IfcMapConversion: { 'TargetCRSOnlyProjected@4x3': isA('TargetCRS', ['IfcProjectedCRS']) },
  IfcRigidOperation: {
    SameCoordinateType: {
      message: 'The two coordinates must both be lengths, or both be angles.',
      attribute: 'SecondCoordinate',
      holds: (operation) =>
        ['IfcLengthMeasure', 'IfcPlaneAngleMeasure'].some(
          (type) => holdsType(operation, 'FirstCoordinate', type) && holdsType(operation, 'SecondCoordinate', type),
        ),
    },
  },
};
