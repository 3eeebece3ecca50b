import type { RuleCase } from '../normative';

/** Two straight segments in a row, 100 and 0 long, numbered from `id`. */
const straight = (id: number): string => `
#${id}=IfcCurveSegment(Transition=.CONTSAMEGRADIENT.; Placement=#92; SegmentStart=IFCLENGTHMEASURE(0.); SegmentLength=IFCLENGTHMEASURE(100.); ParentCurve=#96)
#${id + 1}=IfcCurveSegment(Transition=.DISCONTINUOUS.; Placement=#93; SegmentStart=IFCLENGTHMEASURE(0.); SegmentLength=IFCLENGTHMEASURE(0.); ParentCurve=#96)`;

const shape = (id: number, identifier: string, type: string, item: number): string => `
#${id}=IfcProductDefinitionShape(Representations=(#${id + 1}))
#${id + 1}=IfcShapeRepresentation(RepresentationIdentifier='${identifier}'; RepresentationType='${type}'; Items=(#${item}))`;

const ROAD = `
#1=IfcProject()
#2=IfcAlignment(ObjectPlacement=#3; Representation=#40)
#3=IfcLocalPlacement()
#4=IfcRelAggregates(RelatingObject=#1; RelatedObjects=(#2))
#5=IfcRelNests(RelatingObject=#2; RelatedObjects=(#10,#20,#6))
#6=IfcReferent(ObjectPlacement=#7)
#7=IfcLinearPlacement(RelativePlacement=#8; CartesianPosition=#80)
#8=IfcAxis2PlacementLinear(Location=#9)
#9=IfcPointByDistanceExpression(DistanceAlong=IFCLENGTHMEASURE(30.); OffsetLateral=2.; BasisCurve=#50)
#80=IfcAxis2Placement3D(Location=#81)
#81=IfcCartesianPoint(Coordinates=(30.,2.,0.))
#10=IfcAlignmentHorizontal(Representation=#44)
#11=IfcRelNests(RelatingObject=#10; RelatedObjects=(#12,#13))
#12=IfcAlignmentSegment(DesignParameters=#14; Representation=#48)
#13=IfcAlignmentSegment(DesignParameters=#15)
#14=IfcAlignmentHorizontalSegment(SegmentLength=100.; PredefinedType=.LINE.)
#15=IfcAlignmentHorizontalSegment(SegmentLength=0.; PredefinedType=.LINE.)
#20=IfcAlignmentVertical(Representation=#46)
#21=IfcRelNests(RelatingObject=#20; RelatedObjects=(#22,#23))
#22=IfcAlignmentSegment(DesignParameters=#24)
#23=IfcAlignmentSegment(DesignParameters=#25)
#24=IfcAlignmentVerticalSegment(HorizontalLength=100.; PredefinedType=.CONSTANTGRADIENT.)
#25=IfcAlignmentVerticalSegment(HorizontalLength=0.; PredefinedType=.CONSTANTGRADIENT.)
#30=IfcAlignmentCant()
#40=IfcProductDefinitionShape(Representations=(#41,#42))
#41=IfcShapeRepresentation(RepresentationIdentifier='FootPrint'; RepresentationType='Curve2D'; Items=(#50))
#42=IfcShapeRepresentation(RepresentationIdentifier='Axis'; RepresentationType='Curve3D'; Items=(#60))
${shape(44, 'Axis', 'Curve2D', 50)}${shape(46, 'Axis', 'Curve3D', 60)}${shape(48, 'Axis', 'Segment', 51)}
#50=IfcCompositeCurve(Segments=(#51,#52))${straight(51)}
#60=IfcGradientCurve(Segments=(#61,#62); BaseCurve=#50)${straight(61)}
#70=IfcSegmentedReferenceCurve(Segments=(#61,#62); BaseCurve=#60)
#71=IfcCompositeCurveSegment()
#90=IfcCartesianPoint(Coordinates=(0.,0.))
#91=IfcCartesianPoint(Coordinates=(100.,0.))
#92=IfcAxis2Placement2D(Location=#90)
#93=IfcAxis2Placement2D(Location=#91)
#94=IfcDirection(DirectionRatios=(1.,0.))
#95=IfcVector(Orientation=#94; Magnitude=1.)
#96=IfcLine(Pnt=#90; Dir=#95)
#97=IfcDirection(DirectionRatios=(1.,0.01))`;

const PARABOLA = ROAD.replace(
  '100.; PredefinedType=.CONSTANTGRADIENT.',
  '100.; StartGradient=0.; EndGradient=0.02; RadiusOfCurvature=5000.0005; PredefinedType=.PARABOLICARC.',
);

const FAMILY = `
#1=IfcAlignment()
#2=IfcAlignment()
#3=IfcAlignment()
#4=IfcRelAggregates(RelatingObject=#1; RelatedObjects=(#2))
#5=IfcRelNests(RelatingObject=#1; RelatedObjects=(#10))
#6=IfcRelNests(RelatingObject=#2; RelatedObjects=(#11,#12))
#10=IfcAlignmentHorizontal()
#11=IfcAlignmentVertical()
#12=IfcAlignmentCant()`;

const LAYOUTS = '(#10,#20,#6)';

export const ALIGNMENT_CASES: RuleCase[] = [
  [
    'ALB002',
    ROAD,
    [
      [
        'RelatingObject=#1;',
        'RelatingObject=#2; RelatedObjects=(#6))\n#99=IfcRelAggregates(RelatingObject=#1;',
        /aggregates #6/,
      ],
      ['(#12,#13)', '(#12,#6)', /nests #6/],
      ['(#12,#13)', '(#22)', /not an IfcAlignmentHorizontalSegment/],
    ],
  ],
  ['ALB003', ROAD, [[LAYOUTS, '(#12)', /nests #12/]]],
  ['ALB004', ROAD, [['RelatingObject=#1;', 'RelatingObject=#2;', /No chain/]]],
  ['ALB010', ROAD, [[LAYOUTS, '(#10,#20)', /no referent/]]],
  [
    'ALB012',
    PARABOLA,
    [
      ['5000.0005', '5000.002', /give 5000\./],
      ['0.02', '0.', /same gradient/],
      ['.PARABOLICARC.', '.CLOTHOID.', /has a radius/],
    ],
  ],
  [
    'ALB015',
    ROAD,
    [
      ['(#12,#13)', '(#12)', /#12, is 100/],
      ['(#22,#23)', '(#22)', /#22, is 100/],
    ],
  ],
  [
    'ALB021',
    ROAD,
    [
      ['(#60)', '(#70)', /no cant/],
      [LAYOUTS, '(#10)', /no vertical/],
      ['(#60)', '(#50)', /leaves out its vertical/],
      [LAYOUTS, '(#10,#20,#30)', /leaves out its cant/],
    ],
  ],
  [
    'ALB022',
    ROAD,
    [
      ['(#22,#23)', '(#22)', /1 segment, but #60/],
      ['.LINE.', '.HELMERTCURVE.', /3 segments, but #50/],
    ],
  ],
  [
    'ALB023',
    ROAD,
    [
      ['.LINE.', '.CLOTHOID.', /not an IfcClothoid/],
      ['.CONSTANTGRADIENT.', '.PARABOLICARC.', /not an IfcPolynomialCurve/],
    ],
  ],
  ['ALB030', ROAD, [['IfcLocalPlacement', 'IfcGridPlacement', /IfcGridPlacement/]]],
  ['ALB031', ROAD, [[LAYOUTS, '(#10,#30)', /1 horizontal, 0 vertical and 1 cant/]]],
  [
    'ALB032',
    FAMILY,
    [
      ['(#10)', '(#10,#11)', /parent/],
      ['(#11,#12)', '(#12)', /child/],
      [
        '#3=IfcAlignment()',
        '#3=IfcAlignment()\n#7=IfcRelAggregates(RelatingObject=#2; RelatedObjects=(#3))',
        /children of its own/,
      ],
    ],
  ],
  [
    'ALS004',
    ROAD,
    [
      ["'Segment'", "'Curve2D'", /not "Segment"/],
      ['Items=(#51)', 'Items=(#96)', /not an IfcCurveSegment/],
    ],
  ],
  [
    'ALS005',
    ROAD,
    [
      ["'FootPrint'", "'Body'", /"Body"/],
      ["'Curve2D'", "'Curve3D'", /not "Curve2D"/],
      ['(#60)', '(#50)', /holds #50/],
      ["'Curve3D'", "'Curve2D'", /holds #60/],
      ['(#50)', '(#96)', /holds #96/],
    ],
  ],
  ['ALS006', ROAD, [['Representation=#44', 'Representation=#46', /not "Curve2D"[^]*holds #60/]]],
  ['ALS007', ROAD, [['Representation=#46', 'Representation=#44', /not "Curve3D"[^]*holds #50/]]],
  [
    'ALS008',
    ROAD.replace('Cant()', 'Cant(Representation=#72)') + shape(72, 'Axis', 'Curve3D', 70),
    [['(#70)', '(#60)', /holds #60/]],
  ],
  [
    'ALS010',
    ROAD,
    [
      ['.LINE.', '.HELMERTCURVE.', /1 item, not 2/],
      ['Items=(#51)', 'Items=(#51,#52)', /2 items, not 1/],
    ],
  ],
  [
    'ALS011',
    ROAD,
    [
      ['(#51,#52)', '(#51,#71)', /and IfcCompositeCurveSegment/],
      ['(#61,#62)', '(#71)', /are IfcCompositeCurveSegment/],
    ],
  ],
  [
    'ALS012',
    ROAD,
    [
      ['IFCLENGTHMEASURE(0.)', 'IFCPARAMETERVALUE(0.)', /SegmentStart/],
      ['IFCLENGTHMEASURE(100.)', 'IFCPARAMETERVALUE(100.)', /SegmentLength/],
    ],
  ],
  [
    'ALS015',
    ROAD,
    [
      ['(#61,#62)', '(#61)', /100 long/],
      ['.DISCONTINUOUS.', '.CONTINUOUS.', /is CONTINUOUS/],
    ],
  ],
  [
    'ALS016',
    ROAD,
    [
      ['(100.,0.)', '(100.,0.001)', /0.001 from the end of #51/],
      ['Location=#91', 'Location=#91; RefDirection=#97', /turns 0.01/],
    ],
  ],
  [
    'ALS017',
    ROAD,
    [
      ['(100.,0.)', '(100.,0.001)', /0.001 from the end of #61/],
      ['Location=#91', 'Location=#91; RefDirection=#97', /gradient of 0.01/],
    ],
  ],
  [
    'LIP002',
    ROAD,
    [
      ['; CartesianPosition=#80', '', /unset/],
      ['(30.,2.,0.)', '(30.,-2.,0.)', /lies 4 from/],
      ['Location=#81', 'Location=#81; RefDirection=#97', /turned 0.01/],
    ],
  ],
  ['GEM011', ROAD, [['(#51,#52)', '(#51,#71)', /and IfcCompositeCurveSegment/]]],
];
