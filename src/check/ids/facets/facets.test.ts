import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { checkRecords } from '../../../testing/ids';

const wall = (objectType = '$', predefined = '$') => `#1=IFCWALL('w',$,'W','',${objectType},$,$,$,${predefined});`;
const typed = (elementType, predefined) =>
  `#2=IFCWALLTYPE('t',$,$,$,$,$,$,$,${elementType},${predefined});#3=IFCRELDEFINESBYTYPE('r',$,$,$,(#1),#2);`;
const statusOf = async (records, facet, parts = {}) =>
  (await checkRecords(records, { requirements: [facet], ...parts })).status;

describe('entity', () => {
  test.each([
    ['pass', 'SHEAR', wall('$', '.SOLIDWALL.') + typed('$', '.SHEAR.')],
    ['pass', 'SOLIDWALL', wall('$', '.SOLIDWALL.') + typed('$', '.NOTDEFINED.')],
    ['pass', 'Green', wall() + typed("'Green'", '.USERDEFINED.')],
    ['pass', 'USERDEFINED', wall("'Green'", '.USERDEFINED.')],
    ['fail', 'GREEN', wall("'Green'", '.USERDEFINED.')],
    ['fail', 'Green', wall("'Green'", '.SHEAR.')],
  ])('%s: predefined type %s (%#)', async (status, predefinedType, records) => {
    expect(await statusOf(records, { kind: 'entity', name: 'IFCWALL', predefinedType })).toBe(status);
  });

  test('subclasses do not match', async () => {
    expect(await checkRecords("#1=IFCWALLSTANDARDCASE('w',$,$,$,$,$,$,$,$);", {})).toMatchObject({ applicable: 0 });
  });

  test('a class that the file borrows from another schema is found', async () => {
    const applicability = [{ kind: 'entity', name: 'IFCKERB' }];
    expect(await checkRecords("#1=IFCKERB('k',$,$,$,$,$,$,$,$);", { applicability })).toMatchObject({ applicable: 1 });
  });

  test('in IFC2X3 the type names the class', async () => {
    const records = `#1=IFCFLOWMOVINGDEVICE('a',$,$,$,$,$,$,$);#2=IFCFLOWMOVINGDEVICE('b',$,$,$,$,$,$,$);
      #3=IFCPUMPTYPE('t',$,$,$,$,$,$,$,$,.CIRCULATOR.);#4=IFCRELDEFINESBYTYPE('r',$,$,$,(#1),#3);`;
    const count = async (facet) =>
      (await checkRecords(records, { applicability: [{ kind: 'entity', ...facet }] }, 'IFC2X3')).applicable;
    expect(await count({ name: 'IFCPUMP', predefinedType: 'CIRCULATOR' })).toBe(1);
    expect(await count({ name: 'IFCFAN' })).toBe(0);
    expect(await count({ name: 'IFCFLOWMOVINGDEVICE' })).toBe(2);
  });
});

describe('attribute', () => {
  test.each([
    ['pass', { name: 'Name', value: 'W' }],
    ['fail', { name: 'Description' }],
    ['pass', { name: 'Tag', value: 'x', cardinality: 'optional' }],
    ['fail', { name: 'Description', value: 'x', cardinality: 'optional' }],
    ['fail', { name: 'Description', cardinality: 'prohibited' }],
    ['pass', { name: 'Name', value: 'X', cardinality: 'prohibited' }],
    ['fail', { name: 'IsTypedBy' }],
  ])('%s: %j', async (status, facet) => {
    expect(await statusOf(wall() + typed('$', '.SHEAR.'), { kind: 'attribute', ...facet })).toBe(status);
  });

  test('a measure is converted, and the facet can select by itself', async () => {
    const records =
      "#1=IFCDOOR('d',$,$,$,$,$,$,$,2100.,$,$,$,$);#2=IFCUNITASSIGNMENT((#3));#3=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.);";
    const applicability = [{ kind: 'attribute', name: 'OverallHeight', value: '2.1' }];
    expect(await checkRecords(records, { applicability })).toMatchObject({ applicable: 1 });
  });
});

describe('classification and material', () => {
  const records = `${wall()}${typed('$', '.SHEAR.')}#4=IFCCLASSIFICATION($,$,$,'Codes',$,$,$);#5=IFCCLASSIFICATIONREFERENCE($,'B',$,#4,$,$);
    #6=IFCCLASSIFICATIONREFERENCE($,'B.1',$,#5,$,$);#7=IFCRELASSOCIATESCLASSIFICATION('c',$,$,$,(#2),#6);
    #8=IFCMATERIAL('Oak',$,'wood');#9=IFCMATERIALLAYER(#8,1.,$,'Core',$,$,$);#10=IFCMATERIALLAYERSET((#9),'Panel',$);
    #11=IFCMATERIALLAYERSETUSAGE(#10,.AXIS2.,.POSITIVE.,0.,$);#12=IFCRELASSOCIATESMATERIAL('m',$,$,$,(#2),#11);`;
  test.each([
    ['pass', { kind: 'classification', system: 'Codes', value: 'B' }],
    ['fail', { kind: 'classification', system: 'Other', value: 'B.1' }],
    ['fail', { kind: 'classification', system: 'Codes', value: 'C', cardinality: 'optional' }],
    ['pass', { kind: 'classification', system: 'Codes', value: 'C', cardinality: 'prohibited' }],
    ...['Oak', 'wood', 'Core', 'Panel'].map((value) => ['pass', { kind: 'material', value }]),
    ['fail', { kind: 'material', value: 'oak' }],
    ['fail', { kind: 'material', cardinality: 'prohibited' }],
  ])('%s, by way of the type: %j', async (status, facet) => {
    expect(await statusOf(records, facet)).toBe(status);
  });
});

describe('partOf', () => {
  const records = `${wall()}#2=IFCOPENINGELEMENT('o',$,$,$,$,$,$,$,$);#3=IFCDOOR('d',$,$,$,$,$,$,$,$,$,$,$,$);
    #4=IFCRELVOIDSELEMENT('v',$,$,$,#1,#2);#5=IFCRELFILLSELEMENT('f',$,$,$,#2,#3);
    #6=IFCSPACE('s',$,$,$,$,$,$,$,$,$,$);#7=IFCRELCONTAINEDINSPATIALSTRUCTURE('c',$,$,$,(#1),#6);
    #8=IFCRELAGGREGATES('cycle',$,$,$,#3,(#6));`;
  test.each([
    ['pass', { name: 'IFCWALL', relation: 'IFCRELVOIDSELEMENT IFCRELFILLSELEMENT' }],
    ['pass', { name: 'IFCSPACE' }],
    ['fail', { name: 'IFCSPACE', relation: 'IFCRELCONTAINEDINSPATIALSTRUCTURE' }],
    ['fail', { name: 'IFCDOOR' }],
    ['fail', { name: 'IFCWALL', cardinality: 'prohibited' }],
  ])('%s: %j', async (status, facet) => {
    expect(
      await statusOf(records, { kind: 'partOf', ...facet }, { applicability: [{ kind: 'entity', name: 'IFCDOOR' }] }),
    ).toBe(status);
  });

  test('any web of wholes gives the verdicts of a plain search', async () => {
    const links = fc.array(fc.tuple(fc.integer({ min: 1, max: 8 }), fc.integer({ min: 1, max: 8 })), { maxLength: 12 });
    const property = fc.asyncProperty(links, async (pairs) => {
      const walls = [1, 2, 3, 4, 5, 6, 7];
      const web = [
        ...walls.map((id) => `#${id}=IFCWALL('w${id}',$,$,$,$,$,$,$,$);`),
        "#8=IFCSLAB('s',$,$,$,$,$,$,$,$);",
        ...pairs.map(([part, whole], at) => `#${at + 10}=IFCRELAGGREGATES('r${at}',$,$,$,#${whole},(#${part}));`),
      ];
      const inSlab = new Set([8]);
      for (const id of inSlab) for (const [part, whole] of pairs) if (whole === id) inSlab.add(part);
      const { failures } = await checkRecords(web.join(''), { requirements: [{ kind: 'partOf', name: 'IFCSLAB' }] });
      expect(failures.map(({ id }) => id)).toEqual(walls.filter((id) => !inSlab.has(id)));
    });
    await fc.assert(property, { seed: 1, numRuns: 150 });
  });
});
