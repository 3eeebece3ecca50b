import { attachedSets } from '../../../model/properties';
import type { Entity } from '../../../step/entity';
import { mention } from '../../wording';
import { countWithin, inDimension, namedApart, never, none, only } from '../link-conditions';
import { xor } from '../logic';
import { hasValue, isAny } from '../reading';
import type { Condition, RuleTable } from '../rule';
import { given } from '../value-conditions';

const setNamesDiffer = (attribute: string): Condition =>
  namedApart('property sets', attribute, (owner) => attachedSets(owner).filter((set) => set.is('IfcPropertySet')));

function placedIf(hasShape: (representation: Entity) => boolean): Condition {
  return {
    message: 'A product with a shape must have an ObjectPlacement.',
    attribute: 'ObjectPlacement',
    holds: (product) => hasValue(product, 'ObjectPlacement') || !product.refs('Representation').some(hasShape),
  };
}

function isInSpatialStructure(element: Entity): boolean {
  const [relation, ...others] = element.inverse('Decomposes');
  if (!relation?.is('IfcRelAggregates') || others.length > 0) return false;
  return isAny(relation.ref('RelatingObject'), ['IfcProject', 'IfcSpatialStructureElement']);
}

const MEMBERS = 'IsGroupedBy.RelatedObjects';
const TYPES_PRODUCTS = 'A product type may be assigned only to products.';

export const OBJECT_RULES: RuleTable = {
  IfcObject: {
    'WR1@2x3': countWithin('IsDefinedBy', [0, 1], 'An object may have only one type.', 'IfcRelDefinesByType'),
    'UniquePropertySetNames@4+': setNamesDiffer('IsDefinedBy'),
  },
  IfcTypeObject: {
    'WR1/NameRequired': given('Name'),
    'UniquePropertySetNames@4+': setNamesDiffer('HasPropertySets'),
  },
  IfcTypeProduct: {
    'WR41@2x3': only('ObjectTypeOf.RelatedObjects', ['IfcProduct'], TYPES_PRODUCTS),
    'ApplicableOccurrence@4+': only('Types.RelatedObjects', ['IfcProduct'], TYPES_PRODUCTS),
  },
  IfcProduct: {
    'WR1@2x3': placedIf((shape) => shape.is('IfcProductDefinitionShape')),
    'PlacementForShapeRepresentation@4+': placedIf((shape) =>
      shape.refs('Representations').some((representation) => representation.is('IfcShapeRepresentation')),
    ),
  },
  IfcProxy: { WR1: given('Name') },
  IfcProject: {
    'WR31/HasName': given('Name'),
    'WR32/CorrectContext': never('RepresentationContexts', ['IfcGeometricRepresentationSubContext']),
    'WR33/NoDecomposition': none('Decomposes', 'The project must not be a part of anything.'),
  },
  IfcSpatialStructureElement: {
    WR41: {
      message: 'It must be aggregated into exactly one parent: the project, or another spatial element.',
      attribute: 'Decomposes',
      holds: isInSpatialStructure,
      found: (element) => {
        const parents = element.inverse('Decomposes').flatMap((relation) => relation.refs('RelatingObject'));
        return parents.length === 1 ? `Its parent is ${mention(parents[0])}.` : `It has ${parents.length}.`;
      },
    },
  },
  IfcZone: {
    'WR1@2x3': only(MEMBERS, ['IfcZone', 'IfcSpace'], 'A zone may hold only spaces and other zones.'),
    'WR1@4+': only(MEMBERS, ['IfcZone', 'IfcSpace', 'IfcSpatialZone'], 'A zone may hold only spaces and other zones.'),
  },
  IfcAsset: { 'WR1@2x3': only(MEMBERS, ['IfcElement'], 'An asset may hold only elements.') },
  IfcInventory: {
    'WR41@2x3': only(
      MEMBERS,
      ['IfcSpace', 'IfcAsset', 'IfcFurnishingElement'],
      'An inventory may hold only spaces, assets and furniture.',
    ),
  },
  IfcGrid: { 'WR41@2x3 HasPlacement@4': given('ObjectPlacement') },
  IfcPositioningElement: { HasPlacement: given('ObjectPlacement') },
  IfcGridAxis: {
    WR1: inDimension('AxisCurve', 2),
    WR2: {
      message: 'An axis must be among the U, the V or the W axes of exactly one grid.',
      holds: (axis) => xor(...['PartOfU', 'PartOfV', 'PartOfW'].map((part) => axis.inverse(part).length === 1)),
    },
  },
};
