import fc from 'fast-check';
import { expect, test } from 'vitest';
import { guidOf } from '../../model/elements';
import { openCase, openRecords } from '../../testing/files';
import { findNamed, nameElements } from './element-names';
import { buildOutline } from '../../model/outline';

test('any set of elements is found again by its names', async () => {
  const file = await openCase('structure-nested-aggregates');
  fc.assert(
    fc.property(fc.subarray([...buildOutline(file).ids]), (ids) => {
      const found = findNamed(file, nameElements(file, ids));
      expect([found.ids.toSorted(), found.missing]).toEqual([ids.toSorted(), []]);
    }),
  );
});

test('a whole branch takes one name', async () => {
  const file = await openCase('structure-nested-aggregates');
  expect(nameElements(file, buildOutline(file).ids)).toEqual([`${guidOf(file.ofClass('IfcProject')[0])}*`]);
});

test('the second holder of a GlobalId is not taken for the first', async () => {
  const wall = "IFCWALL('2zKeuRk0klHqUnIlCIlM3I',$,$,$,$,$,$,$,$);";
  const file = await openRecords(`#1=${wall}\n#2=${wall}`);
  expect(findNamed(file, [...nameElements(file, [2]), 'gone'])).toEqual({ ids: [2], missing: ['gone'] });
});
