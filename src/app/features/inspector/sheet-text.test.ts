import { expect, test } from 'vitest';
import { section } from '../../../panels/inspector/sheet';
import { filterSections, sectionText } from './sheet-text';

const sizes = section('Sizes', [
  { name: 'Offset', text: '-20', unit: 'mm' },
  { name: 'Note', text: '=1+1\tand\nmore' },
]);

test('a copied set pastes as text cells and numbers', () => {
  expect(sectionText(sizes)).toBe("Sizes\nOffset\t-20\tmm\nNote\t'=1+1 and more");
});

test('the filter looks at titles, names and values', () => {
  const names = (filter) => filterSections([sizes], filter).flatMap(({ rows }) => rows.map(({ name }) => name));
  expect([names('size'), names('sizes MM'), names('note 20')]).toEqual([['Offset', 'Note'], ['Offset'], []]);
});
