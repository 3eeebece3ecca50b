import fc from 'fast-check';
import { Euler, Matrix4, Triangle, Vector3 } from 'three';
import { expect, test } from 'vitest';
import { labelPlace } from '../../geometry/section/label-place';
import { boxes, sceneModelOf, sceneOf, sceneShapeOf } from '../../testing/scenes';
import { Capping } from './capping';

const VIEW = { position: [0, -10, 10], target: [0, 0, 0] };
const level = (offset) => ({ normal: [0, 0, 1], offset });

function capsOf(things, plane, prepare = () => {}) {
  const { stage, model } = sceneOf(things, VIEW);
  prepare(model);
  stage.planes = [plane];
  expect(new Capping(stage).advance(Infinity)).toBe(true);
  return model.caps;
}

function areaOf({ shapes }) {
  let area = 0;
  for (const { positions, indices } of shapes) {
    const corner = (at) => new Vector3().fromArray(positions, indices[at] * 3);
    for (let at = 0; at < indices.length; at += 3)
      area += new Triangle(corner(at), corner(at + 1), corner(at + 2)).getArea();
  }
  return area;
}

test('a slanted cut through a column has its true area, however it is placed and wound', () => {
  const angle = fc.double({ min: -1, max: 1, noNaN: true });
  const flips = fc.array(fc.boolean(), { minLength: 12, maxLength: 12 });
  fc.assert(
    fc.property(angle, angle, fc.constantFrom(0, 5e6), flips, (tilt, turn, far, flipped) => {
      const shape = boxes([
        [-1, -0.5, -20],
        [1, 0.5, 20],
      ]);
      flipped.forEach((flip, triangle) => flip && shape.indices.subarray(triangle * 3, triangle * 3 + 3).reverse());
      const at = new Matrix4().makeRotationFromEuler(new Euler(tilt, 0, turn * 3)).setPosition(far, far, 3);
      const caps = capsOf([{ shape, at }], level(3));
      expect(areaOf(caps)).toBeCloseTo(2 / Math.cos(tilt), 4);
      expect(caps.shapes[0].edges).toHaveLength(8);
    }),
  );
});

test.each([
  [
    'a cavity is a hole',
    [
      [
        [0, 0, 0],
        [4, 4, 4],
      ],
      [
        [1, 1, 1],
        [3, 3, 3],
      ],
    ],
    12,
  ],
  [
    'a core in a cavity is solid',
    [
      [
        [0, 0, 0],
        [6, 6, 4],
      ],
      [
        [1, 1, 1],
        [5, 5, 3],
      ],
      [
        [2, 2, 1.5],
        [4, 4, 2.5],
      ],
    ],
    24,
  ],
  [
    'solids that touch are both filled',
    [
      [
        [0, 0, 0],
        [1, 1, 4],
      ],
      [
        [1, 0, 0],
        [3, 1, 4],
      ],
    ],
    3,
  ],
  [
    'faces that come twice count once',
    [
      [
        [0, 0, 0],
        [1, 2, 4],
      ],
      [
        [0, 0, 0],
        [1, 2, 4],
      ],
    ],
    2,
  ],
])('%s', (_, corners, area) => {
  expect(areaOf(capsOf([{ shape: boxes(...corners) }], level(2)))).toBeCloseTo(area, 5);
});

test('an open surface gets no cap', () => {
  const shape = sceneShapeOf(
    'triangles',
    [
      [0, 0, 0],
      [1, 0, 0],
      [1, 0, 4],
      [1, 1, 0],
    ],
    [0, 1, 2, 1, 3, 2],
  );
  expect(capsOf([{ shape }], level(2)).count).toBe(0);
});

test('a solid that comes as several open parts is capped', () => {
  const whole = boxes([
    [0, 0, 0],
    [2, 3, 4],
  ]);
  const halves = [whole.indices.slice(0, 18), whole.indices.slice(18)].map((indices, key) => ({
    ...whole,
    key,
    indices,
  }));
  const parts = halves.map(({ key }) => ({
    element: 7,
    shape: key,
    matrix: new Matrix4().elements,
    color: [key, 0, 0, 1],
  }));
  expect(areaOf(capsOf([], level(2), (model) => model.addBatch({ shapes: halves, parts })))).toBeCloseTo(6, 5);
});

test('the plane is in the world, and the model may have been moved', () => {
  const raise = (model) => model.matrix.makeTranslation(0, 0, 100);
  const things = [
    {
      shape: boxes([
        [0, 0, 0],
        [2, 3, 4],
      ]),
    },
  ];
  expect(capsOf(things, level(2), raise).count).toBe(0);
  expect(capsOf(things, level(102), raise).box.min.z).toBeCloseTo(2);
});

test('work stops at the deadline, and goes on from there', () => {
  const { stage, model } = sceneOf(
    [0, 2, 4].map((x) => ({
      shape: boxes([
        [x, 0, 0],
        [x + 1, 1, 4],
      ]),
    })),
    VIEW,
  );
  const capping = new Capping(stage);
  stage.planes = [level(2)];
  expect([0, 0, 0, 0].map((deadline) => capping.advance(deadline))).toEqual([false, false, false, true]);
  expect(model.caps.count).toBe(3);
  stage.planes = [];
  capping.advance(0);
  expect(model.caps.count).toBe(0);
});

test('a name goes inside a room that surrounds a court, and only on the room’s storey', () => {
  const model = sceneModelOf([
    {
      shape: boxes(
        [
          [0, 0, 0],
          [10, 10, 3],
        ],
        [
          [2, 2, 0.1],
          [8, 8, 2.9],
        ],
      ),
    },
  ]);
  const [x, y] = labelPlace(model.placedParts(1), 0.3, 1.2).at;
  expect(Math.max(Math.abs(x - 5), Math.abs(y - 5))).toBeCloseTo(4);
  expect(labelPlace(model.placedParts(1), 3.3, 4.2)).toBeUndefined();
});
