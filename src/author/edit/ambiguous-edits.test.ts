import { expect, test } from 'vitest';
import { propertiesOf } from '../../model/properties';
import { named, valuesOf } from '../../testing/author';
import { sharingModel } from '../../testing/edit-model';
import { openRecords } from '../../testing/files';
import { editorOf } from './editor';

const guid = (id) => `'${String(id).padStart(22, '0')}'`;
const phase = (id, value = 'Old') => `#${id}=IFCPROPERTYSINGLEVALUE('Phase',$,IFCLABEL('${value}'),$);`;
const set = (id, members) => `#${id}=IFCPROPERTYSET(${guid(id)},$,'General',$,(${members}));`;
const defines = (id, objects, definition) =>
  `#${id}=IFCRELDEFINESBYPROPERTIES(${guid(id)},$,$,$,(${objects}),${definition});`;
const WALLS = [1, 2].map((id) => `#${id}=IFCWALL(${guid(id)},$,'W${id}',$,$,$,$,$,$);`).join('');
const TYPE = `#3=IFCWALLTYPE(${guid(3)},$,'T',$,$,(#20,#21),$,$,$,.NOTDEFINED.);
  #4=IFCRELDEFINESBYTYPE(${guid(4)},$,$,$,(#1,#2),#3);`;
const TWO_SETS = phase(10, 'New') + phase(11) + set(20, '#10') + set(21, '#11');

test.each([
  ['two sets of one name', TWO_SETS + defines(30, '#1,#2', '#20') + defines(31, '#1,#2', '#21'), 'split'],
  [
    'one set that repeats a name',
    phase(10, 'New') + phase(11) + set(20, '#10,#11') + defines(30, '#1,#2', '#20'),
    'split',
  ],
  ['two sets of its type', TWO_SETS + TYPE, 'split'],
  ['two sets of its type, for all', TWO_SETS + TYPE, 'all'],
])('no old value stays in %s', async (_, records, shared) => {
  const file = await openRecords(WALLS + records);
  const phases = (id) => [...new Set(propertiesOf(file.entity(id)).map(({ value }) => value))];
  const other = shared === 'all' ? ['New'] : phases(2);
  (await editorOf(file)).apply({
    op: 'set-property',
    elements: [1],
    set: 'General',
    name: 'Phase',
    value: 'New',
    shared,
  });
  expect([phases(1), phases(2)]).toEqual([['New'], other]);
});

test('two sets of one name are both renamed', async () => {
  const file = await openRecords(WALLS + TWO_SETS + defines(30, '#1', '#20') + defines(31, '#1,#2', '#21'));
  (await editorOf(file)).apply({ op: 'rename-set', elements: [1], set: 'General', to: 'Phasing' });
  const setsOf = (id) => propertiesOf(file.entity(id)).map((property) => property.set);
  expect([setsOf(1), setsOf(2)]).toEqual([['Phasing', 'Phasing'], ['General']]);
});

test('a repeated GlobalId is refused, with the record numbers to choose from', async () => {
  const editor = await editorOf(await openRecords(WALLS.replace(guid(2), guid(1))));
  const edit = { op: 'set-attribute', elements: [guid(1).slice(1, -1)], attribute: 'Tag', value: 'T' };
  expect(() => editor.apply(edit)).toThrow('1 for "W1" or 2 for "W2"');
  expect(editor.changes).toEqual([]);
});

test.each([
  [{ op: 'remove-property', set: 'Pset_WallCommon', name: 'FireRating' }],
  [{ op: 'remove-set', set: 'Pset_WallCommon' }],
  [{ op: 'rename-set', set: 'Pset_WallCommon', to: 'Mine' }],
  [{ op: 'remove-classification', system: 'Codes' }],
])("%j says that the type's value still shows", async (removal) => {
  const file = await sharingModel();
  const editor = await editorOf(file);
  const elements = [named(file, 'A').id];
  editor.apply([
    { op: 'set-property', elements, set: 'Pset_WallCommon', name: 'FireRating', value: 'EI 90' },
    { op: 'set-classification', elements, system: 'Codes', code: 'A' },
    { op: 'set-classification', elements: [named(file, 'Brick').id], system: 'Codes', code: 'B' },
  ]);
  expect(editor.apply({ ...removal, elements })).toMatchObject({
    description: expect.stringContaining("leaves the type's"),
    warnings: [{ code: 'still-inherited', message: expect.stringContaining('from its type "Brick"') }],
  });
  expect(editor.apply({ op: 'remove-set', set: 'Own', elements }).warnings).toBeUndefined();
});

test('a number may have a decimal comma, unless that could group thousands', async () => {
  const file = await sharingModel();
  const editor = await editorOf(file);
  const setGap = (value) =>
    editor.apply({ op: 'set-property', elements: [named(file, 'A').id], set: 'Shared', name: 'Gap', value });
  setGap('0,24');
  expect(() => setGap('1,200')).toThrow('Write 1200 or 1.200');
  expect(() => setGap('1.200,5')).toThrow('no thousands separator');
  expect(valuesOf(file, 'A')['Shared.Gap']).toBe(0.24);
});
