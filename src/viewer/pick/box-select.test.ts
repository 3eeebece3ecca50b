import fc from 'fast-check';
import { Matrix4 } from 'three';
import { describe, expect, test } from 'vitest';
import { boxes, sceneOf } from '../../testing/scenes';

const cubeAt = (...at) => ({
  shape: boxes([
    [0, 0, 0],
    [1, 1, 1],
  ]),
  at,
});

describe.each(['perspective', 'orthographic'])('in a %s view', (projection) => {
  const front = { position: [3, -30, 0.5], target: [3, 0, 0.5], projection };
  /** Drags between two places given as X and Z on the plane y = 0. */
  const idsIn = (probe, ...corners) => {
    const [from, to] = corners.map(([x, z]) => probe.placeOf([x, 0, z]));
    return probe.elementsIn({ from, to }).map(({ id }) => id);
  };

  test('to the right takes what is inside, also behind others, and to the left what it touches', () => {
    const { probe } = sceneOf([cubeAt(0, 0, 0), cubeAt(0, 2, 0), cubeAt(2, 0, 0), cubeAt(5, 0, 0)], front);
    expect(idsIn(probe, [-1, 2], [2.5, -1])).toEqual([1, 2]);
    expect(idsIn(probe, [2.5, 2], [-1, -1])).toEqual([1, 2, 3]);
    expect(idsIn(probe, [5.6, 0.6], [5.4, 0.4])).toEqual([4]);
  });

  test('the shape counts, and not the box around it', () => {
    const brace = {
      shape: boxes([
        [0, 0, 0],
        [6, 0.1, 0.1],
      ]),
      at: new Matrix4().makeRotationY(-Math.PI / 4),
    };
    const { probe } = sceneOf([brace], front);
    expect(idsIn(probe, [4, 1], [3, 0])).toEqual([]);
    expect(idsIn(probe, [3, 3], [2, 2])).toEqual([1]);
  });

  test('what is hidden, ghosted, cut away or under a plan does not count', () => {
    const beam = {
      shape: boxes([
        [0, 0, 2],
        [9, 1, 3],
      ]),
    };
    const { probe, model, stage } = sceneOf(
      [cubeAt(0, 0, 0), cubeAt(1, 0, 0), cubeAt(4.5, 0, 0), beam, cubeAt(0, 0, -3)],
      front,
    );
    model.states.setFlag('hidden', [1]);
    model.states.setFlag('ghosted', [2]);
    expect(idsIn(probe, [-1, 4], [6, -4])).toEqual([3, 5]);
    stage.planes = [{ normal: [1, 0, 0], offset: 4 }];
    stage.plan = { floor: 0, cut: 5 };
    expect(idsIn(probe, [-1, 4], [6, -4])).toEqual([4]);
  });

  test('a cube is inside exactly when all its corners are, and is then touched too', () => {
    const { probe } = sceneOf([cubeAt(5e6, 5e6, 0)], {
      position: [5e6 + 4, 5e6 - 5, 4],
      target: [5e6, 5e6, 0],
      projection,
    });
    const corners = [0, 1, 2, 3, 4, 5, 6, 7].map((at) =>
      probe.placeOf([5e6 + (at & 1), 5e6 + ((at >> 1) & 1), at >> 2]),
    );
    const place = (x, y) =>
      fc.record({ x: fc.integer({ min: x, max: x + 399 }), y: fc.integer({ min: y, max: y + 299 }) });
    fc.assert(
      fc.property(place(0, 0), place(400, 300), (from, to) => {
        const isInside = corners.every(
          ({ x, y }) => x > from.x - 0.5 && x < to.x + 0.5 && y > from.y - 0.5 && y < to.y + 0.5,
        );
        expect(probe.elementsIn({ from, to })).toHaveLength(Number(isInside));
        if (isInside) expect(probe.elementsIn({ from: to, to: from })).toHaveLength(1);
      }),
    );
  });
});
