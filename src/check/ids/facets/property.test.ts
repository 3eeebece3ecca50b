import { expect, test } from 'vitest';
import { checkRecords } from '../../../testing/ids';

const WALL = `#1=IFCWALL('w',$,'W',$,$,$,$,$,$);
#2=IFCUNITASSIGNMENT((#3,#4));#3=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.);#4=IFCSIUNIT(*,.THERMODYNAMICTEMPERATUREUNIT.,$,.DEGREE_CELSIUS.);
#5=IFCRELDEFINESBYPROPERTIES('r',$,$,$,(#1),#6);#6=IFCPROPERTYSET('s',$,'Set',$,(#7));`;
const single = (value, unit = '$') => `IFCPROPERTYSINGLEVALUE('P',$,${value},${unit})`;
const real = (value) => (value === null ? '$' : `IFCREAL(${value}.)`);
const bounded = (lower, upper, setPoint = null) =>
  `IFCPROPERTYBOUNDEDVALUE('P',$,${real(upper)},${real(lower)},$,${real(setPoint)})`;
const range = (limits) => ({
  base: 'double',
  constraints: Object.entries(limits).map(([kind, value]) => ({ kind, value })),
});
const over2To5 = range({ minExclusive: '2', maxInclusive: '5' });
const check = (property, facet, more = '') =>
  checkRecords(`${WALL}#7=${property};${more}`, {
    requirements: [{ kind: 'property', propertySet: 'Set', baseName: 'P', ...facet }],
  });

test.each([
  ['pass', single('IFCLENGTHMEASURE(700.)'), { value: range({ maxInclusive: '0.7' }) }],
  ['fail', single('IFCLENGTHMEASURE(700.)'), { value: '700' }],
  ['pass', `${single('IFCLENGTHMEASURE(70.)', '#8')};#8=IFCSIUNIT(*,.LENGTHUNIT.,.CENTI.,.METRE.)`, { value: '0.7' }],
  ['pass', single('IFCTHERMODYNAMICTEMPERATUREMEASURE(20.)'), { value: '293.15' }],
  ['fail', single("IFCTEXT('x')"), { dataType: 'IFCLABEL' }],
  ['fail', single("IFCLABEL('')"), {}],
  ['fail', single('IFCLOGICAL(.U.)'), {}],
  ['pass', single("IFCLABEL('UNKNOWN')"), {}],
  ['pass', single('$'), { cardinality: 'optional', dataType: 'IFCLABEL', value: 'x' }],
  ['fail', single("IFCLABEL('y')"), { cardinality: 'optional', dataType: 'IFCLABEL', value: 'x' }],
  ['fail', single('$'), { cardinality: 'prohibited' }],
  ['pass', single("IFCLABEL('y')"), { cardinality: 'prohibited', value: 'x' }],
  ['pass', "IFCPROPERTYLISTVALUE('P',$,(IFCREAL(3.),IFCREAL(9.)),$)", { value: '9' }],
  ['fail', "IFCPROPERTYLISTVALUE('P',$,(IFCREAL(3.),IFCREAL(9.)),$)", { value: over2To5 }],
  ['pass', bounded(3, 5), { value: over2To5 }],
  ['fail', bounded(2, 3), { value: over2To5 }],
  ['fail', bounded(null, 4), { value: over2To5 }],
  ['pass', bounded(2, 4), { value: '3' }],
  ['fail', bounded(2, 6, 4), { value: '3' }],
  ['fail', bounded(null, null), {}],
  ['fail', "IFCPROPERTYREFERENCEVALUE('P',$,$,#9);#9=IFCMATERIAL('M',$,$)", {}],
  ['fail', `IFCCOMPLEXPROPERTY('C',$,'U',(#9));#9=${single("IFCLABEL('x')")}`, { baseName: 'C.P' }],
])('%s: %s against %j', async (status, property, facet) => {
  expect((await check(property, facet)).status).toBe(status);
});

test('a failure says what was required and what was found', async () => {
  const { failures } = await check(single('IFCLENGTHMEASURE(700.)'), { dataType: 'IFCLENGTHMEASURE', value: over2To5 });
  const required = 'The property P (IFCLENGTHMEASURE) in Set must be more than 2 and at most 5';
  expect(failures).toEqual([
    { id: 1, guid: 'w', class: 'IfcWall', name: 'W', reasons: [{ required, found: 'Set.P is 700 mm (0.7 in SI)' }] },
  ]);
});

test("the type's properties count, unless the occurrence overrides them", async () => {
  const type = `#10=IFCWALLTYPE('t',$,$,$,$,(#11),$,$,$,.SHEAR.);#11=IFCPROPERTYSET('u',$,'Set',$,(#12,#13));
    #12=${single("IFCLABEL('type')")};#13=IFCPROPERTYSINGLEVALUE('Q',$,IFCLABEL('type'),$);#14=IFCRELDEFINESBYTYPE('v',$,$,$,(#1),#10);`;
  expect((await check(single("IFCLABEL('own')"), { baseName: 'Q', value: 'type' }, type)).status).toBe('pass');
  expect((await check(single("IFCLABEL('own')"), { value: 'type' }, type)).status).toBe('fail');
});

test.each([
  ['IFC4', "#1=IFCMATERIAL('M',$,$);#2=IFCMATERIALPROPERTIES('Set',$,(#3),#1);"],
  ['IFC2X3', "#1=IFCMATERIAL('M');#2=IFCEXTENDEDMATERIALPROPERTIES(#1,(#3),$,'Set');"],
])('a material of %s has properties', async (schema, records) => {
  const applicability = [{ kind: 'property', propertySet: 'Set', baseName: 'P', value: 'x' }];
  expect(await checkRecords(`${records}#3=${single("IFCLABEL('x')")};`, { applicability }, schema)).toMatchObject({
    applicable: 1,
  });
});
