import { expect, test } from 'vitest';
import { openRecords } from '../testing/files';
import { inspect } from './inspect';
import { relationsOf } from './relations';

const root = (id, className, rest) => `#${id}=${className}('${String(id).padStart(22, '0')}',$,${rest});`;
const named = (id, className, name) => root(id, className, `'${name}',$,$,$,$,$,$`);
const relate = (id, className, ends) => root(id, className, `$,$,${ends}`);

const file = await openRecords(
  [
    named(1, 'IFCBEAM', 'Beam'),
    named(2, 'IFCCOLUMN', 'Post'),
    named(3, 'IFCFASTENER', 'Weld'),
    named(4, 'IFCCOVERING', 'Board'),
    relate(5, 'IFCRELCONNECTSWITHREALIZINGELEMENTS', '$,#1,#2,(#3),$'),
    relate(6, 'IFCRELCOVERSBLDGELEMENTS', '#1,(#4)'),
    named(7, 'IFCDUCTSEGMENT', 'Duct'),
    named(8, 'IFCDUCTFITTING', 'Bend'),
    root(9, 'IFCDISTRIBUTIONPORT', `'Out',$,$,$,$,$,$,$`),
    root(10, 'IFCDISTRIBUTIONPORT', `'In',$,$,$,$,$,$,$`),
    relate(11, 'IFCRELNESTS', '#7,(#9)'),
    relate(12, 'IFCRELCONNECTSPORTTOELEMENT', '#10,#8'),
    relate(13, 'IFCRELCONNECTSPORTS', '#9,#10,$'),
    relate(14, 'IFCRELINTERFERESELEMENTS', '#7,#1,$,$,.U.'),
    root(15, 'IFCSTRUCTURALCURVEMEMBER', `'Bar',$,$,$,$,.NOTDEFINED.,$`),
    root(16, 'IFCSTRUCTURALPOINTCONNECTION', `'Node',$,$,$,$,$,$`),
    relate(17, 'IFCRELCONNECTSSTRUCTURALMEMBER', '#15,#16,$,$,$,$'),
    `#18=IFCSTRUCTURALLOADSINGLEFORCE($,$,$,-1500.,$,$,$);`,
    root(19, 'IFCSTRUCTURALPOINTACTION', `'Snow',$,$,$,$,#18,.GLOBAL_COORDS.,$`),
    relate(20, 'IFCRELCONNECTSSTRUCTURALACTIVITY', '#16,#19'),
    `#21=IFCAPPROVAL($,'Signed off',$,$,$,$,$,$,$);`,
    relate(22, 'IFCRELASSOCIATESAPPROVAL', '(#2),#21'),
    `#23=IFCMATERIAL('Steel',$,$);`,
    `#24=IFCMATERIAL('Iron',$,$);`,
    `#25=IFCMATERIALRELATIONSHIP($,$,#23,(#24),$);`,
    `#26=IFCRECTANGLEPROFILEDEF(.AREA.,'Flat 80',$,80.,10.);`,
    `#27=IFCMATERIALPROFILE($,$,#23,#26,$,$);`,
    `#28=IFCMATERIALPROFILESET($,$,(#27),$);`,
    relate(29, 'IFCRELASSOCIATESMATERIAL', '(#1),#28'),
    `#30=IFCPROPERTYSINGLEVALUE('MassDensity',$,IFCMASSDENSITYMEASURE(7850.),$);`,
    `#31=IFCMATERIALPROPERTIES('Pset_MaterialCommon',$,(#30),#23);`,
    `#32=IFCPROPERTYSINGLEVALUE('MassPerLength',$,IFCMASSPERLENGTHMEASURE(6.28),$);`,
    `#33=IFCPROFILEPROPERTIES('Pset_ProfileMechanical',$,(#32),#26);`,
  ].join('\n'),
);

const relations = (id) =>
  Object.fromEntries(relationsOf(file.entity(id)).map(({ name, links }) => [name, links.map((link) => link.name)]));
const values = (sets) =>
  sets.flatMap(({ resource, properties }) => properties.map(({ name, value }) => [resource.name, name, value]));

test.each([
  [1, { 'Connected to': ['Post'], 'Joined by': ['Weld'], Coverings: ['Board'], 'Interferes with': ['Duct'] }],
  [2, { 'Connected to': ['Beam'], 'Joined by': ['Weld'], Approval: ['Signed off'] }],
  [3, { Joins: ['Beam', 'Post'] }],
  [4, { Covers: ['Beam'] }],
  [7, { Parts: ['Out'], Ports: ['Out'], 'Connected to': ['Bend'], 'Interferes with': ['Beam'] }],
  [8, { Ports: ['In'], 'Connected to': ['Duct'] }],
  [9, { 'Part of': ['Duct'], 'Connected to': ['In', 'Bend'] }],
  [15, { 'Structural connections': ['Node'] }],
  [16, { 'Structural members': ['Bar'], 'Loads and reactions': ['Snow'] }],
  [19, { 'Acts on': ['Node'] }],
  [21, { 'Used by': ['Post'] }],
  [24, { 'Relating material': ['Steel'] }],
])('#%i is related from its own end', (id, expected) => {
  expect(relations(id)).toEqual(expected);
});

test('an inspection has the properties of materials, profiles and loads', () => {
  const beam = inspect(file.entity(1));
  expect(values(beam.materialProperties)).toEqual([['Steel', 'MassDensity', 7850]]);
  expect(values(beam.profileProperties)).toEqual([
    ['Flat 80', 'XDim', 80],
    ['Flat 80', 'YDim', 10],
    ['Flat 80', 'MassPerLength', 6.28],
  ]);
  expect(values(inspect(file.entity(16)).structuralProperties)).toEqual([['Snow', 'ForceZ', -1500]]);
});

test('a property that refers to a date, an address or a person has that as its value', async () => {
  const old = await openRecords(
    `#1=IFCCALENDARDATE(9,3,2021);
    #2=IFCPOSTALADDRESS($,$,$,$,('1 Quay Street'),$,'Leith',$,'EH6',$);
    #3=IFCPERSON($,'Rossi','Ada',$,$,$,$,$);
    ${[1, 2, 3].map((id) => `#1${id}=IFCPROPERTYREFERENCEVALUE('P${id}',$,$,#${id});`).join('\n')}
    ${root(20, 'IFCPROPERTYSET', `'Set',$,(#11,#12,#13)`)}`,
    'IFC2X3',
  );
  expect(inspect(old.entity(20)).propertySets[0].properties.map(({ value }) => value)).toEqual([
    '2021-03-09',
    '1 Quay Street, EH6, Leith',
    'Ada Rossi',
  ]);
});
