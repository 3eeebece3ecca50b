import { describe, expect, it } from 'vitest';
import { openRecords } from '../../testing/files';
import { validate } from '../validate';

const single = (name: string, value: string) => `IFCPROPERTYSINGLEVALUE('${name}',$,${value},$)`;
const status = (value: string) => `IFCPROPERTYENUMERATEDVALUE('Status',$,(IFCLABEL('${value}')),$)`;
const EXTERNAL = single('IsExternal', 'IFCBOOLEAN(.T.)');

async function warningsOf(setName: string, member: string, owner = 'IFCWALL', kind = '$') {
  const set = member.startsWith('IFCQUANTITY')
    ? `IFCELEMENTQUANTITY(GUID,$,'${setName}',$,$,(#2))`
    : `IFCPROPERTYSET(GUID,$,'${setName}',$,(#2))`;
  const records = [
    `${owner}(GUID,$,$,$,$,$,$,$,${kind})`,
    member,
    set,
    'IFCRELDEFINESBYPROPERTIES(GUID,$,$,$,(#1),#3)',
  ];
  const text = records.map((record, at) => `#${at + 1}=${record.replace('GUID', `'${String(at).repeat(22)}'`)};`);
  const { valid, findings } = await validate(await openRecords(text.join('\n')), { rules: true });
  expect(valid).toBe(true);
  return findings.map(({ id, message }) => `#${id} ${message}`);
}

describe('standard sets', () => {
  it.each([
    ['Pset_WallCommon', EXTERNAL],
    ['Pset_WallCommon', status('NEW')],
    ['Pset_WallCommon', single('FireRating', '$')],
    ['Qto_WallBaseQuantities', "IFCQUANTITYLENGTH('Width',$,$,0.2,$)"],
    ['PSet_Revit_Other', EXTERNAL],
  ])('accepts %s with %s', async (name, member) => {
    expect(await warningsOf(name, member)).toEqual([]);
  });

  it.each([
    ['Pset_Mine', EXTERNAL, '#3 "Pset_Mine" is not a standard set of IFC4.'],
    ['PSET_WallCommon', EXTERNAL, 'The standard spells it Pset_WallCommon.'],
    ['Pset_SlabCommon', EXTERNAL, '#1 Pset_SlabCommon (#3) is meant for IfcSlab, not IfcWall.'],
    [
      'Pset_WallCommon',
      single('Is External', '$'),
      '#2 Pset_WallCommon has no "Is External". The standard spells it IsExternal.',
    ],
    ['Pset_WallCommon', single('IsExternal', "IFCLABEL('yes')"), 'should hold an IfcBoolean, not an IfcLabel.'],
    ['Pset_WallCommon', single('Status', "IFCLABEL('NEW')"), 'should be an IfcPropertyEnumeratedValue'],
    ['Pset_WallCommon', status('Shiny'), 'NOTKNOWN or UNSET, not "Shiny".'],
    [
      'Qto_WallBaseQuantities',
      "IFCQUANTITYAREA('Width',$,$,0.2,$)",
      'should be an IfcQuantityLength, not an IfcQuantityArea.',
    ],
  ])('warns of %s with %s', async (name, member, warning) => {
    expect(await warningsOf(name, member)).toEqual([expect.stringContaining(warning)]);
  });

  it('holds a set for one predefined type to that type', async () => {
    const member = "IFCPROPERTYBOUNDEDVALUE('SetPointTemperature',$,$,$,$,$)";
    expect(await warningsOf('Pset_SensorTypeHeatSensor', member, 'IFCSENSOR', '.HEATSENSOR.')).toEqual([]);
    expect(await warningsOf('Pset_SensorTypeHeatSensor', member, 'IFCSENSOR', '.WINDSENSOR.')).toEqual([
      expect.stringContaining('not IfcSensor/WINDSENSOR'),
    ]);
  });
});

it.each([
  ['Pset_ManufacturerTypeInformation', 'IFCDOORSTYLE', 'IFCDOOR', 0],
  ['Pset_ManufacturerTypeInformation', 'IFCWINDOWSTYLE', undefined, 0],
  ['Pset_RoofCommon', 'IFCTYPEPRODUCT', 'IFCROOF', 0],
  ['Pset_RoofCommon', 'IFCTYPEPRODUCT', 'IFCSTAIR', 1],
  ['Pset_WallCommon', 'IFCDOORSTYLE', 'IFCDOOR', 1],
])('in IFC2X3, %s on an %s of an %s is misplaced %i times', async (set, type, occurrence, times) => {
  const typed = occurrence ? `#3=${occurrence}('c');#4=IFCRELDEFINESBYTYPE('d',$,$,$,(#3),#2);` : '';
  const file = await openRecords(
    `#1=IFCPROPERTYSET('a',$,'${set}',$,());#2=${type}('b',$,$,$,$,(#1));${typed}`,
    'IFC2X3',
  );
  const { findings } = await validate(file, { rules: true });
  expect(findings.filter(({ code }) => code === 'set-class')).toHaveLength(times);
});
