import fc from 'fast-check';
import { Vector3 } from 'three';
import { expect, test } from 'vitest';
import { dot, subtract } from '../../../../base/vector';
import { CameraRig, poseOf } from '../../../../viewer/camera/camera-rig';
import { cameraOfView, viewOfCamera } from './cameras';

const between = (min, max) => fc.double({ min, max, noNaN: true });
const SCENE = { min: [691_000, 5_334_000, 500], max: [691_040, 5_334_030, 512] };

function rigOf(view, width = 800) {
  const { projection, fieldOfView = 40 } = view;
  const rig = Object.assign(new CameraRig(), { width, height: 600, projection, fieldOfView });
  rig.setPose(poseOf(view));
  return rig;
}
const placeIn = (rig, point) => rig.projector()(new Vector3(...point));

test('a view that goes through BCF shows each point where it was', () => {
  const rigs = fc.record({
    yaw: between(-3, 3),
    pitch: fc.oneof(between(-1.5, 1.5), fc.constant(-Math.PI / 2)),
    distance: between(3, 300),
    fieldOfView: between(20, 100),
    projection: fc.constantFrom('perspective', 'orthographic'),
  });
  fc.assert(
    fc.property(rigs, (fields) => {
      const rig = Object.assign(new CameraRig(), fields, {
        width: 800,
        height: 600,
        target: new Vector3(...SCENE.min),
      });
      const again = rigOf(viewOfCamera(cameraOfView(rig.view(), 4 / 3, SCENE), 4 / 3, SCENE));
      const point = SCENE.min.map((value, axis) => value + 0.3 * (axis + 1));
      expect(placeIn(again, point)).toEqual({
        x: expect.closeTo(placeIn(rig, point).x, 2),
        y: expect.closeTo(placeIn(rig, point).y, 2),
      });
    }),
  );
});

test('the scale is the height of the view, and the field of view is vertical', () => {
  const pose = { position: [0, -10, 0], direction: [0, 2, 0], up: [0, 0, 1] };
  const topOf = (camera, height) => placeIn(rigOf(viewOfCamera({ ...pose, ...camera }, 4 / 3, null)), [0, 0, height]).y;
  expect(topOf({ kind: 'orthographic', height: 12 }, 6)).toBeCloseTo(0);
  expect(topOf({ kind: 'perspective', fieldOfView: 90 }, 10)).toBeCloseTo(0);
});

test('a narrow view keeps the sides of a wide camera', () => {
  const camera = {
    kind: 'orthographic',
    position: [0, -10, 0],
    direction: [0, 1, 0],
    up: [0, 0, 1],
    height: 10,
    aspectRatio: 2,
  };
  expect(placeIn(rigOf(viewOfCamera(camera, 0.5, null), 300), [10, 0, 0]).x).toBeCloseTo(300);
});

test('an orthographic camera is written outside the model, as other programs do not see behind it', () => {
  const view = { position: [691_020, 5_334_015, 506], target: [691_020, 5_334_016, 506], up: [0, 0, 1] };
  const { position, direction } = cameraOfView({ ...view, projection: 'orthographic', fieldOfView: 40 }, 1, SCENE);
  expect(dot(subtract(SCENE.min, position), direction)).toBeGreaterThan(0);
});
