import fc from 'fast-check';
import { expect, it } from 'vitest';
import { encodeText } from '../../testing/encode-text';
import { LintelError } from '../../base/errors';
import { openFile } from '../open-file';

const ifc4 = (body) =>
  `<ifcXML xmlns="http://www.buildingsmart-tech.org/ifcXML/IFC4/Add2">\n<header><name>Haus</name></header>\n${body}\n</ifcXML>`;
const ifc2x3 = (body) =>
  `<ex:iso_10303_28 xmlns:ex="urn:ex"><uos xmlns="http://www.iai-tech.org/ifcXML/IFC2x3/FINAL">${body}</uos></ex:iso_10303_28>`;
const open = (text) => openFile(encodeText(text));
const recordsOf = (file) =>
  file
    .idsWhere(() => true)
    .toSorted((a, b) => a - b)
    .map((id) => new TextDecoder().decode(file.recordBytes(id)));

const NESTED = ifc4(`
<IfcWall id="i1" GlobalId="a" Name="Außenwand Süd" PredefinedType="shear">
  <IsDefinedBy><IfcRelDefinesByProperties ref="later" xsi:nil="true"/></IsDefinedBy>
  <HasOpenings GlobalId="b"><RelatedOpeningElement xsi:type="ifc:IfcOpeningElement" GlobalId="c"/></HasOpenings>
</IfcWall>
<IfcRelDefinesByProperties id="later" GlobalId="d"><RelatingPropertyDefinition><IfcPropertySet id="i2" GlobalId="e">
  <HasProperties><IfcPropertySingleValue id="i3" Name="Outer">
    <NominalValue><IfcBoolean-wrapper>true</IfcBoolean-wrapper></NominalValue>
  </IfcPropertySingleValue></HasProperties>
</IfcPropertySet></RelatingPropertyDefinition></IfcRelDefinesByProperties>`);

it('reads the IFC4 style, with relations nested under inverse attributes', async () => {
  const file = await open(NESTED);
  expect([file.schema.name, file.header.name, file.warnings]).toEqual(['IFC4', 'Haus', []]);
  expect(recordsOf(file)).toEqual([
    String.raw`#1=IFCWALL('a',$,'Au\X2\00DF\X0\enwand S\X2\00FC\X0\d',$,$,$,$,$,.SHEAR.);`,
    "#2=IFCPROPERTYSET('e',$,$,$,(#3));",
    "#3=IFCPROPERTYSINGLEVALUE('Outer',$,IFCBOOLEAN(.T.),$);",
    "#4=IFCRELDEFINESBYPROPERTIES('d',$,$,$,(#1),#2);",
    "#5=IFCRELVOIDSELEMENT('b',$,$,$,#1,#6);",
    "#6=IFCOPENINGELEMENT('c',$,$,$,$,$,$,$,$);",
  ]);
});

it.each([
  ['<IfcCartesianPointList3D CoordList="0 0 0 1 2 3"/>', 'IFCCARTESIANPOINTLIST3D(((0.,0.,0.),(1.,2.,3.)))'],
  [
    '<IfcIndexedPolygonalFaceWithVoids CoordIndex="1 2 3"><InnerCoordIndices><Seq-IfcPositiveInteger-wrapper>4 5 6</Seq-IfcPositiveInteger-wrapper></InnerCoordIndices></IfcIndexedPolygonalFaceWithVoids>',
    'IFCINDEXEDPOLYGONALFACEWITHVOIDS((1,2,3),((4,5,6)))',
  ],
  [
    '<IfcIndexedPolyCurve><Segments><IfcLineIndex-wrapper>1 2</IfcLineIndex-wrapper></Segments></IfcIndexedPolyCurve>',
    'IFCINDEXEDPOLYCURVE($,(IFCLINEINDEX((1,2))),$)',
  ],
  [
    '<IfcRationalBSplineSurfaceWithKnots VDegree="1" VMultiplicities="2 2" WeightsData="1 2 3 4 5 6"/>',
    'IFCRATIONALBSPLINESURFACEWITHKNOTS($,1,$,$,$,$,$,$,(2,2),$,$,$,((1.,2.),(3.,4.),(5.,6.)))',
  ],
  ['<IfcPixelTexture Pixel="ff0000 00ff00"/>', 'IFCPIXELTEXTURE($,$,$,$,$,$,$,$,("0FF0000","000FF00"))'],
  ['<IfcSIUnit UnitType="lengthunit" Name="metre"/>', 'IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.)'],
  ['<IfcKerb GlobalId="a"/>', "IFCKERB('a',$,$,$,$,$,$,$,$)"],
])('converts %s', async (body, record) => expect(recordsOf(await open(ifc4(body)))).toEqual([`#1=${record};`]));

it('reads the IFC2X3 style, with items in the order of their positions', async () => {
  const file = await open(
    ifc2x3(`<IfcDirection id="i1"><DirectionRatios>
      <ex:double-wrapper pos="1">2</ex:double-wrapper><ex:double-wrapper pos="0">1</ex:double-wrapper>
    </DirectionRatios></IfcDirection>
    <IfcVector id="i2"><Orientation><IfcDirection xsi:nil="true" ref="i1"/></Orientation><Magnitude>3</Magnitude></IfcVector>`),
  );
  expect([file.schema.name, ...recordsOf(file)]).toEqual([
    'IFC2X3',
    '#1=IFCDIRECTION((1.,2.));',
    '#2=IFCVECTOR(#1,3.);',
  ]);
});

it('warns of what it leaves out', async () => {
  const file = await open(ifc4('<IfcVector Colour="red" Magnitude="big"><Orientation ref="gone"/></IfcVector>'));
  expect(file.warnings.map(({ message }) => message)).toEqual(
    ['Colour', 'big', 'gone'].map((word) => expect.stringContaining(word)),
  );
});

it('shows what a cut-off file holds', async () => {
  const file = await open(NESTED.slice(0, NESTED.indexOf('<HasOpenings')));
  expect([file.entity(1).text('Name'), file.warnings[0].code]).toEqual(['Außenwand Süd', 'cut-off']);
});

it('expands no entities', async () => {
  const text = `<!DOCTYPE ifcXML [<!ENTITY e "x">]>${ifc4('<IfcWall Name="&e;"/>')}`;
  await expect(open(text)).rejects.toMatchObject({ code: 'bad-xml', line: 3 });
});

it.each([
  ['utf-8', '\uFEFF'],
  ['utf-16le', '\uFEFF'],
  ['utf-16be', ''],
  ['windows-1252', '<?xml version="1.0" encoding="ISO-8859-1"?>'],
  ['windows-1252', '<?xml version="1.0" encoding="UTF-8"?>'],
])('reads alike in %s, case %#', async (page, start) => {
  const file = await openFile(encodeText(start + NESTED.replaceAll('\n', '\r\n'), page));
  expect(recordsOf(file)).toEqual(recordsOf(await open(NESTED)));
});

it('opens a mutated file or refuses it', async () => {
  const words = NESTED.split(/(\w+)/);
  const word = fc.constantFrom(...words.filter((part) => /\w/.test(part)), 'constructor', 'Seq-x', 'pos', '');
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.tuple(word, word), { maxLength: 4 }),
      fc.nat(NESTED.length * 4),
      async (swaps, length) => {
        const replacements = new Map(swaps);
        const text = words.map((part) => replacements.get(part) ?? part).join('');
        const outcome = await open(text.slice(0, length))
          .then(recordsOf)
          .catch((error) => error);
        expect(Array.isArray(outcome) || outcome instanceof LintelError, outcome.stack).toBe(true);
      },
    ),
    { numRuns: 500 },
  );
});

it('reads a bare ampersand as itself, names its line, and loses nothing after it', async () => {
  const file = await open(ifc4('<IfcWall id="i1" Name="R&D & Co &amp; Sons"/>\n<IfcSlab id="i2" Name="Deck"/>'));
  expect(file.ofClass('IfcElement').map((element) => element.text('Name'))).toEqual(['R&D & Co & Sons', 'Deck']);
  expect(file.warnings).toMatchObject([{ code: 'ifcxml', line: 3, message: expect.stringContaining('"&amp;"') }]);
});
