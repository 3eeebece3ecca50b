import { Matrix4, Vector3 } from 'three';
import { expect, test } from 'vitest';
import { boxes, sceneModelOf } from '../../testing/scenes';
import { forEachBox, unionOf } from '../scene/boxes';
import { shownParts } from '../scene/extent';
import { CameraRig, HOME_ANGLES } from './camera-rig';
import { framing } from './framing';
import { homeView } from './home';

const block = (min, max) => ({ shape: boxes([min, max]) });
const homeOf = (things) => homeView(shownParts([sceneModelOf(things)]));
const widthOf = (things) => unionOf(homeOf(things).boxes).getSize(new Vector3()).x;
const houseAt = (x) => Array.from({ length: 6 }, (_, at) => block([x + at * 2, 0, 0], [x + at * 2 + 0.2, 10, 6]));

test('a house fills the view though its terrain is wide, and a small garden is shown whole', () => {
  expect(widthOf([...houseAt(0), block([-200, -200, -9], [200, 200, 0])])).toBeLessThan(13);
  expect(widthOf([...houseAt(0), block([-2, -2, -1], [12, 12, 0])])).toBe(14);
});

test('the long layers of a short road are not taken for ground', () => {
  const verges = Array.from({ length: 6 }, (_, at) => block([at * 8, 0, at], [at * 8 + 8, 1, at + 3]));
  expect(widthOf([...verges, block([0, 0, 0], [100, 12, 9])])).toBe(100);
});

test('a wide roof is not taken for ground', () => {
  expect(widthOf([...houseAt(0), block([-20, -20, 6], [20, 20, 7])])).toBe(40);
});

test('a long track, though one diagonal shape, is all in view with its near end many pixels wide', () => {
  const pieces = Array.from({ length: 1000 }, (_, at) => [
    [at, at / 2, 0],
    [at + 1, at / 2 + 3, 0.5],
  ]);
  const { boxes: framed, angles } = homeOf([{ shape: boxes(...pieces) }]);
  const rig = Object.assign(new CameraRig(), { width: 800, height: 600 });
  rig.setPose(framing(rig, framed, angles));
  const places = pieces.map(([corner]) => rig.projector()(new Vector3(...corner)));
  expect(places.every(({ x, y }) => x > 0 && x < 800 && y > 0 && y < 600)).toBe(true);
  expect(3 / rig.pixelSizeAt(rig.depthOf(new Vector3()))).toBeGreaterThan(20);
});

test('a straight diagonal rail of a few long triangles is framed by its own extent', () => {
  const { boxes: framed, angles } = homeOf([
    { ...block([0, 0, 0], [1000, 2, 1]), at: new Matrix4().makeRotationZ(0.6) },
  ]);
  expect(angles).not.toEqual(HOME_ANGLES);
  forEachBox(framed, ({ min, max }) => expect(min.distanceTo(max)).toBeLessThan(12));
});

test('a long hall, and two houses far apart, are no route', () => {
  expect(homeOf([block([0, 0, 0], [300, 60, 10])]).angles).toEqual(HOME_ANGLES);
  expect(homeOf([...houseAt(0), ...houseAt(400)]).angles).toEqual(HOME_ANGLES);
});
