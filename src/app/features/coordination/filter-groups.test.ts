import { expect, test } from 'vitest';
import { filterGroups } from './filter-groups';

const entry = (title, ...cells) => ({ key: title, title, detail: '', elements: [], cells });
const groups = [
  { key: 'a', title: 'Fire rating', unlisted: 7, entries: [entry('Küche wall', 'REI 30'), entry('Hall door', 42)] },
  { key: 'b', title: 'Names', entries: [entry('Hall wall')] },
];
const found = (search) =>
  filterGroups(groups, search).map(({ entries, unlisted = 0 }) => [...entries.map(({ key }) => key), unlisted]);

test.each([
  [
    'hall',
    [
      ['Hall door', 0],
      ['Hall wall', 0],
    ],
  ],
  ['fire', [['Küche wall', 'Hall door', 7]]],
  ['WALL fire', [['Küche wall', 0]]],
  ['kuche', [['Küche wall', 0]]],
  ['42', [['Hall door', 0]]],
  ['names door', []],
])('"%s" keeps the entries that hold each word', (search, expected) => expect(found(search)).toEqual(expected));
