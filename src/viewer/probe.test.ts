import fc from 'fast-check';
import { Matrix4 } from 'three';
import { describe, expect, test } from 'vitest';
import { boxes, sceneOf, sceneShapeOf } from '../testing/scenes';
import { Capping } from './section/capping';

const near = (point, digits = 5) => point.map((value) => expect.closeTo(value, digits));
const beside = ({ x, y }, by) => ({ x: x + by, y: y + by });
const wall = {
  shape: boxes([
    [0, 0, 0],
    [4, 0.2, 2.5],
  ]),
};
const wallBehind = { ...wall, at: [0, 2, 0] };

describe.each(['perspective', 'orthographic'])('in a %s view', (projection) => {
  const front = { position: [2, -10, 1.25], target: [2, 0, 1.25], projection };
  const above = { position: [5, -6, 8], target: [2, 0, 1], projection };

  test('a pick gives the point aimed at, also on a mirrored part 5000 km out', () => {
    const share = fc.double({ min: 0.01, max: 0.99, noNaN: true });
    const far = 5e6;
    const at = new Matrix4().makeScale(-1, 1, 1).setPosition(far + 4, far, 0);
    const { probe } = sceneOf([{ ...wall, at }], {
      position: [far + 5, far - 6, 8],
      target: [far + 2, far, 1],
      projection,
    });
    fc.assert(
      fc.property(share, share, (x, z) => {
        const point = [far + x * 4, far, z * 2.5];
        expect(probe.pick(probe.placeOf(point))).toEqual({
          model: 1,
          id: 1,
          point: near(point),
          normal: near([0, -1, 0]),
          isCap: false,
        });
      }),
    );
  });

  test('a pick passes through what is hidden, ghosted or cut away', () => {
    const { probe, model, stage } = sceneOf([wall, wallBehind], front);
    const picked = () => probe.pick({ x: 400, y: 300 })?.id;
    expect(picked()).toBe(1);
    model.states.setFlag('hidden', [1]);
    expect(picked()).toBe(2);
    model.states.setFlag('hidden', []);
    model.states.setIsolated([2], 'ghosted');
    expect(picked()).toBe(2);
    model.states.setIsolated([], 'ghosted');
    expect(picked()).toBe(1);
    model.states.setIsolated(null, 'hidden');
    stage.planes = [{ normal: [0, -1, 0], offset: -1 }];
    expect(picked()).toBe(2);
  });

  test('curves and points are picked from a few pixels away, unless covered or switched off', () => {
    const line = (y) => ({
      shape: sceneShapeOf(
        'lines',
        [
          [-1, y, 1],
          [5, y, 1],
        ],
        [0, 1],
      ),
    });
    const { probe, model } = sceneOf(
      [wall, line(-1), { shape: sceneShapeOf('points', [[6, 0, 2]], [0]) }, { ...line(1), at: [0, 0, 1] }],
      front,
    );
    const picked = (point, by) => probe.pick(beside(probe.placeOf(point), by))?.id;
    expect([picked([2, -1, 1], 2), picked([2, -1, 1], 4), picked([6, 0, 2], 3), picked([2, 1, 2], 0)]).toEqual([
      2, 1, 3, 1,
    ]);
    model.linesVisible = false;
    expect([picked([2, -1, 1], 0), picked([6, 0, 2], 0)]).toEqual([1, undefined]);
  });

  test('a solid wins over a line just behind its face, and over a grid', () => {
    const line = (y, z) => ({
      shape: sceneShapeOf(
        'lines',
        [
          [-1, y, z],
          [5, y, z],
        ],
        [0, 1],
      ),
    });
    const { probe, model } = sceneOf([wall, line(0.02, 1), line(0, 1.5), line(-1, 2)], front);
    model.setLettering({ axes: [{ grid: 4, tag: 'A', points: [] }], texts: [] });
    const picked = (...point) => probe.pick(probe.placeOf(point))?.id;
    expect([picked(2, 0.02, 1), picked(2, 0, 1.5), picked(2, -1, 2), picked(4.8, -1, 2)]).toEqual([1, 3, 1, 4]);
  });

  test.each([
    ['vertex', [0, 0, 0], 5],
    ['midpoint', [2, 0, 0], 4],
    ['edge', [1, 0, 0], 0],
    ['face', [1, 0, 1], 0],
  ])('the pointer snaps to a %s', (kind, point, by) => {
    const { probe } = sceneOf([wall], above);
    expect(probe.snap(beside(probe.placeOf(point), by))).toMatchObject({ id: 1, kind, point: near(point) });
  });

  test('a corner out of sight is not snapped to', () => {
    const { probe } = sceneOf(
      [
        wall,
        {
          shape: boxes([
            [1, 0.05, 1],
            [2, 0.1, 2],
          ]),
        },
      ],
      front,
    );
    expect(probe.snap(probe.placeOf([1, 0.05, 1]))).toMatchObject({ id: 1, kind: 'face' });
  });

  test('a cut gives new corners and faces, and takes away the old', () => {
    const { probe, stage } = sceneOf(
      [
        {
          shape: boxes([
            [0, 0, 0],
            [4, 2, 3],
          ]),
        },
      ],
      above,
    );
    stage.planes = [
      { normal: [0, 0, 1], offset: 1 },
      { normal: [1, 0, 0], offset: 3 },
    ];
    new Capping(stage).advance(Infinity);
    const snapped = (point, by) => probe.snap(beside(probe.placeOf(point), by));
    expect(snapped([3, 0, 1], 3)).toMatchObject({ kind: 'vertex', point: near([3, 0, 1]) });
    expect(snapped([1, 1, 1], 0)).toMatchObject({ kind: 'face', point: near([1, 1, 1]) });
    expect(snapped([0, 2, 3], 0)).toBeNull();
  });
});

test('a shape with very many triangles is picked through its tree', () => {
  const cubes = Array.from({ length: 2000 }, (_, at) => [
    [at * 2, 0, 0],
    [at * 2 + 1, 1, 1],
  ]);
  const { probe } = sceneOf([{ shape: boxes(...cubes) }], { position: [100.4, -5, 0.5], target: [100.4, 0, 0.5] });
  expect(probe.pick({ x: 400, y: 300 }).point).toEqual(near([100.4, 0, 0.5]));
});

test('in a plan, of two corners one above the other the upper is snapped to', () => {
  const view = { position: [1, 0.5, 9], target: [1, 0.5, 0], projection: 'orthographic' };
  const { probe } = sceneOf(
    [
      {
        shape: boxes([
          [0, 0, 0.7],
          [2, 1, 0.72],
        ]),
      },
    ],
    view,
  );
  for (const corner of [
    [0, 0, 0.72],
    [2, 0, 0.72],
    [2, 1, 0.72],
    [0, 1, 0.72],
  ]) {
    expect(probe.snap(beside(probe.placeOf(corner), 2)).point).toEqual(near(corner));
  }
});
