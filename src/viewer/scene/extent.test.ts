import { expect, test } from 'vitest';
import { boxes, sceneModelOf, sceneShapeOf } from '../../testing/scenes';
import { unionOf } from './boxes';
import { shownParts } from './extent';

const cube = boxes([
  [0, 0, 0],
  [1, 1, 1],
]);
const cubesAt = (...xs) => xs.map((x) => ({ shape: cube, at: [x, 0, 0] }));
const spanOf = (model) => {
  const { min, max } = unionOf(shownParts([model]).boxes);
  return [min.x, max.x];
};

test('a stray element is left out, at either end', () => {
  expect(spanOf(sceneModelOf(cubesAt(0, 2, 4, 6, 5e5)))).toEqual([0, 7]);
  expect(spanOf(sceneModelOf(cubesAt(0, 5e5, 5e5 + 2, 5e5 + 4)))).toEqual([5e5, 5e5 + 5]);
});

test('a marker near by is left out, but not a second building', () => {
  const house = cubesAt(...Array.from({ length: 100 }, (_, at) => at / 10));
  expect(spanOf(sceneModelOf([...house, ...cubesAt(30)]))).toEqual([0, 10.9]);
  expect(spanOf(sceneModelOf([...house, ...cubesAt(30, 30, 30, 31, 31, 31)]))).toEqual([0, 32]);
});

test('a railway is kept whole, though most of its parts are in one station', () => {
  const station = cubesAt(...Array.from({ length: 500 }, (_, at) => at / 10));
  const track = Array.from({ length: 20 }, (_, at) => ({
    shape: boxes([
      [0, 0, 0],
      [1000, 1, 1],
    ]),
    at: [at * 1000, 0, 0],
  }));
  expect(spanOf(sceneModelOf([...station, ...track]))).toEqual([0, 20_000]);
});

test('hidden and ghosted elements do not count, and lines only when alone', () => {
  const model = sceneModelOf([
    ...cubesAt(0, 2, 4),
    {
      shape: sceneShapeOf(
        'lines',
        [
          [-9, 0, 0],
          [9, 0, 0],
        ],
        [0, 1],
      ),
    },
  ]);
  model.states.setFlag('hidden', [1]);
  model.states.setFlag('ghosted', [3]);
  expect(spanOf(model)).toEqual([2, 3]);
  model.states.setFlag('hidden', [1, 2]);
  expect(spanOf(model)).toEqual([-9, 9]);
});

test('a part at no finite place is dropped', () => {
  expect(spanOf(sceneModelOf(cubesAt(0, NaN, Infinity)))).toEqual([0, 1]);
});
