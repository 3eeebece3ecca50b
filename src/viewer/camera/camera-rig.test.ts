import fc from 'fast-check';
import { Vector3 } from 'three';
import { expect, test } from 'vitest';
import { CameraRig, poseOf } from './camera-rig';
import { FILL, framing, isInFreeArea } from './framing';

const between = (min, max) => fc.double({ min, max, noNaN: true });
const rigs = fc
  .record({
    yaw: between(-3, 3),
    pitch: fc.oneof(between(-1.5, 1.5), fc.constantFrom(-Math.PI / 2, Math.PI / 2)),
    distance: between(1, 1000),
    projection: fc.constantFrom('perspective', 'orthographic'),
    target: fc.constantFrom(0, 6e6).map((far) => new Vector3(far, far, 10)),
  })
  .map((pose) => Object.assign(new CameraRig(), pose, { width: 800, height: 600 }));
const places = fc.record({ x: between(0, 800), y: between(0, 600) });
const near = ({ x, y }) => ({ x: expect.closeTo(x, 2), y: expect.closeTo(y, 2) });

test('the point under the pointer stays there through a turn and a zoom, and follows a pan', () => {
  fc.assert(
    fc.property(rigs, places, between(-2, 2), between(-2, 2), between(0.2, 5), (rig, place, yaw, pitch, factor) => {
      const anchor = rig.pointAt(place).addScaledVector(rig.rayThrough(place).direction, rig.distance / 3);
      rig.orbit(yaw, pitch, anchor);
      expect(rig.projector()(anchor)).toEqual(near(place));
      const pixel = rig.pixelSizeAt(rig.depthOf(anchor));
      rig.zoom(factor, anchor);
      expect(rig.projector()(anchor)).toEqual(near(place));
      expect(rig.pixelSizeAt(rig.depthOf(anchor)) / pixel).toBeCloseTo(factor, 5);
      rig.pan(30, -20, anchor);
      expect(rig.projector()(anchor)).toEqual(near({ x: place.x + 30, y: place.y - 20 }));
    }),
  );
});

test('a view gives back its pose, with the heading of a plan too', () => {
  fc.assert(
    fc.property(rigs, (rig) => {
      const { yaw, pitch, distance } = poseOf(rig.view());
      expect([yaw, pitch, distance]).toEqual(
        [rig.yaw, rig.pitch, rig.distance].map((value) => expect.closeTo(value, 5)),
      );
    }),
  );
});

test('a framed box lies in the free area of the view, and fills it one way', () => {
  const sizes = fc.tuple(between(0.1, 200), between(0.1, 200), between(0.1, 50));
  const insets = fc.record({
    left: between(0, 500),
    top: between(0, 350),
    right: between(0, 90),
    bottom: between(0, 90),
  });
  fc.assert(
    fc.property(rigs, sizes, insets, (rig, size, { left, top, right, bottom }) => {
      const min = rig.target.toArray();
      const max = min.map((value, axis) => value + size[axis]);
      const box = Float64Array.of(...min, ...max);
      rig.freeArea = { left, top, right, bottom };
      rig.setPose(framing(rig, box, rig));
      const reaches = Array.from({ length: 8 }, (_, corner) => {
        const { x, y } = rig.projector()(
          new Vector3(...min.map((least, axis) => (corner & (1 << axis) ? max[axis] : least))),
        );
        const shares = [(x - left) / (800 - left - right), (y - top) / (600 - top - bottom)];
        return Math.max(...shares.map((share) => Math.abs(share * 2 - 1)));
      });
      expect(Math.max(...reaches)).toBeCloseTo(FILL, 3);
      expect(isInFreeArea(rig, box, rig)).toBe(true);
      expect(isInFreeArea(rig, box, framing(rig, box, rig, 1.05))).toBe(false);
    }),
  );
});
