import { expect, test } from 'vitest';
import { box } from '../../author/shapes';
import { findElements } from '../../query/run-query';
import { openFile } from '../../step/open-file';
import { buildModel } from '../../testing/build-model';
import { smallFlat } from '../../testing/small-flat';
import { entitySheet } from './entity-sheet';
import { measureLineOf } from './measure-text';
import { withSameRelated, withSameValue } from './same-value';
import { captionOf } from './what-it-is';

const file = await openFile(await smallFlat());
const named = (text) => findElements(file, `"${text}" not IfcOpeningElement not IfcPort`)[0];
const sheetOf = (entity, system = 'file') => entitySheet(entity, { maxItems: 10, system }).sections;
const summaryOf = (entity, system) =>
  Object.fromEntries(sheetOf(entity, system)[0].rows.map((row) => [row.name, measureLineOf(row)]));

test('a wall opens on its summary, and ends with its attributes, closed', () => {
  const wall = named('138157');
  expect(captionOf(wall, 'metric')).toBe('External wall, 300 mm, Ground floor');
  expect(summaryOf(wall, 'metric')).toEqual({
    Type: 'Cavity 300',
    Storey: 'Ground floor',
    'Doors, windows': 'Fixed:1000 x 1000:146885',
    External: 'Yes',
    'Load-bearing': 'Yes',
    'Fire rating': 'REI 60',
    Material: 'Brick 100 mm, Insulation 150 mm, Plaster 50 mm',
  });
  expect(sheetOf(wall).at(-1)).toMatchObject({ title: 'Attributes', minor: true });
});

test.each([
  ['146885', { 'In wall': 'Basic Wall:Exterior - Brick:138157' }],
  ['Feed', { System: 'Heating', 'Connected to': 'HK 1' }],
  ['Table', { Storey: 'Ground floor', Room: '1 Küche' }],
  ['Küche', { Contents: 'Table' }],
  ['Deck', { Kind: 'Roof' }],
  ['Level 2', { Elevation: '2.5 m', Contents: '2 slabs, 1 door' }],
])('the summary of %s says %j', (name, rows) => {
  expect(summaryOf(named(name))).toMatchObject(rows);
});

test('a general class is called after its type', () => {
  expect(captionOf(named('HK 1'), 'file')).toBe('Space heater, Ground floor');
});

test('constituents whose widths are quantities are layers', async () => {
  const built = await buildModel((model, { storey }) => {
    const widths = Object.entries({ Core: 0.2, Finish: 0.05 });
    const MaterialConstituents = widths.map(([Name]) =>
      model.add('IfcMaterialConstituent', { Name, Material: model.add('IfcMaterial', { Name: `${Name} stuff` }) }),
    );
    const Quantities = widths.map(([Name, LengthValue]) => {
      const HasQuantities = [model.add('IfcQuantityLength', { Name: 'Width', LengthValue })];
      return model.add('IfcPhysicalComplexQuantity', { Name, Discrimination: 'Layer', HasQuantities });
    });
    const material = model.add('IfcMaterialConstituentSet', { MaterialConstituents });
    const wall = model.product('IfcWall', { in: storey, material, body: box([1, 0.25, 1]) });
    model.relate('IfcRelDefinesByProperties', model.add('IfcElementQuantity', { Name: 'Qto', Quantities }), wall);
  });
  const { layers } = sheetOf(built.ofClass('IfcWall')[0])[0].rows.find(({ name }) => name === 'Material');
  expect(layers.map(({ share, thickness }) => [share, thickness])).toEqual([
    [0.8, '0.2 m'],
    [0.2, '0.05 m'],
  ]);
});

test('every row with a key and a value finds its own element again', async () => {
  const everything = findElements(file);
  const sources = [{ file, ids: everything.map(({ id }) => id) }];
  for (const element of everything) {
    const rows = sheetOf(element, 'imperial').flatMap((section) =>
      section.rows.filter(({ key, value }) => key && value),
    );
    for (const { key, value } of rows)
      expect(
        [...((await withSameValue(sources, { key, value, className: element.className })).get(0) ?? [])],
        key,
      ).toContain(element.id);
  }
  expect(await withSameRelated(named('Küche'), 'Container')).toEqual([named('Table').id]);
});
