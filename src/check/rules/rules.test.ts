import { describe, expect, it } from 'vitest';
import { MAIN_SCHEMAS } from '../../schema/choose-schema';
import { loadSchema } from '../../schema/load-schema';
import { openRecords } from '../../testing/files';
import { randomRecords } from '../../testing/random-records';
import { validate } from '../validate';
import { allRulesOf, entityRulesOf, ruleFamiliesOf } from './catalogue';
import { and, equal, implies, less, not, or } from './logic';
import { rulesIn } from './rule';

/** Records are separated by semicolons and numbered from 1. `G` stands for a new GlobalId and no owner history. */
async function brokenRules(schema: string, records: string) {
  const numbered = records
    .split(';')
    .map((record, at) => `#${at + 1}=IFC${record.replace('(G,', `('${String(at).padStart(22, '0')}',$,`)};`);
  const { findings } = await validate(await openRecords(numbered.join('\n'), schema), { rules: true });
  return findings.filter(({ kind }) => kind === 'rule').map(({ rule }) => rule);
}

const ORIGIN = 'CARTESIANPOINT((0.,0.,0.))';
const EXTRUSION = 'RECTANGLEPROFILEDEF(.AREA.,$,$,1.,1.);DIRECTION((@));EXTRUDEDAREASOLID(#1,$,#2,1.)';
const SITE = "PROJECT(G,'P',$,$,$,$,$,$);SITE(G,$,$,$,$,$,$,$,(@),$,$,$,$);RELAGGREGATES(G,$,$,#1,(#2))";
const CONTEXT = (system: number, precision: string) =>
  `GEOMETRICREPRESENTATIONCONTEXT($,$,3,${precision},#${system},$)`;
const SHAPE = `${ORIGIN};${CONTEXT(9, '$')};POLYLINE((#1,#1));SHAPEREPRESENTATION(#2,'Axis','@',(#3));REPRESENTATIONMAP($,#4)`;
const EDGES = `${ORIGIN};VERTEXPOINT(#1);VERTEXPOINT(#1);EDGE(#2,#3);ORIENTEDEDGE(*,*,#4,.T.);ORIENTEDEDGE(*,*,#4,@)`;
const SET = (id: number) => `RELDEFINESBYPROPERTIES(G,$,$,(#1),#${id})`;

/** The rule, its schema, records with a gap at `@`, what keeps the rule there, and what breaks it. */
const CASES = [
  ['IfcWall.CorrectPredefinedType', 'IFC4', 'WALL(G,$,$,@,$,$,$,.USERDEFINED.)', "'Screen'", '$'],
  ['IfcTaskType.CorrectPredefinedType', 'IFC4X3_ADD2', "TASKTYPE(G,'T',$,$,$,$,$,@,.USERDEFINED.,$)", "'Dig'", '$'],
  ['IfcValveType.WR1', 'IFC2X3', "VALVETYPE(G,'T',$,$,$,$,$,$,@)", '.MIXING.', '.USERDEFINED.'],
  [
    'IfcTransformer.CorrectTypeAssigned',
    'IFC4',
    "TRANSFORMER(G,$);@TYPE(G,'T');RELDEFINESBYTYPE(G,$,$,(#1),#2)",
    'TRANSFORMER',
    'PUMP',
  ],
  ['IfcExtrudedAreaSolid.ValidExtrusionDirection', 'IFC4', EXTRUSION, '1.,0.,0.001', '1.,1.,0.'],
  // A direction of no length cannot be normalised, so the outcome is unknown.
  ['IfcExtrudedAreaSolid.WR31', 'IFC2X3', EXTRUSION, '0.,0.,0.', '0.,1.,0.'],
  [
    'IfcAxis2Placement3D.WR4',
    'IFC2X3',
    `${ORIGIN};DIRECTION((0.,0.,1.));DIRECTION((@));AXIS2PLACEMENT3D(#1,#2,#3)`,
    '1.,0.,1.',
    '0.,0.,-2.',
  ],
  ['IfcPolyline.SameDim', 'IFC4', `${ORIGIN};CARTESIANPOINT((@));POLYLINE((#1,#2))`, '1.,1.,1.', '1.,1.'],
  [
    'IfcIndexedPolyCurve.Consecutive',
    'IFC4',
    'INDEXEDPOLYCURVE($,(IFCARCINDEX((1,2,3)),IFCLINEINDEX((@,4))),$)',
    '3',
    '2',
  ],
  [
    'IfcBSplineCurveWithKnots.ConsistentBSpline',
    'IFC4',
    `${ORIGIN};BSPLINECURVEWITHKNOTS(2,(#1,#1,#1),$,$,$,(@),(0.,1.),$)`,
    '3,3',
    '4,2',
  ],
  ['IfcPath.IsContinuous', 'IFC4', `${EDGES};PATH((#5,#6))`, '.F.', '.T.'],
  ['IfcIShapeProfileDef.ValidFilletRadius', 'IFC4', 'ISHAPEPROFILEDEF(.AREA.,$,$,10.,20.,2.,1.,@,$,$)', '4.', '4.1'],
  ['IfcLShapeProfileDef.ValidThickness', 'IFC4', 'LSHAPEPROFILEDEF(.AREA.,$,$,10.,@,2.,$,$,$)', '$', '2.'],
  ['IfcShapeRepresentation.CorrectItemsForType', 'IFC4', SHAPE, 'Curve3D', 'Curve2D'],
  ['IfcShapeRepresentation.WR24', 'IFC2X3', SHAPE, 'Unlisted', 'SweptSolid'],
  ['IfcNamedUnit.WR1', 'IFC2X3', 'SIUNIT(*,.ELECTRICCAPACITANCEUNIT.,$,@)', '.FARAD.', '.OHM.'],
  [
    'IfcUnitAssignment.WR01',
    'IFC4',
    'SIUNIT(*,@,$,.METRE.);SIUNIT(*,@,$,.METRE.);UNITASSIGNMENT((#1,#2))',
    '.USERDEFINED.',
    '.LENGTHUNIT.',
  ],
  [
    'IfcObject.UniquePropertySetNames',
    'IFC4',
    `WALL(G,$);PROPERTYSET(G,'A');PROPERTYSET(G,'@');${SET(2)};${SET(3)}`,
    'B',
    'A',
  ],
  ['IfcSpatialStructureElement.WR41', 'IFC4', "@(G,'P');SITE(G,$);RELAGGREGATES(G,$,$,#1,(#2))", 'PROJECT', 'WALL'],
  ['IfcRelAggregates.NoSelfReference', 'IFC4', 'WALL(G,$);WALL(G,$);RELAGGREGATES(G,$,$,#1,(#@))', '2', '1'],
  ['IfcCalendarDate.WR21', 'IFC2X3', 'CALENDARDATE(29,2,@)', '2000', '1900'],
  ['IfcCompoundPlaneAngleMeasure.WR1', 'IFC2X3', SITE, '-360,0,0', '360,0,0'],
  ['IfcCompoundPlaneAngleMeasure.ConsistentSign', 'IFC4', SITE, '0,-1,-1,-1', '1,1,1,-1'],
  ['IfcPositiveLengthMeasure.WR1', 'IFC4', "PROPERTYLISTVALUE('A',$,(IFCPOSITIVELENGTHMEASURE(@)),$)", '0.1', '0.'],
  ['IfcPositiveInteger.WR1', 'IFC4', 'TRIANGULATEDFACESET($,$,$,((1,2,3),(@,@,3)),$)', '1', '0'],
  ['IfcTextAlignment.WR1', 'IFC4', "TEXTSTYLETEXTMODEL($,'@',$,$,$,$,$)", 'LEFT', 'middle'],
  ['IfcPropertyEnumeration.UR1', 'IFC4', "PROPERTYENUMERATION('A',$,$);PROPERTYENUMERATION('@',$,$)", 'B', 'A'],
  ['IfcApplication.UR2', 'IFC2X3', "APPLICATION($,'1','App','a');APPLICATION($,'@','App','b')", '2', '1'],
  ['IfcSingleProjectInstance.WR1', 'IFC4', "PROJECT(G,'A');@(G,'B')", 'PROJECTLIBRARY', 'PROJECT'],
  [
    'IfcRepresentationContextSameWCS.WR1',
    'IFC4X3_ADD2',
    `${ORIGIN};CARTESIANPOINT((@,0.,0.));AXIS2PLACEMENT3D(#1,$,$);AXIS2PLACEMENT3D(#2,$,$);${CONTEXT(3, '0.01')};${CONTEXT(4, '0.01')}`,
    '0.005',
    '0.02',
  ],
  ['IfcPreDefinedPointMarkerSymbol.WR31', 'IFC2X3', "PREDEFINEDPOINTMARKERSYMBOL('@')", 'dot', 'star'],
  [
    'IfcAnnotationCurveOccurrence.WR31',
    'IFC2X3',
    `${ORIGIN};POLYLINE((#1,#1));ANNOTATIONCURVEOCCURRENCE(#@,$,$)`,
    '2',
    '1',
  ],
  ['IfcBuildingElementProxy.HasObjectName', 'IFC4', 'BUILDINGELEMENTPROXY(G,@)', "'Crane'", '$'],
  [
    'IfcBuiltElement.MaxOneMaterialAssociation',
    'IFC4X3_ADD2',
    "WALL(G,$);WALL(G,$);MATERIAL('M');RELASSOCIATESMATERIAL(G,$,$,(#1),#3);RELASSOCIATESMATERIAL(G,$,$,(#@),#3)",
    '2',
    '1',
  ],
  [
    'IfcFeatureElementSubtraction.HasNoSubtraction',
    'IFC4',
    'WALL(G,$);OPENINGELEMENT(G,$);OPENINGELEMENT(G,$);RELVOIDSELEMENT(G,$,$,#@,#3)',
    '1',
    '2',
  ],
  [
    'IfcDoorLiningProperties.WR34',
    'IFC4',
    "DOORLININGPROPERTIES(G,$,$,$,$,$,$,$,$,$,$,0.02,@);DOORTYPE(G,'T',$,$,(#1))",
    '0.1',
    '$',
  ],
  ['IfcProject.NoDecomposition', 'IFC4', "PROJECT(G,'P');WALL(G,$);WALL(G,$);RELAGGREGATES(G,$,$,#2,(#@))", '3', '1'],
  ['IfcTask.HasName', 'IFC4', 'TASK(G,@)', "'Dig'", '$'],
  ['IfcTask.WR2', 'IFC2X3', "TASK(G,'A');WALL(G,$);WALL(G,$);RELAGGREGATES(G,$,$,#@,(#3))", '2', '1'],
  ['IfcCircleHollowProfileDef.WR1', 'IFC4', 'CIRCLEHOLLOWPROFILEDEF(.AREA.,$,$,1.,@)', '0.9', '1.'],
  ['IfcQuantityArea.WR22', 'IFC4', "QUANTITYAREA('A',$,$,@)", '0.', '-1.'],
  [
    'IfcQuantityLength.WR21',
    'IFC4',
    "SIUNIT(*,@);QUANTITYLENGTH('L',$,#1,1.)",
    '.LENGTHUNIT.,$,.METRE.',
    '.TIMEUNIT.,$,.SECOND.',
  ],
  ['IfcPropertyListValue.WR31', 'IFC4', "PROPERTYLISTVALUE('A',$,(IFCLABEL('a'),IFC@('b')),$)", 'LABEL', 'TEXT'],
  ['IfcPropertyTableValue.WR21', 'IFC4', "PROPERTYTABLEVALUE('A',$,(IFCREAL(1.)),(IFCREAL(2.)@))", '', ',IFCREAL(3.)'],
  ['IfcComplexProperty.WR21', 'IFC4', "PROPERTYSINGLEVALUE('A');COMPLEXPROPERTY('C',$,'U',(#@))", '1', '2'],
  ['IfcMaterialLayer.NormalizedPriority', 'IFC4', 'MATERIALLAYER($,0.1,$,$,$,$,@)', '100', '101'],
  ['IfcPerson.ValidSetOfNames', 'IFC4', "PERSON('id',@,$,('M'))", "'F'", '$'],
  ['IfcDocumentReference.WR1', 'IFC4', "DOCUMENTINFORMATION('1','D');DOCUMENTREFERENCE('a.pdf',$,@,$,#1)", '$', "'A'"],
  [
    'IfcDocumentReference.WR1',
    'IFC2X3',
    "DOCUMENTINFORMATION('1','D',$,(#2));DOCUMENTREFERENCE('a.pdf',$,@)",
    '$',
    "'A'",
  ],
  [
    'IfcRelConnectsElements.NoSelfReference',
    'IFC4',
    'WALL(G,$);WALL(G,$);RELCONNECTSELEMENTS(G,$,$,$,#1,#@)',
    '2',
    '1',
  ],
  [
    'IfcRelAssociatesMaterial.NoVoidElement',
    'IFC4',
    "@(G,$);MATERIAL('M');RELASSOCIATESMATERIAL(G,$,$,(#1),#2)",
    'WALL',
    'OPENINGELEMENT',
  ],
  ['IfcDirection.MagnitudeGreaterZero', 'IFC4X3_ADD2', 'DIRECTION((0.,@))', '1.', '0.'],
  ['IfcAxis2Placement2D.LocationIs2D', 'IFC4', 'CARTESIANPOINT((0.,0.@));AXIS2PLACEMENT2D(#1,$)', '', ',0.'],
  [
    'IfcStructuralLoadCase.IsLoadCasePredefinedType',
    'IFC4',
    'STRUCTURALLOADCASE(G,$,$,$,.@.)',
    'LOAD_CASE',
    'LOAD_GROUP',
  ],
  [
    'IfcStructuralCurveReaction.SuitablePredefinedType',
    'IFC4',
    'STRUCTURALCURVEREACTION(G,$,$,$,$,$,$,$,.@.)',
    'LINEAR',
    'SINUS',
  ],
  [
    'IfcSurfaceStyle.MaxOneShading',
    'IFC4',
    'SURFACESTYLESHADING($);SURFACESTYLE@($);SURFACESTYLE($,.BOTH.,(#1,#2))',
    'LIGHTING',
    'SHADING',
  ],
  ['IfcStyledItem.ApplicableItem', 'IFC4', `${ORIGIN};STYLEDITEM(#1,$,$);STYLEDITEM(#@,$,$)`, '1', '2'],
  ['IfcToroidalSurface.MajorLargerMinor', 'IFC4', 'TOROIDALSURFACE($,2.,@)', '1.', '2.'],
  [
    'IfcRectangularTrimmedSurface.V1AndV2Different',
    'IFC4',
    'RECTANGULARTRIMMEDSURFACE($,0.,@,1.,1.,.T.,.F.)',
    '2.',
    '1.',
  ],
  ['IfcSurfaceOfLinearExtrusion.DepthGreaterZero', 'IFC4', 'SURFACEOFLINEAREXTRUSION($,$,$,@)', '1.', '0.'],
];

describe('rules', () => {
  it.each(CASES)('%s in %s', async (rule, schema, records, kept, broken) => {
    expect(await brokenRules(schema, records.replaceAll('@', kept))).toEqual([]);
    expect(await brokenRules(schema, records.replaceAll('@', broken))).toEqual([rule]);
  });

  it('have a case in every family', async () => {
    const tested = new Set<string>();
    for (const [rule, name] of CASES) {
      for (const [family, table] of Object.entries(ruleFamiliesOf(await loadSchema(name)))) {
        if (rulesIn(table, name).some((one) => one.name === rule)) tested.add(family);
      }
    }
    expect([...tested].sort()).toEqual(Object.keys(ruleFamiliesOf(await loadSchema('IFC4'))).sort());
  });

  it('treats what is missing as unknown, which only a known term can settle', () => {
    const unknown = less(NaN, 1);
    expect([unknown, equal(undefined, 'A'), not(unknown), and(true, unknown), or(false, unknown)]).toEqual(
      Array(5).fill(undefined),
    );
    expect([and(unknown, false), or(unknown, true), implies(false, unknown)]).toEqual([false, true, true]);
  });

  it.each(MAIN_SCHEMAS)('of %s have distinct names, and blame only attributes that their class has', async (name) => {
    const schema = await loadSchema(name);
    const names = allRulesOf(schema).map((rule) => rule.name);
    expect(new Set(names).size).toBe(names.length);
    const strays = entityRulesOf(schema).filter(({ owner, attribute }) => {
      const { attributes, inverses } = schema.entity(owner)!;
      return attribute && ![...attributes, ...inverses].some((known) => known.name === attribute);
    });
    expect(strays.map((rule) => rule.name)).toEqual([]);
  });

  it.each(MAIN_SCHEMAS)('of %s end, with whole messages, on random records full of cycles', async (name) => {
    const file = await openRecords(randomRecords(await loadSchema(name), 7, 4), name);
    const { findings } = await validate(file, { rules: true });
    expect(new Set(findings.map(({ rule }) => rule)).size).toBeGreaterThan(200);
    expect(findings.filter(({ message }) => /undefined|NaN|: \./.test(message))).toEqual([]);
  });
});
