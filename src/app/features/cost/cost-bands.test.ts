import { expect, test } from 'vitest';
import { costBands } from './cost-bands';

const bandsOf = (costs) => costBands(new Map(costs.entries())).map(({ least, most, ids }) => [least, most, ids.length]);

test('equal costs share a band, and one dear element does not flatten the rest', () => {
  expect(bandsOf([])).toEqual([]);
  expect(bandsOf([5, 9, 5.001])).toEqual([
    [5, 5, 2],
    [9, 9, 1],
  ]);
  const spread = bandsOf([...Array(13).keys(), 1e6]);
  expect([spread.length, spread[0], spread[6]]).toEqual([7, [0, 1, 2], [12, 1e6, 2]]);
});
