import { describe, expect, test } from 'vitest';
import { openRecords } from '../../testing/files';
import { compared, differences } from '../../testing/versions';

const guid = (number) => `'${String(number).padStart(22, '0')}'`;
const project = (prefix = '$') => `
#1=IFCPROJECT(${guid(1)},$,'Project',$,$,$,$,(#4),#2);
#2=IFCUNITASSIGNMENT((#3));
#3=IFCSIUNIT(*,.LENGTHUNIT.,${prefix},.METRE.);
#4=IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,1.E-05,#5,$);
#5=IFCAXIS2PLACEMENT3D(#6,$,$);
#6=IFCCARTESIANPOINT((0.,0.,0.));`;
const element = (className, rest = '') => `#10=${className}(${guid(10)},$,'It',$,$,$,$,$${rest});`;
const WALL = element('IFCWALL', ',$');
const typed = (type) => `#20=${type};#21=IFCRELDEFINESBYTYPE(${guid(21)},$,$,$,(#10),#20);`;
const ifc4 = (records, prefix) => openRecords(project(prefix) + records);
const ifc2x3 = (records) => openRecords(project() + records, 'IFC2X3');
const inSet = (property, set = 'Set') => `
#30=${property};#31=IFCPROPERTYSET(${guid(31)},$,'${set}',$,(#30));
#32=IFCRELDEFINESBYPROPERTIES(${guid(32)},$,$,$,(#10),#31);`;
const single = (value, prefix) => ifc4(WALL + inSet(`IFCPROPERTYSINGLEVALUE('P',$,${value},$)`), prefix);
const madeOf = (records) => `${records}#49=IFCRELASSOCIATESMATERIAL(${guid(49)},$,$,$,(#10),#40);`;

describe('values', () => {
  test.each([
    ['IFCREAL(0.333333333333)', 'IFCREAL(0.33333)'],
    ['IFCREAL(0.)', 'IFCREAL(-1.4E-13)'],
    ['IFCVOLUMEMEASURE(0.00234567891)', 'IFCVOLUMEMEASURE(0.002346)'],
    ['IFCLENGTHMEASURE(2.4)', 'IFCPOSITIVELENGTHMEASURE(2.39999999999999)'],
    ["IFCLABEL('EI30')", "IFCTEXT('EI30 ')"],
    ["IFCLABEL('')", '$'],
  ])('%s is %s', async (old, now) => expect(await differences(single(old), single(now))).toEqual([]));

  test.each([
    ['IFCINTEGER(123456789)', 'IFCINTEGER(123456790)'],
    ['IFCREAL(0.24)', 'IFCREAL(0.2401)'],
    ['IFCREAL(2.E-12)', 'IFCREAL(3.E-12)'],
    ['IFCLENGTHMEASURE(0.0005)', 'IFCLENGTHMEASURE(0.0007)'],
    ['IFCLENGTHMEASURE(6000000.1)', 'IFCLENGTHMEASURE(6000000.2)'],
    ['IFCMONETARYMEASURE(1000000.25)', 'IFCMONETARYMEASURE(1000000.5)'],
    ["IFCLABEL('ei30')", "IFCLABEL('EI30')"],
    ['IFCBOOLEAN(.F.)', '$'],
    ['IFCREAL(0.)', '$'],
  ])('%s is not %s', async (old, now) => expect(await differences(single(old), single(now))).toHaveLength(1));

  test('the same number in another unit is a change, given with both units', async () => {
    const length = 'IFCLENGTHMEASURE(200.)';
    expect(await differences(single(length), single(length, '.MILLI.'))).toEqual(['It: Set.P: 200 m → 200 mm']);
  });

  test('the tolerance for values can be set', async () => {
    expect(await differences(single('IFCREAL(1.)'), single('IFCREAL(1.005)'), { valueTolerance: 0.01 })).toEqual([]);
  });

  test('order counts in a list, and not in an enumeration', async () => {
    const of = (className, [a, b]) => ifc4(WALL + inSet(`${className}('P',$,(IFCLABEL('${a}'),IFCLABEL('${b}')),$)`));
    const reordered = (className) => differences(of(className, 'ab'), of(className, 'ba'));
    expect(await reordered('IFCPROPERTYLISTVALUE')).toEqual(['It: Set.P: a, b → b, a']);
    expect(await reordered('IFCPROPERTYENUMERATEDVALUE')).toEqual([]);
  });

  test('a range is compared in its units', async () => {
    const upTo = (upper, prefix) =>
      ifc4(WALL + inSet(`IFCPROPERTYBOUNDEDVALUE('P',$,IFCLENGTHMEASURE(${upper}),$,$,$)`), prefix);
    expect(await differences(upTo('2.'), upTo('2000.', '.MILLI.'))).toEqual([]);
    expect(await differences(upTo('2.'), upTo('3.'))).toEqual(['It: Set.P: at most 2 m → at most 3 m']);
  });
});

describe('sets that are written nearly alike', () => {
  test.each([
    [
      'a number after a hash in a text',
      "IFCPROPERTYSINGLEVALUE('P',$,IFCLABEL('Door #6'),$)",
      '#6',
      '#7',
      '#7=IFCCARTESIANPOINT((0.,0.,0.));',
    ],
    [
      "a property's own unit",
      "IFCPROPERTYSINGLEVALUE('P',$,IFCLENGTHMEASURE(2.),#7);#7=IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.)",
      '$,.M',
      '.MILLI.,.M',
      '',
    ],
    [
      'a unit after a stray apostrophe',
      "IFCPROPERTYSINGLEVALUE('Owner's',$,IFCLENGTHMEASURE(2.),#7);#7=IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.)",
      '$,.M',
      '.MILLI.,.M',
      '',
    ],
  ])('differ by %s', async (_, property, from, to, more) => {
    const [old, now] = [property, property.replace(from, to)].map((text) => ifc4(WALL + inSet(text) + more));
    expect(await differences(old, now)).toHaveLength(1);
  });

  test('differ by their names', async () => {
    const named = (name) => ifc4(WALL + inSet("IFCPROPERTYSINGLEVALUE('P',$,IFCREAL(1.),$)", name));
    expect(await differences(named('A'), named('B'))).toEqual(['It: B.P: none → 1', 'It: A.P: 1 → none']);
  });

  test('may hold themselves', async () => {
    const circle = () => ifc4(WALL + inSet("IFCCOMPLEXPROPERTY('P',$,'Use',(#30))"));
    expect(await differences(circle(), circle())).toEqual([]);
  });
});

describe('IFC2X3 against IFC4', () => {
  const pipeType = typed(`IFCPIPESEGMENTTYPE(${guid(20)},$,'DN50',$,$,$,$,$,$,.RIGIDSEGMENT.)`);
  const quantities = (set, tail) =>
    `#30=IFCQUANTITYLENGTH('Width',$,$,0.2${tail});#31=IFCELEMENTQUANTITY(${guid(31)},$,'${set}',$,$,(#30));
     #32=IFCRELDEFINESBYPROPERTIES(${guid(32)},$,$,$,(#10),#31);`;

  test.each([
    ['an attribute that IFC2X3 lacks', element('IFCWALLSTANDARDCASE'), element('IFCWALL', ',.SOLIDWALL.')],
    ['a renamed attribute', element('IFCROOF', ',.GABLE_ROOF.'), element('IFCROOF', ',.GABLE_ROOF.')],
    ['a general class with no type', element('IFCFLOWTERMINAL'), element('IFCAIRTERMINAL', ',$')],
    [
      'a value that moves from the type',
      element('IFCFLOWSEGMENT') + pipeType,
      element('IFCPIPESEGMENT', ',.RIGIDSEGMENT.') + pipeType,
    ],
    [
      'base quantities',
      element('IFCWALL') + quantities('BaseQuantities', ''),
      WALL + quantities('Qto_WallBaseQuantities', ',$'),
    ],
    [
      'a list of materials and constituents',
      element('IFCWALL') + madeOf("#40=IFCMATERIALLIST((#41,#42));#41=IFCMATERIAL('Oak');#42=IFCMATERIAL('Glass');"),
      WALL +
        madeOf(`#40=IFCMATERIALCONSTITUENTSET('Set',$,(#44,#43));#41=IFCMATERIAL('Oak',$,'Wood');#42=IFCMATERIAL('Glass',$,$);
          #43=IFCMATERIALCONSTITUENT('Frame',$,#41,$,$);#44=IFCMATERIALCONSTITUENT('Pane',$,#42,$,$);`),
    ],
  ])('%s is no change', async (_, old, now) => {
    expect(await differences(ifc2x3(old), ifc4(now))).toEqual([]);
    expect(await differences(ifc4(now), ifc2x3(old))).toEqual([]);
  });

  test('a new meaning is one', async () => {
    expect(
      await differences(ifc2x3(element('IFCROOF', ',.GABLE_ROOF.')), ifc4(element('IFCROOF', ',.FLAT_ROOF.'))),
    ).toEqual(['It: PredefinedType: GABLE_ROOF → FLAT_ROOF']);
    expect(
      await differences(ifc2x3(element('IFCFLOWSEGMENT') + pipeType), ifc4(element('IFCDUCTSEGMENT', ',$'))),
    ).toContain('It: Class: IfcFlowSegment → IfcDuctSegment');
  });
});

test('a new class is an attribute, and moves the element between the totals', async () => {
  const { changed, totals } = await compared(ifc4(WALL), ifc4(element('IFCCOLUMN', ',$')));
  expect(changed[0].changes).toEqual([{ kind: 'attribute', name: 'Class', old: 'IfcWall', new: 'IfcColumn' }]);
  expect(totals).toMatchObject([
    { class: 'IfcColumn', countChange: 1 },
    { class: 'IfcWall', countChange: -1 },
  ]);
});

test('a type shows through its occurrences', async () => {
  const wall = (description, kind) =>
    ifc4(WALL + typed(`IFCWALLTYPE(${guid(20)},$,'T',${description},$,$,$,$,$,.${kind}.)`));
  expect(await differences(wall('$', 'STANDARD'), wall("'Low'", 'PARAPET'))).toEqual([
    'It: PredefinedType: STANDARD → PARAPET',
    'It: Type.Description: none → Low',
  ]);
});

test('layers change with their order and their thickness', async () => {
  const layered = (order, thickness) =>
    ifc4(
      WALL +
        madeOf(`#40=IFCMATERIALLAYERSET((${order}),$,$);#41=IFCMATERIAL('Brick',$,$);#42=IFCMATERIAL('Wool',$,$);
      #43=IFCMATERIALLAYER(#41,0.1,$,$,$,$,$);#44=IFCMATERIALLAYER(#42,${thickness},$,$,$,$,$);`),
    );
  const old = layered('#43,#44', 0.1);
  expect(await differences(old, layered('#44,#43', 0.1))).toEqual(['It: Material: Brick, Wool → Wool, Brick']);
  expect(await differences(old, layered('#43,#44', 0.15))).toEqual(['It: Layer thicknesses: 0.1, 0.1 m → 0.1, 0.15 m']);
});

test('a renamed storey is one change, and none to what it holds', async () => {
  const storey = (name) =>
    ifc4(`${WALL}#50=IFCBUILDINGSTOREY(${guid(50)},$,'${name}',$,$,$,$,$,$,0.);
      #51=IFCRELCONTAINEDINSPATIALSTRUCTURE(${guid(51)},$,$,$,(#10),#50);`);
  expect(await differences(storey('Level 0'), storey('Ground'))).toEqual(['Ground: Name: Level 0 → Ground']);
});

test('a changed map conversion is reported once, for the model', async () => {
  const mapped = (eastings) =>
    ifc4(
      `${WALL}#60=IFCPROJECTEDCRS('EPSG:25832',$,$,$,$,$,#3);#61=IFCMAPCONVERSION(#4,#60,${eastings},6000000.,10.,$,$,$);`,
    );
  expect(await differences(mapped('500000.'), mapped('500000.00001'))).toEqual([]);
  expect(await compared(mapped('500000.'), mapped('500002.'))).toMatchObject({
    changed: [{ class: 'IfcProject', changes: [{ kind: 'placement', name: 'Map conversion', distance: 2 }] }],
    unchanged: 1,
  });
});
