import { expect, test } from 'vitest';
import { guidOf } from '../../model/elements';
import { openFile } from '../../step/open-file';
import { smallFlat } from '../../testing/small-flat';
import { findElements } from '../run-query';
import { search } from './search';

const file = await openFile(await smallFlat());
const ask = (text) => search([file], text);
const shortName = (element) => element.text('Name').split(':').at(-1);
const found = async (text) =>
  file
    .entities((await ask(text)).ids[0])
    .map(shortName)
    .sort();
const [RATED, UNRATED] = [['138157', '138237'], ['138584']];
const walls = file.ofClass('IfcWall');

test.each([
  ['FireRating=REI 60', RATED],
  ['fire rating = rei60', RATED],
  ['FireRating=REI 60 walls', RATED],
  ['walls FireRating!=REI 60', UNRATED],
  ['walls Length>4500 mm', ['138157']],
  ['storey=Level 2 slabs', ['Canopy', 'Deck']],
  ['doors "Level 2"', ['Hatch']],
  ['Kuche', ['1']],
  ['kueche', ['1']],
  ['roof', ['Deck']],
  ['roofs and doors', ['Deck', 'Hatch']],
  ['radiators', ['HK 1']],
  ['tables', ['Table']],
  ['walls without FireRating', UNRATED],
  ['walls with no fire rating', UNRATED],
  ['walls that have no material', UNRATED],
  ['walls without insulation', UNRATED],
  ['walls without FireRating=REI 60', UNRATED],
  ['walls with a fire rating', RATED],
])('%s finds %j, and so does the query that it is read as', async (text, names) => {
  expect(await found(text)).toEqual(names);
  const { readAs, doubt } = await ask(text);
  expect(findElements(file, readAs).map(shortName).sort()).toEqual(names);
  expect(doubt).toBeUndefined();
});

test.each(['Kuche', 'roof', 'radiators', 'FireRating=REI 60', `#${walls[0].id}`])(
  'as a query for programs, %s still finds nothing',
  (text) => expect(findElements(file, text)).toEqual([]),
);

test('where nothing has a property, everything lacks it, and a remark says so', async () => {
  expect(await found('walls without AcousticRating')).toEqual([...RATED, ...UNRATED]);
  expect((await ask('walls without AcousticRating')).doubt.message).toContain('"AcousticRating"');
});

test.each([' ', ', ', ';', '\n', '', '", "'])('GlobalIds with %j between them are a list', async (separator) => {
  expect(await found(walls.slice(0, 2).map(guidOf).join(separator))).toEqual(RATED);
});

test('a list says which of its members were not found', async () => {
  const { ids, doubt } = await ask(`#${walls[0].id} 0000000000000000000000 ${guidOf(walls[1])}`);
  expect(ids).toEqual([[walls[0].id, walls[1].id]]);
  expect(doubt.message).toBe('No element was found for 1 of the 3: 0000000000000000000000');
});

test('a record number finds an element, and offers any other record', async () => {
  expect(await found(`#${walls[2].id}`)).toEqual(UNRATED);
  expect(await found(`walls #${walls[2].id}`)).toEqual(UNRATED);
  const [{ id }] = file.ofClass('IfcMaterial');
  expect((await ask(`#${id}`)).doubt).toMatchObject({
    message: expect.stringContaining('IfcMaterial'),
    record: { file: 0, id },
  });
});

test.each([
  ['purple doors', 'purple', '“purple” was not understood'],
  ['doors "Level 9"', '"Level 9"', '“Level 9” was not understood'],
  ['rooms without windows', 'without', '“without” was not understood'],
  ['external ramps', 'ramps', 'The open models have no ramps'],
  ['walls FireRating=F90', 'FireRating=F90', 'The values of FireRating: REI 60, EI 30'],
  ['windows on level 2', '', 'There are 1 for windows, 4 for level 2'],
])('%s finds nothing, and points at %j', async (text, place, message) => {
  const { ids, doubt } = await ask(text);
  expect([ids[0], text.slice(doubt.start, doubt.end), doubt.message]).toEqual([
    [],
    place,
    expect.stringContaining(message),
  ]);
});

test.each([
  ['Fixed', '1 opening', 'IfcWindow', ['IfcOpeningElement']],
  ['Feed', '2 ports', 'IfcPipeSegment', ['IfcDistributionPort', 'IfcDistributionPort']],
])('%s does not count %s, and offers them', async (text, left, kept, others) => {
  const classesOf = ({ ids }) => ids[0].map((id) => file.classOf(id));
  const result = await ask(text);
  expect([classesOf(result), result.leftOut.text]).toEqual([[kept], left]);
  expect(classesOf(await ask(result.leftOut.query))).toEqual(others);
});
