import { expect, test } from 'vitest';
import { typeOf } from '../../model/elements';
import { propertiesOf } from '../../model/properties';
import { placesOf } from '../../model/structure';
import { named, reopened, validationErrors, valuesOf } from '../../testing/author';
import { buildModel } from '../../testing/build-model';
import { encodeText } from '../../testing/encode-text';
import { typed } from '../attributes';
import { editorOf } from '../edit/editor';
import { saveModel } from '../save/save-model';
import { box } from '../shapes';
import { mapModel } from './map-model';

const plant = () =>
  buildModel((model, { storey }) => {
    const proxy = (Name, CAD, more = {}) =>
      model.product('IfcBuildingElementProxy', {
        Name,
        in: storey,
        body: box([1, 1, 1]),
        properties: { CAD },
        ...more,
      });
    const type = model.type('IfcBuildingElementProxyType', {
      Name: 'Bought',
      properties: { Catalogue: { Maker: 'Acme', Page: 7 } },
    });
    const skid = model.product('IfcElementAssembly', { Name: 'Floor 2', in: storey });
    const valve = proxy('Вентиль 25', { Du: typed('IfcLengthMeasure', 25.02), Tested: true }, { layer: 'Water', type });
    proxy('Pump', { Du: typed('IfcInteger', 80), Mass: '12.5', Tested: false }, { in: skid, type });
    model.relate(
      'IfcRelAssignsToGroup',
      model.add('IfcZone', { Name: 'Wet' }),
      model.product('IfcSpace', { Name: 'Plant room', in: storey }),
    );
    model.relate('IfcRelAssignsToGroup', model.add('IfcSystem', { Name: 'Supply' }), valve);
  });
const rules = (...items) =>
  `<r:any xmlns:r="urn:x" xmlns="urn:y">\n${items.map(([from, to]) => `<item><from>${from}</from><to>${to}</to></item>`).join('\n')}\n</r:any>`;
const placeNames = (file, name) => placesOf(named(file, name)).map((place) => place.text('Name'));

async function mapped(items, options) {
  const file = await plant();
  const { report } = await mapModel(file, rules(...items), options);
  const saved = await reopened(file);
  expect(await validationErrors(saved)).toEqual([]);
  return { file: saved, report };
}

test.each([
  ['<property name="Du" value="25"/>', ['Вентиль 25']],
  ['<property name="Du" value="80.05"/>', []],
  ['<property name="Du; Dn" value="~10; 60 ~"/>', ['Pump']],
  ['<property name="Tested" value="N"/>', ['Pump']],
  ['<property name="du"/>', []],
  ['<property name="Catalogue\\Maker" value="…cm..."/>', ['Вентиль 25', 'Pump']],
  ['<property name="__ComponentName" value="Floor ..."/>', ['Floor 2']],
  ['<property name="__BodyName"/>', ['Вентиль 25', 'Pump']],
  ['<layer name="Water"/><assembly name="Floor …"/>', ['Floor 2', 'Вентиль 25']],
])('%s matches %j', async (from, names) => {
  const file = await plant();
  const { report } = await mapModel(file, rules([from, '']), { preview: true });
  expect(file.entities(report.rules[0].elements).map((element) => element.text('Name'))).toEqual(names);
  expect(file.edits.size).toBe(0);
});

test('the first matching rule wins, makes every output, and the rest is left out', async () => {
  const { file, report } = await mapped([
    [
      '<property name="Du" value="~50"/>',
      '<property name="Pipe\\Bore\\Nominal"/><property name="Pipe\\Small" value="Yes" type="boolean"/>',
    ],
    ['<property name="Du"/><property name="Maker"/>', '<property/>'],
    ['<property name="Mass"/>', '<property name="Weight" type="real"/>'],
    ['<property name="Page"/>', '<property name="Source\\Page" type="string"/>'],
  ]);
  expect(valuesOf(file, 'Вентиль 25')).toEqual({
    'Pipe.Bore.Nominal': 25.02,
    'Pipe.Small': true,
    'Catalogue.Maker': 'Acme',
    'Source.Page': '7',
  });
  expect(valuesOf(file, 'Pump')).toEqual({
    'CAD.Du': 80,
    'CAD.Weight': 12.5,
    'Catalogue.Maker': 'Acme',
    'Source.Page': '7',
  });
  expect(propertiesOf(named(file, 'Вентиль 25'))[0]).toMatchObject({
    dataType: 'IfcLengthMeasure',
    unit: { symbol: 'm' },
  });
  expect(report.rules.map(({ line, matched }) => [line, matched])).toEqual([
    [2, 1],
    [3, 3],
    [4, 1],
    [5, 2],
  ]);
  expect(report.rules[0].dropped).toEqual([{ name: 'CAD.Du', count: 1 }]);
  expect(report.unmatched).toEqual([{ name: 'CAD.Tested', count: 2 }]);
});

test('unmatched properties can be kept, and a value that does not convert is never lost', async () => {
  const { file, report } = await mapped([['<property name="Du"/>', '<property name="Size" type="integer"/>']], {
    keepUnmatched: true,
  });
  expect(valuesOf(file, 'Pump')).toMatchObject({ 'CAD.Size': 80, 'CAD.Mass': '12.5', 'Catalogue.Page': 7 });
  expect(valuesOf(file, 'Pump')).not.toHaveProperty(['CAD.Du']);
  expect(valuesOf(file, 'Вентиль 25')).toMatchObject({ 'CAD.Du': 25.02 });
  expect(report.warnings).toEqual([
    expect.objectContaining({ line: 2, message: expect.stringContaining('"25.02" is not of type integer') }),
  ]);
});

test('proxies become real classes, in storeys and spaces that are made if missing', async () => {
  const { file, report } = await mapped([
    ['<property name="__ComponentName" value="Вентиль…"/>', '<entity name="product" value="IfcValve.REGULATING"/>'],
    ['<property name="Du"/>', '<entity name="product" value="IfcPump"/>'],
    ['<layer/>', '<entity name="space" value="Water Supply"/><entity name="buildingstorey"/>'],
    ['<assembly/>', '<entity name="buildingstorey"/>'],
  ]);
  const valve = named(file, 'Вентиль 25');
  expect([valve.className, valve.enum('PredefinedType'), typeOf(valve).className]).toEqual([
    'IfcValve',
    'REGULATING',
    'IfcValveType',
  ]);
  expect(named(file, 'Pump').className).toBe('IfcPump');
  expect(placeNames(file, 'Вентиль 25')).toEqual(['Water Supply', 'Water', 'Building', 'Site']);
  expect(placeNames(file, 'Pump')).toEqual(['Floor 2', 'Building', 'Site']);
  expect(report.warnings.map(({ message }) => message)).toEqual([
    expect.stringMatching(/^Line 3: the output is overruled/),
  ]);
});

test('a space that exists is used, and puts the element in its zone; each run is one step', async () => {
  const file = await plant();
  await mapModel(file, rules(['<layer/>', '<entity name="space" value="Plant room"/>']));
  await mapModel(file, rules(['<zone name="Wet"/>', '<property/>']));
  expect(file.idsOfClass('IfcSpace')).toHaveLength(1);
  expect(valuesOf(file, 'Вентиль 25')).toEqual({ 'Properties.Zone': 'Wet' });
  const editor = await editorOf(file);
  editor.undo();
  editor.undo();
  expect(await saveModel(file)).toEqual(file.bytes);
});

test('the declared encoding is honoured', async () => {
  const text = `<?xml version="1.0" encoding="windows-1251"?>${rules(['<property name="__ComponentName" value="Вентиль 25"/>', ''])}`;
  const { report } = await mapModel(await plant(), encodeText(text, 'windows-1251'), { preview: true });
  expect(report.rules[0].matched).toBe(1);
});

test.each([
  ['', '<property/>', /no filter/],
  ['<colour/>', '', /"colour"/],
  ['<layer/>', '<property type="float"/>', /"float"/],
  ['<layer/>', '<property value="tall" type="real"/>', /"tall" is not of type real/],
  ['<layer/>', '<property name="A\\\\B"/>', /empty part/],
  ['<layer/>', '<entity name="room"/>', /"room"/],
  ['<layer name="Unused"/>', '<entity name="product" value="IfcValv"/>', /no class IfcValv/],
  ['<layer/>', '<entity name="product" value="IfcValve" type="OPEN"/>', /no predefined type OPEN/],
  ['<layer/>', '<entity name="product" value="IfcSite"/>', /not a class of elements/],
])('a faulty rule is named with its line, and nothing changes (%#)', async (from, to, message) => {
  const file = await plant();
  const error = await mapModel(file, rules(['<zone/>', ''], [from, to])).catch((thrown) => thrown);
  expect([error.code, error.message]).toEqual(['bad-rule', expect.stringMatching(message)]);
  expect(error.message).toContain('line 3');
  expect(file.edits.size).toBe(0);
});

test('a filter takes a decimal comma, and warns of a comma that may group thousands', async () => {
  const from = (value) => [`<property name="Du" value="${value}"/>`, ''];
  const { report } = await mapModel(await plant(), rules(from('25,02'), from('70~1,200')), { preview: true });
  expect(report.rules.map(({ matched }) => matched)).toEqual([1, 0]);
  expect(report.warnings).toMatchObject([{ line: 3, message: expect.stringContaining('Write 1200 or 1.200') }]);
});
