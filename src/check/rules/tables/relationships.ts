import { each, isA, never, notItself, only } from '../link-conditions';
import { and, atMost, every } from '../logic';
import { hasValue, isAny } from '../reading';
import type { Condition, RuleTable } from '../rule';
import { itemCount, userDefinedIn } from '../value-conditions';

const ASSIGNED_CLASSES: Record<string, string | undefined> = {
  PRODUCT: 'IfcProduct',
  PROCESS: 'IfcProcess',
  CONTROL: 'IfcControl',
  RESOURCE: 'IfcResource',
  ACTOR: 'IfcActor',
  GROUP: 'IfcGroup',
  PROJECT: 'IfcProject',
};

const MATERIAL_BEARERS = ['IfcElement', 'IfcElementType', 'IfcStructuralMember', 'IfcPort'];

const assignedElsewhere = (relating: string): Record<string, Condition> => ({
  'WR1/NoSelfReference': notItself('RelatedObjects', relating),
});

const percentages = (attribute: string): Condition => ({
  message: `Each of ${attribute} must be from 0 to 100.`,
  attribute,
  holds: (connection) => every(connection.numbers(attribute), (value) => and(atMost(0, value), atMost(value, 100))),
});

const boundaryElement = (message: string, virtualClasses: string[], mayBeUnset: boolean): Condition => ({
  message,
  attribute: 'RelatedBuildingElement',
  holds: (boundary) => {
    const kind = boundary.enum('PhysicalOrVirtualBoundary');
    if (mayBeUnset && !hasValue(boundary, 'RelatedBuildingElement')) return kind !== 'PHYSICAL';
    const element = boundary.ref('RelatedBuildingElement');
    if (kind === 'PHYSICAL') return !element?.is('IfcVirtualElement');
    return kind !== 'VIRTUAL' || isAny(element, virtualClasses);
  },
});

export const RELATIONSHIP_RULES: RuleTable = {
  IfcRelAssigns: {
    'WR1@2x3 WR1@4': each('RelatedObjects', 'The objects must be what RelatedObjectsType says.', (object, relation) => {
      const className = ASSIGNED_CLASSES[relation.enum('RelatedObjectsType') ?? ''];
      return !className || object.is(className);
    }),
  },
  IfcRelAssignsToActor: assignedElsewhere('RelatingActor'),
  IfcRelAssignsToControl: assignedElsewhere('RelatingControl'),
  IfcRelAssignsToGroup: assignedElsewhere('RelatingGroup'),
  IfcRelAssignsToProcess: assignedElsewhere('RelatingProcess'),
  IfcRelAssignsToProduct: assignedElsewhere('RelatingProduct'),
  IfcRelAssignsToResource: assignedElsewhere('RelatingResource'),
  IfcRelAssignsTasks: {
    WR1: itemCount('RelatedObjects', 1),
    WR2: isA('RelatedObjects', ['IfcTask']),
    WR3: isA('RelatingControl', ['IfcWorkControl']),
  },
  IfcRelSchedulesCostItems: {
    WR11: only('RelatedObjects', ['IfcCostItem']),
    WR12: isA('RelatingControl', ['IfcCostSchedule']),
  },
  IfcRelAssociates: { 'WR21@2x3': only('RelatedObjects', ['IfcObjectDefinition', 'IfcPropertyDefinition']) },
  IfcRelAssociatesMaterial: {
    'WR21/NoVoidElement': never(
      'RelatedObjects',
      ['IfcFeatureElementSubtraction', 'IfcVirtualElement'],
      'An opening or a virtual element must not have a material.',
    ),
    'WR22@2x3': only('RelatedObjects', ['IfcProduct', 'IfcTypeProduct']),
    'AllowedElements@4': only('RelatedObjects', [...MATERIAL_BEARERS, 'IfcWindowStyle', 'IfcDoorStyle']),
    'AllowedElements@4x3': only('RelatedObjects', MATERIAL_BEARERS),
  },
  IfcRelDecomposes: { 'WR31@2x3': notItself('RelatedObjects', 'RelatingObject') },
  'IfcRelAggregates IfcRelNests': { 'NoSelfReference@4+': notItself('RelatedObjects', 'RelatingObject') },
  IfcRelNests: {
    'WR1@2x3': each(
      'RelatedObjects',
      'Nested objects must be of the same class as the object that holds them.',
      (object, relation) => object.className === relation.ref('RelatingObject')?.className,
    ),
  },
  IfcRelDeclares: { NoSelfReference: notItself('RelatedDefinitions', 'RelatingContext') },
  IfcRelDefinesByProperties: {
    'NoRelatedTypeObject@4+': never(
      'RelatedObjects',
      ['IfcTypeObject'],
      'A type takes its sets through HasPropertySets.',
    ),
  },
  IfcRelOverridesProperties: { WR1: itemCount('RelatedObjects', 1) },
  IfcRelConnectsElements: { 'WR31/NoSelfReference': notItself('RelatedElement', 'RelatingElement') },
  IfcRelInterferesElements: {
    'NotSelfReference@4 NoSelfReference@4x3': notItself('RelatedElement', 'RelatingElement'),
  },
  IfcRelConnectsPorts: { 'NoSelfReference@4+': notItself('RelatedPort', 'RelatingPort') },
  IfcRelPositions: { NoSelfReference: notItself('RelatedProducts', 'RelatingPositioningElement') },
  IfcRelConnectsPathElements: {
    'NormalizedRelatingPriorities@4+': percentages('RelatingPriorities'),
    'NormalizedRelatedPriorities@4+': percentages('RelatedPriorities'),
  },
  IfcRelContainedInSpatialStructure: {
    WR31: never(
      'RelatedElements',
      ['IfcSpatialStructureElement'],
      'A site, building, storey or space must be aggregated, not contained.',
    ),
  },
  IfcRelReferencedInSpatialStructure: {
    'WR31@2x3': never('RelatedElements', ['IfcSpatialStructureElement']),
    'AllowedRelatedElements@4+': each(
      'RelatedElements',
      'Of the spatial structure, only spaces may be referenced.',
      (element) => !element.is('IfcSpatialStructureElement') || element.is('IfcSpace'),
    ),
  },
  IfcRelSequence: {
    'WR1/AvoidInconsistentSequence': notItself('RelatedProcess', 'RelatingProcess'),
    'CorrectSequenceType@4+': userDefinedIn('UserDefinedSequenceType', 'SequenceType'),
  },
  IfcRelSpaceBoundary: {
    'WR1@2x3': boundaryElement(
      'A PHYSICAL boundary needs a real element, and a VIRTUAL one a virtual element or none.',
      ['IfcVirtualElement'],
      true,
    ),
    'CorrectPhysOrVirt@4+': boundaryElement(
      'A PHYSICAL boundary needs a real element, and a VIRTUAL one a virtual element or an opening.',
      ['IfcVirtualElement', 'IfcOpeningElement'],
      false,
    ),
  },
};
