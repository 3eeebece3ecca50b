import fc from 'fast-check';
import { expect, test } from 'vitest';
import { namesIn, openWings } from '../../testing/two-wings';
import { search } from './search';
import { suggest } from './suggest';

const files = await openWings();
const found = async (text) => namesIn(files, (await search(files, text)).ids.entries()).sort();
const DOOR = 'Leaf 36" (left)';

test.each([
  ['gab', ['Gable']],
  ['cavity', ['Front']],
  ['walls', ['=1+2', 'Annex', 'Front', 'Gable']],
  ['external walls on the ground floor', ['Annex', 'Front']],
  ['walls level 2', ['Gable']],
  ['brick', ['Annex', 'Front', 'Gable']],
  ['stair flights', ['Run 1', 'Run 2']],
  ['doors and rooms', ['Hall', DOOR]],
  ['doors, rooms and stairs', ['Hall', DOOR, 'Main']],
  ['IfcSpace or doors', ['Hall', DOOR]],
  ['FireRating=EI30 not walls', [DOOR]],
  ['walls with FireRating=EI60', ['=1+2']],
  [DOOR, [DOOR]],
  ['=1+2', ['=1+2']],
  ['submarines', []],
])('%s finds %j', async (text, names) => {
  expect(await found(text)).toEqual(names);
});

test('a reading of plain words is shown, and is a query that finds the same', async () => {
  const { readAs } = await search(files, 'external walls on the ground floor');
  expect(readAs).toBe('IsExternal=true IfcWall storey="Ground floor"');
  expect(await found(readAs)).toEqual(['Annex', 'Front']);
});

test('words that are in a name find it, and their other meaning is offered', async () => {
  expect(await found('level 2')).toEqual(['Level 2']);
  expect((await search(files, 'level 2')).alternative).toEqual({ query: 'storey="Level 2"', count: 2 });
  expect((await search(files, 'IfcWall')).alternative).toBeUndefined();
});

test.each([
  ['Width>220mm', ['=1+2', 'Annex']],
  ['Width>=0.25m', ['=1+2', 'Annex']],
  ['Width<=100MM', ['Gable']],
  ['Width=20~25cm', ['Annex', 'Front']],
  ['Width=100;250mm', ['Annex', 'Gable']],
  ['IfcWall Width!=250mm', ['=1+2', 'Front', 'Gable']],
  ['Width>9.9in', ['=1+2']],
  ['NetVolume<1000l', ['Gable']],
  ['NetVolume=1.5m³', ['=1+2']],
])('%s converts the values of each model', async (text, names) => {
  expect(await found(text)).toEqual(names);
  expect((await search(files, text)).doubt).toBeUndefined();
});

test('a unit of another kind matches nothing, and the values are named', async () => {
  const { ids, doubt } = await search(files, 'NetVolume>1mm');
  expect([ids.flat(), doubt.message]).toEqual([[], expect.stringContaining('2 m³, 1.5 m³, 0.9 m³')]);
});

test('a bare number is in the units of each file, and a remark says so where they differ', async () => {
  expect(await found('Width>0.28')).toEqual(['=1+2', 'Annex']);
  expect((await search(files, 'IfcWall Width>0.28')).doubt).toMatchObject({
    message: expect.stringContaining('Width in m and mm'),
    start: 8,
  });
  expect((await search(files, 'NetVolume>1')).doubt).toBeUndefined();
});

test.each([
  ['IfcWall (Width>1', 'fault', '('],
  ['IfcWall Width>wide', 'fault', 'Width>wide'],
  ['IfcWall Widht!=1', 'doubt', 'Widht!=1'],
  ['IfcDoor or Widht=1', 'doubt', 'Widht=1'],
])('in %s the %s points at %s', async (text, kind, place) => {
  const { start, end } = (await search(files, text))[kind];
  expect(text.slice(start, end)).toBe(place);
});

const offered = async (text, caret = text.length) =>
  (await suggest(files, text, caret)).map((one) => text.slice(0, one.start) + one.text + text.slice(one.end));

test('suggestions complete classes, names, keys and values from all models', async () => {
  expect(await offered('not wal')).toContain('not IfcWall ');
  expect(await offered('grou')).toContain('storey="Ground floor" ');
  expect(await offered('fire IfcDoor', 4)).toContain('Pset_DoorCommon.FireRating= IfcDoor');
  expect(await offered('storey="Lev')).toEqual(['storey="Level 2" ']);
  expect(await suggest(files, 'FireRating=', 11)).toMatchObject([
    { label: 'EI30', count: 3 },
    { label: 'EI60', count: 1 },
  ]);
  expect(await offered('NetVolume=')).toEqual(['NetVolume=0.9 ', 'NetVolume=1.5 ', 'NetVolume=2 ']);
  expect(await offered('Width=2')).toEqual(['Width=0.2m ', 'Width=250mm ']);
});

test('any text gives a result or a fault inside it, and any reading is a sound query', async () => {
  const pieces = [
    'walls',
    'the',
    'and',
    'or',
    'not',
    'Width',
    '=',
    '>',
    '2mm',
    'without',
    'no',
    '#9',
    'Kuche',
    '(',
    ')',
    '"',
    ',',
    ' ',
    ' ',
    'brick',
  ];
  await fc.assert(
    fc.asyncProperty(fc.string({ unit: fc.constantFrom(...pieces), maxLength: 9 }), async (text) => {
      const { fault, readAs, ids } = await search(files, text);
      if (fault) expect(text.slice(fault.start, fault.end)).not.toBe('');
      if (readAs) expect(await search(files, readAs)).toMatchObject({ ids });
      for (const { end } of await suggest(files, text, text.length)) expect(end).toBeLessThanOrEqual(text.length);
    }),
    { numRuns: 400 },
  );
});
