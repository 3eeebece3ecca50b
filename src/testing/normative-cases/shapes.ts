import type { RuleCase } from '../normative';

const points = (first: number, ...places: string[]): string =>
  places.map((place, at) => `\n#${first + at}=IfcCartesianPoint(Coordinates=(${place}))`).join('');

const face = (id: number, corners: string): string => `
#${id}=IfcFace(Bounds=(#${id + 1}))
#${id + 1}=IfcFaceOuterBound(Bound=#${id + 2}; Orientation=.T.)
#${id + 2}=IfcPolyLoop(Polygon=(${corners}))`;

/** Its apex is written twice, as #5 and #6. */
const PYRAMID = `${points(1, '0.,0.,0.', '1.,0.,0.', '1.,1.,0.', '0.,1.,0.', '0.5,0.5,1.', '0.5,0.5,1.', '5.,0.,0.', '6.,0.,0.', '5.,1.,0.')}
${face(10, '#4,#3,#2,#1')}${face(20, '#1,#2,#5')}${face(30, '#2,#3,#6')}${face(40, '#3,#4,#5')}${face(50, '#4,#1,#6')}${face(60, '#7,#8,#9')}
#70=IfcClosedShell(CfsFaces=(#10,#20,#30,#40,#50))
#71=IfcFacetedBrep(Outer=#70)`;

const TETRAHEDRON = `
#1=IfcCartesianPointList3D(CoordList=((0.,0.,0.),(1.,0.,0.),(0.,1.,0.),(0.,0.,1.)))
#2=IfcTriangulatedFaceSet(Coordinates=#1; Closed=.T.; CoordIndex=((1,3,2),(1,2,4),(2,3,4),(3,1,4)))`;

/** The outline lies in a context that is coarser than the usual one. */
const OUTLINE = `${points(1, '0.,0.', '4.,0.', '4.,3.', '0.,3.', '0.,0.', '4.,0.005')}
#10=IfcPolyline(Points=(#1,#2,#3,#4,#1))
#11=IfcArbitraryProfileDefWithVoids(OuterCurve=#10; InnerCurves=(#13))
#12=IfcCartesianPointList2D(CoordList=((1.,1.),(2.,1.),(2.5,1.5),(2.,2.),(1.,2.)))
#13=IfcIndexedPolyCurve(Points=#12; Segments=(IFCLINEINDEX((1,2)),IFCARCINDEX((2,3,4)),IFCLINEINDEX((4,5,1))))
#20=IfcGeometricRepresentationContext(Precision=1.E-6)
#21=IfcGeometricRepresentationContext(Precision=0.01)
#22=IfcGeometricRepresentationSubContext(ParentContext=#21)
#23=IfcShapeRepresentation(ContextOfItems=#20)
#24=IfcShapeRepresentation(ContextOfItems=#20)
#25=IfcShapeRepresentation(ContextOfItems=#22; Items=(#10))`;

const TAPER = `
#1=IfcDirection(DirectionRatios=(0.,1.))
#2=IfcDirection(DirectionRatios=(-1.,0.))
#3=IfcCartesianTransformationOperator2D(Axis1=#1; Axis2=#2)
#4=IfcDerivedProfileDef(Operator=#3)
#5=IfcMirroredProfileDef()
#6=IfcExtrudedAreaSolidTapered(EndSweptArea=#4)`;

const ROOM = `
#1=IfcSpace(Representation=#2)
#2=IfcProductDefinitionShape(Representations=(#3,#4,#5))
#3=IfcShapeRepresentation(RepresentationIdentifier='Body'; RepresentationType='Brep')
#4=IfcShapeRepresentation(RepresentationIdentifier='FootPrint'; RepresentationType='Curve2D')
#5=IfcShapeRepresentation(RepresentationIdentifier='Box'; RepresentationType='BoundingBox')
#6=IfcShapeRepresentation(RepresentationIdentifier='Body'; Items=(#7,#8))
#7=IfcMappedItem(MappingSource=#9)
#8=IfcMappedItem(MappingSource=#10)
#9=IfcRepresentationMap(MappedRepresentation=#3)
#10=IfcRepresentationMap(MappedRepresentation=#3)
#11=IfcTopologyRepresentation(RepresentationType='Brep')`;

const CONTEXTS = `
#1=IfcProject(RepresentationContexts=(#2))
#2=IfcGeometricRepresentationContext(ContextType='Model')
#3=IfcGeometricRepresentationSubContext(ContextIdentifier='Body'; ParentContext=#2)`;

export const SHAPE_CASES: RuleCase[] = [
  ['BRP002', PYRAMID, [['#40,#50', '#40,#50,#60', /2 pieces/]]],
  [
    'BRP003',
    PYRAMID,
    [
      ['(1.,1.,0.)', '(1.,1.,0.004)', /0.001 off/],
      ['Bounds=(#11)', 'Bounds=(#11,#21)', /lies 1 off/],
    ],
  ],
  [
    'GEM001',
    PYRAMID,
    [
      ['#40,#50', '#40', /used by 1 face/],
      ['.T.', '.F.', /same direction/],
    ],
  ],
  [
    'GEM001',
    TETRAHEDRON,
    [
      ['(1,3,2),', '', /used by 1 face/],
      ['(1,3,2)', '(1,2,3)', /same direction/],
    ],
  ],
  ['GEM111', PYRAMID, [['#1,#2,#5', '#1,#5,#2,#6', /points 2 and 4/]]],
  [
    'GEM111',
    OUTLINE,
    [
      ['#4,#1)', '#4,#5)', /another record/],
      ['#2,#3', '#2,#6,#3', /precision, 0.01/],
    ],
  ],
  ['GEM112', OUTLINE, [['(1.,2.)', '(2.,2.0000001)', /in a row/]]],
  ['GEM113', OUTLINE, [['(2.5,1.5)', '(2.0000001,1.5)', /Segment 2/]]],
  [
    'SWE001',
    OUTLINE,
    [
      ['#2,#3', '#3,#2', /at \(2, 1.5\)/],
      ['(2.5,1.5)', '(0.95,1.5)', /crosses or touches/],
    ],
  ],
  [
    'SWE002',
    TAPER,
    [
      ['(-1.,0.)', '(1.,0.)', /operator mirrors/],
      ['Area=#4', 'Area=#5', /mirrored profile #5/],
    ],
  ],
  [
    'BBX001',
    ROOM,
    [
      ["'Box'", "'Axis'", /not "Box"/],
      ["'BoundingBox'", "'Brep'", /not "BoundingBox"/],
    ],
  ],
  [
    'GEM002',
    ROOM,
    [
      ['#3,#4', '#4', /0 Body/],
      ["'Brep'", "'CSG'", /"CSG"/],
      ['#3,#4', '#3', /0 FootPrint/],
    ],
  ],
  ['GEM003', ROOM, [["'Box'", "'Body'", /"Body"/]]],
  [
    'GEM004',
    ROOM,
    [
      ["'FootPrint'", "'Footprint'", /spells it FootPrint/],
      ["'Curve2D'", "'Lines'", /"Lines"/],
      ['#4,#5', '#11', /"Brep"/],
    ],
  ],
  [
    'MPD001',
    ROOM,
    [
      ["'Body'; Items", "'Axis'; Items", /called "Axis"/],
      ['MappedRepresentation=#3', 'MappedRepresentation=#4', /"Curve2D" and "Brep"/],
    ],
  ],
  [
    'GEM051',
    CONTEXTS,
    [
      ['(#2)', '$', /no representation context/],
      ["'Model'", "'Design'", /"Design"/],
      ['IfcGeometricRepresentationContext', 'IfcRepresentationContext', /not a geometric/],
    ],
  ],
  [
    'GEM052',
    CONTEXTS,
    [
      ['; ParentContext=#2', '', /no subcontext/],
      ["'Body'", '$', /no identifier/],
      ["'Body'", "'Body-Fallback'", /IFC4 does not list/],
    ],
    'IFC4',
  ],
];
