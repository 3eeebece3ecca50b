import { expect, test } from 'vitest';
import { boxes, sceneOf } from '../../testing/scenes';
import { findSight } from './sight';

const block = (min, max, color) => ({ shape: boxes([min, max]), color });
const OUTSIDE = { position: [20, -30, 18], target: [4, 4, 1] };
const FIRST = [{ model: 1, id: 1 }];
/** A closed room of 8 by 8 by 3 m. */
const room = (color) => [
  block([0, 0, -0.2], [8, 8, 0], color),
  block([0, 0, 3], [8, 8, 3.2], color),
  block([-0.2, 0, 0], [0, 8, 3], color),
  block([8, 0, 0], [8.2, 8, 3], color),
  block([0, -0.2, 0], [8, 0, 3], color),
  block([0, 8, 0], [8, 8.2, 3], color),
];

function lookAtFirst(things, view = OUTSIDE, options = {}) {
  const { stage, rig, probe } = sceneOf(things, view);
  const before = rig.pose();
  const { pose, isClear } = findSight(stage, rig, FIRST, options);
  rig.setPose(pose);
  const hasTurned = pose.yaw !== before.yaw || pose.pitch !== before.pitch;
  return { isClear, hasTurned, seen: probe.pick({ x: 400, y: 300 })?.id };
}

test.each([
  ['a table in the middle', [3.5, 3.5, 0], [4.5, 4.5, 0.8]],
  ['a radiator behind the nearest wall', [3, 0.05, 0.3], [4.2, 0.15, 0.9]],
  ['a lamp under the ceiling', [3.5, 3.5, 2.95], [4.1, 4.1, 3]],
])('the camera goes into the room for %s', (_, min, max) => {
  expect(lookAtFirst([block(min, max), ...room()])).toMatchObject({ isClear: true, seen: 1 });
});

test('the camera goes round to the far side of the building', () => {
  const sign = block([2, 8.2, 1], [6, 8.3, 2]);
  expect(lookAtFirst([sign, ...room()])).toEqual({ isClear: true, hasTurned: true, seen: 1 });
});

test('it keeps its side for what is in sight, also through glass', () => {
  const sign = block([2, -0.3, 1], [6, -0.2, 2]);
  expect(lookAtFirst([sign, ...room()])).toEqual({ isClear: true, hasTurned: false, seen: 1 });
  const machine = block([1, 1, 0], [7, 7, 2]);
  expect(lookAtFirst([machine, ...room([1, 1, 1, 0.3])])).toMatchObject({ isClear: true, hasTurned: false });
});

test('it does not look at a plate edge on', () => {
  const view = { position: [0, -30, 1], target: [0, 0, 1] };
  expect(lookAtFirst([block([0, 0, 0], [0.01, 2, 2])], view)).toEqual({ isClear: true, hasTurned: true, seen: 1 });
});

test('it says so when no place will do', () => {
  const pipeInWall = block([1, -0.12, 1], [3, -0.08, 1.04]);
  expect(lookAtFirst([pipeInWall, ...room()]).isClear).toBe(false);
  const table = block([3.5, 3.5, 0], [4.5, 4.5, 0.8]);
  expect(lookAtFirst([table, ...room()], { ...OUTSIDE, projection: 'orthographic' }).isClear).toBe(false);
});

test('it does not go into a thick wall for what lies in it', () => {
  expect(lookAtFirst([block([4, 4, 4], [4.1, 4.1, 5]), block([0, 0, 0], [9, 9, 9])]).isClear).toBe(false);
});

test('a focus on a long element is looked at from near by', () => {
  const duct = block([-20, 3.8, 1.3], [28, 4.2, 1.7]);
  const focus = { min: [3.8, 3.8, 1.3], max: [4.2, 4.2, 1.7] };
  const { stage, rig } = sceneOf([duct, ...room()], OUTSIDE);
  const { pose, isClear } = findSight(stage, rig, FIRST, { focus });
  expect([isClear, pose.distance < 4]).toEqual([true, true]);
});
