import type { RuleCase } from '../normative';

const HOUSE = `
#1=IfcProject()
#2=IfcBuilding()
#3=IfcBuildingStorey()
#4=IfcRelAggregates(RelatingObject=#1; RelatedObjects=(#2))
#5=IfcRelAggregates(RelatingObject=#2; RelatedObjects=(#3))
#6=IfcRelContainedInSpatialStructure(RelatingStructure=#3; RelatedElements=(#10,#20,#30,#40))
#7=IfcRelDeclares(RelatingContext=#1; RelatedDefinitions=(#21))
#10=IfcStair(ObjectPlacement=#13)
#11=IfcStairFlight(ObjectPlacement=#14)
#12=IfcRelAggregates(RelatingObject=#10; RelatedObjects=(#11))
#13=IfcLocalPlacement()
#14=IfcLocalPlacement(PlacementRelTo=#13)
#20=IfcDoor()
#21=IfcDoorType(PredefinedType=.USERDEFINED.; ElementType='Hatch'; OperationType=.USERDEFINED.; UserDefinedOperationType='Up')
#22=IfcRelDefinesByType(RelatingType=#21; RelatedObjects=(#20))
#30=IfcWindow(PredefinedType=.USERDEFINED.; ObjectType='Oriel'; PartitioningType=.USERDEFINED.; UserDefinedPartitioningType='Five')
#40=IfcGrid()`;

const SETS = `
#1=IfcCovering(PredefinedType=.CEILING.)
#2=IfcPropertySet(Name='Pset_CoveringCommon'; HasProperties=(#3))
#3=IfcPropertySingleValue(Name='IsExternal'; NominalValue=IFCBOOLEAN(.F.))
#4=IfcElementQuantity(Name='Qto_CoveringBaseQuantities'; MethodOfMeasurement='BaseQuantities'; Quantities=(#5))
#5=IfcQuantityArea(Name='NetArea')
#6=IfcRelDefinesByProperties(RelatedObjects=(#1); RelatingPropertyDefinition=#2)
#7=IfcRelDefinesByProperties(RelatedObjects=(#1); RelatingPropertyDefinition=#4)
#8=IfcPropertySet(Name='Acme_Paint')`;

const MAP = `
#1=IfcProject(UnitsInContext=#2; RepresentationContexts=(#6,#7))
#2=IfcUnitAssignment(Units=(#3))
#3=IfcConversionBasedUnit(UnitType=.LENGTHUNIT.; Name='FOOT'; ConversionFactor=#4)
#4=IfcMeasureWithUnit(ValueComponent=IFCREAL(304.8); UnitComponent=#5)
#5=IfcSIUnit(UnitType=.LENGTHUNIT.; Prefix=.MILLI.; Name=.METRE.)
#6=IfcGeometricRepresentationContext()
#7=IfcGeometricRepresentationContext()
#8=IfcMapConversion(SourceCRS=#6; TargetCRS=#10; Eastings=5.; Scale=0.3048)
#9=IfcMapConversion(SourceCRS=#7; TargetCRS=#10; Eastings=5.; Scale=0.3048)
#10=IfcProjectedCRS(Name='EPSG:25832'; GeodeticDatum='EPSG:6258'; VerticalDatum='EPSG:5783')
#11=IfcBuilding()`;

const OWN_SYSTEM = `
#1=IfcProjectedCRS(Name='WKT')
#2=IfcWellKnownText(CoordinateReferenceSystem=#1)
#3=IfcRigidOperation(FirstCoordinate=IFCPLANEANGLEMEASURE(1.); SecondCoordinate=IFCPLANEANGLEMEASURE(2.))`;

const GROUPS = `
#1=IfcGroup()
#2=IfcSystem()
#3=IfcGroup()
#4=IfcRelAssignsToGroup(RelatingGroup=#1; RelatedObjects=(#2,#3))
#5=IfcRelAssignsToGroup(RelatingGroup=#2; RelatedObjects=(#3))`;

const CONTAINED = '(#10,#20,#30,#40)';

export const DATA_CASES: RuleCase[] = [
  [
    'BLT001',
    HOUSE,
    [
      ['IfcDoor()', 'IfcDoor(OperationType=.REVOLVING.)', /its type #21/],
      ['OperationType=.USERDEFINED.', 'OperationType=.REVOLVING.', /is REVOLVING/],
    ],
  ],
  ['BLT002', HOUSE, [['PartitioningType=.USERDEFINED.; ', '', /PartitioningType is unset/]]],
  ['BLT003', HOUSE, [['IfcStairFlight', 'IfcMember', /stair #10/]]],
  [
    'GRP001',
    GROUPS,
    [
      ['=(#3)', '=(#1)', /by way of/],
      ['=(#3)', '=(#2)', /of itself\./],
    ],
  ],
  [
    'OJP001',
    HOUSE,
    [
      ['PlacementRelTo=#13', '', /not placed relative/],
      ['ObjectPlacement=#14', '', /no local placement/],
    ],
    'IFC4',
  ],
  [
    'OJT001',
    HOUSE,
    [
      ["'Oriel'", "''", /ObjectType is empty/],
      ["'Hatch'", '$', /ElementType is empty/],
      ['IfcDoor()', 'IfcDoor(PredefinedType=.DOOR.)', /already says/],
    ],
  ],
  [
    'IFC102',
    HOUSE,
    [
      ['IfcGrid', 'IfcFlowSegment', /class IfcFlowSegment/],
      ['Storey()', 'Storey(Elevation=0.)', /attribute Elevation/],
      ['IfcGrid()', 'IfcWall(PredefinedType=.STANDARD.)', /STANDARD/],
      ['IfcGrid()', "IfcPropertySet(Name='Pset_Draughting')", /Pset_Draughting/],
    ],
  ],
  ['IFC106', MAP, [['(#6,#7)', '(#6)', /leads to this record/]]],
  [
    'PJS001',
    MAP,
    [
      ["'FOOT'", "'feet'", /not a listed/],
      ['304.8', '305.', /0.305 in SI/],
      ['.METRE.', '.GRAM.', /not METRE/],
      ['UnitComponent=#5', 'UnitComponent=#3', /not defined by an IfcSIUnit/],
    ],
  ],
  ['PJS002', HOUSE, [['Definitions=(#21)', 'Definitions=(#20)', /declares it/]]],
  [
    'PJS003',
    HOUSE,
    [
      ['IfcGrid()', "IfcGrid(GlobalId='0')", /1 character/],
      ['IfcGrid()', `IfcGrid(GlobalId='${'4'.repeat(22)}')`, /starts with "4"/],
      ['IfcGrid()', `IfcGrid(GlobalId='${'0-'.repeat(11)}')`, /holds "-"/],
    ],
  ],
  [
    'PJS101',
    HOUSE,
    [
      ['IfcGrid', 'IfcProject', /2 projects/],
      ['IfcProject', 'IfcProjectLibrary', /0 projects/],
    ],
  ],
  [
    'PSE001',
    SETS,
    [
      ['CoveringCommon', 'Mine', /not a standard set/],
      ['IsExternal', 'Outside', /has no "Outside"/],
      ['CoveringCommon', 'WallCommon', /meant for IfcWall/],
      ['IFCBOOLEAN(.F.)', "IFCLABEL('no')", /should hold an IfcBoolean/],
      [
        "SingleValue(Name='IsExternal'; NominalValue=IFCBOOLEAN(.F.)",
        "ListValue(Name='IsExternal'",
        /should be an IfcPropertySingleValue/,
      ],
    ],
  ],
  ['PSE002', SETS, [['Acme_', 'PSet_', /mistaken/]]],
  [
    'QTY001',
    SETS,
    [
      ['CoveringBase', 'Own', /not a standard set/],
      ['NetArea', 'Size', /has no "Size"/],
      ['Qto_Covering', 'Qto_Slab', /meant for IfcSlab/],
      ['QuantityArea', 'QuantityLength', /should be an IfcQuantityArea/],
      ["'BaseQuantities'", '$', /MethodOfMeasurement/],
    ],
  ],
  [
    'SPS002',
    HOUSE,
    [
      ['RelatingObject=#2', 'RelatingObject=#1', /part of #1/],
      ['RelatedObjects=(#2)', 'RelatedObjects=(#2,#20)', /IfcDoor may not/],
      ['RelatedObjects=(#3)', 'RelatedObjects=$', /part of nothing/],
    ],
  ],
  ['SPS003', HOUSE, [[CONTAINED, '(#11)', /also contained/]]],
  [
    'SPS005',
    HOUSE,
    [
      [CONTAINED, '(#11)', /at once/],
      [CONTAINED, '(#10)', /no place/],
    ],
  ],
  [
    'SPS007',
    HOUSE,
    [
      [CONTAINED, '(#10,#20,#30)', /not contained/],
      [CONTAINED, '(#20,#30,#40)', /not contained/],
      [CONTAINED, '(#11)', /also contained/],
      ['IfcGrid', 'IfcAlignment', /may not be contained/],
      ['IfcBuilding()', 'IfcAnnotation()', /not contained/],
    ],
  ],
  [
    'SPS008',
    HOUSE,
    [
      ['Storey()', 'Storey(Representation=#13)', /shape of its own/],
      ['IfcBuilding()', 'IfcBridge(Representation=#13)', /shape of its own/],
    ],
  ],
  [
    'GRF001',
    MAP,
    [
      ['Eastings=5.', 'Eastings=6.', /as #6 is/],
      ['SourceCRS=#7; ', '', /as #6 is/],
    ],
  ],
  ['GRF003', MAP, [['#10=', '', /no coordinate reference system/]]],
  [
    'GRF004',
    MAP,
    [
      ['25832', '99999', /^Name/],
      ['6258', 'x', /^GeodeticDatum/],
      ['5783', '1', /^VerticalDatum/],
    ],
  ],
  ['GRF005', MAP, [['; Scale=0.3048', '', /scale is 1, but one unit of the project is 0.3048/]]],
  [
    'GRF006',
    OWN_SYSTEM,
    [
      ["'WKT'", "'EPSG:4326'", /not "WKT"/],
      ['#2=', '', /no well-known text/],
    ],
  ],
  ['GRF007', MAP, [['5783', '4326', /no height/]]],
  ['GRF008', OWN_SYSTEM, [['IFCPLANEANGLEMEASURE(2.)', 'IFCREAL(2.)', /SecondCoordinate is an IfcReal/]]],
];
