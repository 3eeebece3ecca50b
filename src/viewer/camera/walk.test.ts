import { expect, test } from 'vitest';
import { boxes, sceneOf } from '../../testing/scenes';
import { EYE_HEIGHT, STANDING, Walk } from './walk';

const floor = {
  shape: boxes([
    [-20, -20, -0.2],
    [20, 20, 0],
  ]),
};
const wall = {
  shape: boxes([
    [-20, 3, 0],
    [20, 3.2, 3],
  ]),
};

/** A walker at the origin who faces north. */
function walkerAmong(things, canPass = () => false) {
  const { rig, stage } = sceneOf([floor, ...things], { position: [0, -10, 5], target: [0, 0, 0] });
  const walk = new Walk(rig, stage, canPass);
  walk.standAt([0, 0, 0]);
  return { walk, eye: () => rig.position() };
}

test('a wall stops the walker, who then slides along it', () => {
  const { walk, eye } = walkerAmong([wall]);
  walk.step(10, 0);
  expect(eye().y).toBeGreaterThan(2.5);
  walk.step(2, 2);
  expect(eye().y).toBeLessThan(2.9);
  expect(eye().x).toBeCloseTo(2);
});

test('a door lets the walker through', () => {
  const { walk, eye } = walkerAmong([wall], ({ id }) => id === 2);
  walk.step(10, 0);
  expect(eye().y).toBeCloseTo(10);
});

test('stairs are climbed and descended', () => {
  const treads = Array.from({ length: 10 }, (_, tread) => [
    [-1, 1 + tread * 0.28, 0],
    [1, 8, (tread + 1) * 0.18],
  ]);
  const { walk, eye } = walkerAmong([{ shape: boxes(...treads) }]);
  walk.step(6, 0);
  expect(eye().z).toBeCloseTo(1.8 + EYE_HEIGHT);
  walk.step(-6, 0);
  expect(eye().z).toBeCloseTo(EYE_HEIGHT);
});

test('a point on a wall puts the walker on the floor before it', () => {
  const { walk, eye } = walkerAmong([wall]);
  walk.standAt([5, 3, 2], [0, -1, 0]);
  expect(eye().toArray()).toEqual([5, 0, EYE_HEIGHT].map((value) => expect.closeTo(value, 1)));
});

test('the way made follows the time that a key is held', () => {
  const { walk, eye } = walkerAmong([]);
  walk.setInput({ ...STANDING, forward: 1 }, 1000);
  expect(walk.advance(1100)).toBe(true);
  walk.setInput(STANDING, 1200);
  expect(walk.advance(5000)).toBe(false);
  expect(eye().y).toBeCloseTo(0.4);
});
