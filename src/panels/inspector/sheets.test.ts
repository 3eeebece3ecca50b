import { expect, test } from 'vitest';
import { openCase } from '../../testing/files';
import { SheetComparison } from './comparison';
import { entitySheet } from './entity-sheet';
import { fileSheet } from './file-sheet';
import { rawSheet } from './raw-sheet';
import { linkRow, section } from './sheet';
import { unitKindLabel } from './unit-kind';

const rowOf = ({ sections }, title, name) =>
  sections.find((each) => each.title === title).rows.find((row) => row.name === name);
const file = await openCase('props-type-override-ifc4');
const walls = file.ofClass('IfcWall');

test("marks the type's values, and shows what an override hides", () => {
  const sheet = entitySheet(walls[0], { maxItems: 10, system: 'file' });
  expect(rowOf(sheet, 'Pset_WallCommon', 'FireRating')).toMatchObject({
    text: 'EI90',
    overrides: 'EI30',
    fromType: false,
  });
  expect(rowOf(sheet, 'Pset_WallCommon', 'LoadBearing')).toMatchObject({ text: 'True', fromType: true });
  expect(sheet.sections.find(({ title }) => title === 'Supply').fromType).toBe(true);
  expect(rowOf(sheet, 'Relations', 'Type').links).toMatchObject([{ class: 'IfcWallType' }]);
});

test('a long list is cut and says how long it is', () => {
  const row = rowOf(
    entitySheet(file.ofClass('IfcWallType')[0], { maxItems: 1, system: 'file' }),
    'Relations',
    'Occurrences',
  );
  expect([row.links.length, row.total]).toEqual([1, 2]);
});

test('several elements show what they share and what varies', () => {
  const comparison = new SheetComparison('file');
  for (const wall of walls) comparison.add(entitySheet(wall, { maxItems: 10, system: 'file' }));
  const sheet = comparison.result();
  expect(rowOf(sheet, 'Supply', 'Article').text).toBe('K-17');
  expect(rowOf(sheet, 'Pset_WallCommon', 'FireRating')).toMatchObject({ text: 'Varies', varies: 'EI90 | EI30' });
});

test('the raw view finds referrers that the schema has no inverse for', () => {
  const axes = walls[0].ref('ObjectPlacement').ref('RelativePlacement');
  const sheet = rawSheet(axes, 10);
  expect(sheet.record).toMatch(new RegExp(`^#${axes.id}=IFCAXIS2PLACEMENT3D`));
  expect(rowOf(sheet, 'Referred to by', 'IfcLocalPlacement').links.map(({ id }) => id)).toContain(
    walls[0].ref('ObjectPlacement').id,
  );
});

test('the file sheet gives schema, units and counts', () => {
  const sheet = fileSheet(file);
  expect(
    [rowOf(sheet, 'File', 'Schema'), rowOf(sheet, 'Units', 'Length'), rowOf(sheet, 'Elements by class', 'IfcWall')].map(
      ({ text }) => text,
    ),
  ).toEqual(['IFC4', 'm', '2']);
});

test.each([
  'Plane angle',
  'Heating value',
  'Ion concentration',
  'Mass per length',
  'Modulus of linear subgrade reaction',
  'Area',
])('a kind of unit reads as words: %s', (label) =>
  expect(unitKindLabel(label.replaceAll(' ', '').toLowerCase())).toBe(label),
);

test('long lists that start alike but differ in length are not called the same', () => {
  const comparison = new SheetComparison('file');
  for (const total of [60, 70])
    comparison.add({
      sections: [section('Relations', [linkRow('Parts', [{ id: 1, class: 'IfcWall', name: 'A' }], total)])],
    });
  expect(rowOf(comparison.result(), 'Relations', 'Parts').varies).toBe('2 values');
});
