import { inWords } from './class-words';
import type { OtherEnd } from './relationship-ends';

/**
 * What modellers call the entities at an end of a relationship. `Own>Other` holds only as seen from one end, and `null`
 * marks what an inspection gives in full elsewhere.
 */
const NAMES: Record<string, Record<string, string | null>> = {
  IfcRelContainedInSpatialStructure: { RelatingStructure: 'Container', RelatedElements: 'Contains' },
  IfcRelDefinesByType: { RelatingType: 'Type', RelatedObjects: 'Occurrences' },
  IfcRelAggregates: { RelatingObject: 'Part of', RelatedObjects: 'Parts' },
  IfcRelNests: { RelatingObject: 'Part of', RelatedObjects: 'Parts' },
  IfcRelVoidsElement: { RelatingBuildingElement: 'Host', RelatedOpeningElement: 'Openings' },
  IfcRelFillsElement: { RelatingOpeningElement: 'Fills', RelatedBuildingElement: 'Filled by' },
  IfcRelProjectsElement: { RelatingElement: 'Host', RelatedFeatureElement: 'Features' },
  IfcRelAdheresToElement: { RelatingElement: 'Host', RelatedSurfaceFeatures: 'Features' },
  IfcRelAssignsToGroup: { RelatingGroup: null, RelatedObjects: 'Members' },
  IfcRelServicesBuildings: { RelatedBuildings: 'Serves', RelatingSystem: 'Served by' },
  IfcRelReferencedInSpatialStructure: { RelatingStructure: 'Referenced in', RelatedElements: 'References' },
  IfcRelConnectsElements: {
    'RealizingElements>RelatingElement': 'Joins',
    'RealizingElements>RelatedElement': 'Joins',
    RelatingElement: 'Connected to',
    RelatedElement: 'Connected to',
    RealizingElements: 'Joined by',
  },
  IfcRelConnectsPorts: {
    'RealizingElement>RelatingPort': 'Joins',
    'RealizingElement>RelatedPort': 'Joins',
    RelatingPort: 'Connected to',
    RelatedPort: 'Connected to',
    RealizingElement: 'Joined by',
  },
  IfcRelConnectsPortToElement: { RelatingPort: 'Ports', RelatedElement: 'Host' },
  IfcRelCoversBldgElements: { RelatedCoverings: 'Coverings', RelatingBuildingElement: 'Covers' },
  IfcRelCoversSpaces: { RelatedCoverings: 'Coverings', RelatingSpace: 'Covers', RelatedSpace: 'Covers' },
  IfcRelSpaceBoundary: { RelatingSpace: 'Bounds', RelatedBuildingElement: 'Bounded by' },
  IfcRelInterferesElements: { RelatingElement: 'Interferes with', RelatedElement: 'Interferes with' },
  IfcRelPositions: { RelatingPositioningElement: 'Positioned by', RelatedProducts: 'Positions' },
  IfcRelFlowControlElements: { RelatedControlElements: 'Controlled by', RelatingFlowElement: 'Controls' },
  IfcRelAssignsToControl: { RelatingControl: 'Controlled by', RelatedObjects: 'Controls' },
  IfcRelAssignsToProcess: { RelatingProcess: 'Input to', RelatedObjects: 'Operates on' },
  IfcRelAssignsToProduct: { RelatedObjects: 'Assigned', RelatingProduct: 'Assigned to' },
  IfcRelAssignsToResource: { RelatedObjects: 'Assigned', RelatingResource: 'Assigned to' },
  IfcRelOccupiesSpaces: { RelatingActor: 'Occupants', RelatedObjects: 'Occupies' },
  IfcRelAssignsToActor: { RelatingActor: 'Actors', RelatedObjects: 'Acts on' },
  IfcRelConnectsStructuralMember: {
    RelatedStructuralConnection: 'Structural connections',
    RelatingStructuralMember: 'Structural members',
  },
  IfcRelConnectsStructuralElement: { RelatedStructuralMember: 'Structural members', RelatingElement: 'Represents' },
  IfcRelConnectsStructuralActivity: { RelatedStructuralActivity: 'Loads and reactions', RelatingElement: 'Acts on' },
  IfcRelSequence: { RelatingProcess: 'Follows', RelatedProcess: 'Followed by' },
  IfcRelDeclares: { RelatingContext: 'Declared in', RelatedDefinitions: 'Declares' },
  IfcRelDefinesByObject: { RelatingObject: 'Defined by', RelatedObjects: 'Defines' },
  IfcRelDefinesByTemplate: { RelatingTemplate: 'Template', RelatedPropertySets: 'Used by' },
  IfcRelDefinesByProperties: {
    RelatingPropertyDefinition: null,
    OverridingProperties: null,
    RelatedObjects: 'Used by',
  },
  IfcRelAssociates: {
    RelatingMaterial: null,
    RelatingClassification: null,
    RelatingDocument: null,
    RelatingLibrary: null,
    RelatedObjects: 'Used by',
  },
};

/** The names that the table gives, in its order. */
export const RELATION_NAMES = [...new Set(Object.values(NAMES).flatMap((ends) => Object.values(ends)))];

/** An end that the table lacks is named after its attribute, so that no relationship goes unseen. */
export function relationName({ relationship, own, other }: OtherEnd): string | null {
  for (const className of relationship.lineage) {
    const name = NAMES[className]?.[`${own}>${other}`] ?? NAMES[className]?.[other];
    if (name !== undefined) return name;
  }
  return inWords(relationship.is('IfcRelAssociates') ? other.replace(/^Relating/, '') : other);
}
