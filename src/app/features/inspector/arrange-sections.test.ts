import { expect, test } from 'vitest';
import { SheetComparison } from '../../../panels/inspector/comparison';
import { entitySheet } from '../../../panels/inspector/entity-sheet';
import { findElements } from '../../../query/run-query';
import { openFile } from '../../../step/open-file';
import { smallFlat } from '../../../testing/small-flat';
import { pinnedSection } from './arrange-sections';

const file = await openFile(await smallFlat());

function pinned(query, key) {
  const comparison = new SheetComparison('file');
  for (const element of findElements(file, query))
    comparison.add(entitySheet(element, { maxItems: 10, system: 'file' }));
  const [{ rows }] = pinnedSection(comparison.result().sections, [key]);
  return rows.map(({ text, varies, note }) => [varies ?? text, note].filter(Boolean).join(' in '));
}

test('a pinned storey holds for elements in rooms and in the storey alike', () => {
  expect(pinned('IfcWall or IfcFurniture', 'storey')).toEqual(['Ground floor']);
});

test('a pinned property shows each common set that a selection has it in', () => {
  expect(pinned('IfcWall or IfcDoor', 'Pset_WallCommon.FireRating').sort()).toEqual([
    'EI 30, on 1 of 4 in Pset_DoorCommon',
    'REI 60, on 2 of 4 in Pset_WallCommon',
  ]);
});

test('a pinned property that is missing is an empty row', () => {
  expect(pinned('IfcSlab', 'Pset_WallCommon.FireRating')).toEqual(['']);
});
