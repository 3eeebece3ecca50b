import { expect, test } from 'vitest';
import { predefinedTypeInWords } from './class-words';

test.each([
  ['SOLIDWALL', 'IfcWallStandardCase', 'Solid wall'],
  ['BASESLAB', 'IfcSlab', 'Base slab'],
  ['RIGIDSEGMENT', 'IfcDuctSegment', 'Rigid segment'],
  ['STRIP_FOOTING', 'IfcFooting', 'Strip footing'],
  ['PARTITIONING', 'IfcWall', 'Partitioning'],
])('%s of an %s reads "%s"', (predefined, className, words) => {
  expect(predefinedTypeInWords(predefined, className)).toBe(words);
});
