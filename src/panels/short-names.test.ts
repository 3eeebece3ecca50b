import fc from 'fast-check';
import { expect, test } from 'vitest';
import { shortNames } from './short-names';

const cut = (kind, ...names) =>
  shortNames(names.map((name, at) => ({ id: at + 1, name, kind }))).map(({ lead, rest, number }) => [
    lead,
    rest,
    number,
  ]);

test("Revit's names lose what they repeat, and keep their number only where it tells them apart", () => {
  expect(cut('Wall', 'Basic Wall:Brick:138157', 'Basic Wall:Brick:138237', 'Basic Wall:Stud:138584')).toEqual([
    ['', 'Brick', '138157'],
    ['', 'Brick', '138237'],
    ['', 'Stud', ''],
  ]);
  expect(cut('Window', 'M_Fixed:800 x 600:800 x 600:146885')).toEqual([['', 'Fixed · 800 x 600', '']]);
  expect(cut('Wall', 'Basic Wall:200mm:138157')).toEqual([['', 'Basic Wall · 200mm', '']]);
});

test('a long start that neighbours share gives way to what differs', () => {
  expect(cut('Wall', 'Aussenwand Nord 01', 'Aussenwand Süd 01', 'W 1', 'W 2')).toEqual([
    ['Aussenwand ', 'Nord 01', ''],
    ['Aussenwand ', 'Süd 01', ''],
    ['', 'W 1', ''],
    ['', 'W 2', ''],
  ]);
});

test('with no name, the class in words stands in', () => {
  expect(cut('Building', '')).toEqual([['', 'Building', '']]);
  expect(cut('Beam', '', '').map((parts) => parts.join(''))).toEqual(['Beam#1', 'Beam#2']);
});

test('no row is blank, and rows of different names never read alike', () => {
  const name = fc.string({ unit: fc.constantFrom('Long shared start', ' ', ':', '-', 'a', 'b', '7'), maxLength: 6 });
  fc.assert(
    fc.property(fc.uniqueArray(name, { maxLength: 8 }), (names) => {
      const rows = cut('Wall', ...names);
      expect(rows.filter(([, rest]) => rest === '')).toEqual([]);
      expect(new Set(rows.map((parts) => parts.join('\n'))).size).toBe(names.length);
    }),
    { seed: 15 },
  );
});
