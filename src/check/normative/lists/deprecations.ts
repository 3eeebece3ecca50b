/** What a schema has deprecated. */
interface Deprecations {
  /** These very classes. Their subclasses may still be used. */
  classes: string[];
  attributes: Record<string, string[]>;
  /** By class and attribute. */
  values: [className: string, attribute: string, values: string[]][];
}

const GENERAL_FLOW_CLASSES = [
  'IfcFlowFitting',
  'IfcFlowSegment',
  'IfcFlowTerminal',
  'IfcFlowController',
  'IfcFlowMovingDevice',
  'IfcFlowStorageDevice',
  'IfcFlowTreatmentDevice',
  'IfcEnergyConversionDevice',
];
const CLASSES_SINCE_IFC4 = [
  ...GENERAL_FLOW_CLASSES,
  'IfcFaceBasedSurfaceModel',
  'IfcMaterialClassificationRelationship',
  'IfcMaterialList',
  'IfcRelCoversBldgElements',
  'IfcRelCoversSpaces',
  'IfcTextLiteral',
  'IfcWallStandardCase',
  'IfcWindowStandardCase',
];
const OLD_CLASSES = ['Ifc2DCompositeCurve', 'IfcConnectionPortGeometry', 'IfcElectricalElement', 'IfcEquipmentElement'];

const HATCHING = { IfcFillAreaStyleHatching: ['PointOfReferenceHatchLine'] };
const ATTRIBUTES_SINCE_IFC4 = {
  ...HATCHING,
  IfcReinforcingElement: ['SteelGrade'],
  IfcRelAssigns: ['RelatedObjectsType'],
  IfcStairFlight: ['NumberOfRisers', 'NumberOfTreads', 'RiserHeight', 'TreadLength'],
};

const DRAUGHTING: Deprecations['values'][number] = ['IfcPropertySet', 'Name', ['Pset_Draughting']];

const onBoth = (className: string, values: string[]): Deprecations['values'] => [
  [className, 'PredefinedType', values],
  [`${className}Type`, 'PredefinedType', values],
];

export const DEPRECATIONS: Record<string, Deprecations> = {
  IFC2X3: {
    classes: [
      ...OLD_CLASSES,
      'IfcTextLiteral',
      'IfcProductRepresentation',
      'IfcRepresentation',
      'IfcRepresentationContext',
      'IfcRelAssociates',
    ],
    attributes: HATCHING,
    values: [DRAUGHTING, ['IfcOwnerHistory', 'ChangeAction', ['MODIFIEDADDED', 'MODIFIEDDELETED']]],
  },
  IFC4: {
    classes: [
      ...CLASSES_SINCE_IFC4,
      ...OLD_CLASSES,
      'IfcBeamStandardCase',
      'IfcColumnStandardCase',
      'IfcDoorStandardCase',
      'IfcDoorStyle',
      'IfcMemberStandardCase',
      'IfcOpeningStandardCase',
      'IfcPlateStandardCase',
      'IfcPresentationStyleAssignment',
      'IfcProxy',
      'IfcSlabElementedCase',
      'IfcSlabStandardCase',
      'IfcWallElementedCase',
      'IfcWindowStyle',
    ],
    attributes: {
      ...ATTRIBUTES_SINCE_IFC4,
      IfcDoorLiningProperties: ['ShapeAspectStyle'],
      IfcDoorPanelProperties: ['ShapeAspectStyle'],
      IfcWindowLiningProperties: ['ShapeAspectStyle'],
      IfcWindowPanelProperties: ['ShapeAspectStyle'],
      IfcTendon: [
        'NominalDiameter',
        'CrossSectionArea',
        'TensionForce',
        'PreStress',
        'FrictionCoefficient',
        'AnchorageSlip',
        'MinCurvatureRadius',
      ],
      IfcTendonType: ['NominalDiameter', 'CrossSectionArea', 'SheathDiameter'],
    },
    values: [DRAUGHTING, ...onBoth('IfcWall', ['POLYGONAL', 'STANDARD', 'ELEMENTEDWALL'])],
  },
  IFC4X3_ADD2: {
    classes: [
      ...CLASSES_SINCE_IFC4,
      'IfcBuildingSystem',
      'IfcCivilElement',
      'IfcCivilElementType',
      'IfcDoorLiningProperties',
      'IfcDoorPanelProperties',
      'IfcElectricDistributionBoard',
      'IfcElectricDistributionBoardType',
      'IfcPermeableCoveringProperties',
      'IfcPostalAddress',
      'IfcRelConnectsPortToElement',
      'IfcRelServicesBuildings',
      'IfcTelecomAddress',
      'IfcTrapeziumProfileDef',
      'IfcWindowLiningProperties',
      'IfcWindowPanelProperties',
    ],
    attributes: {
      ...ATTRIBUTES_SINCE_IFC4,
      IfcBuilding: ['BuildingAddress', 'ElevationOfRefHeight', 'ElevationOfTerrain'],
      IfcBuildingStorey: ['Elevation'],
      IfcOrganization: ['Addresses'],
      IfcPerson: ['Addresses'],
      IfcPile: ['ConstructionType'],
      IfcSite: ['LandTitleNumber', 'SiteAddress'],
      IfcSurfaceStyleRendering: ['DiffuseTransmissionColour', 'ReflectionColour', 'TransmissionColour'],
      IfcSurfaceTexture: ['Parameter'],
      IfcTendon: ['NominalDiameter', 'CrossSectionArea'],
      IfcTextureCoordinateGenerator: ['Parameter'],
    },
    values: [
      DRAUGHTING,
      ['IfcShapeRepresentation', 'RepresentationType', ['PointCloud']],
      ['IfcBuildingElementProxy', 'PredefinedType', ['PROVISIONFORSPACE', 'PROVISIONFORVOID']],
      ...onBoth('IfcFireSuppressionTerminal', ['SPRINKLERDEFLECTOR']),
      ...onBoth('IfcCableCarrierFitting', ['TEE', 'CROSS', 'REDUCER']),
      ...onBoth('IfcGeographicElement', ['SOIL_BORING_POINT']),
      ...onBoth('IfcSpace', ['INTERNAL', 'EXTERNAL']),
      ...onBoth('IfcWall', ['POLYGONAL', 'STANDARD']),
    ],
  },
};
