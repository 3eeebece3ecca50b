import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  box,
  circle,
  extrude,
  extrudeFaces,
  mirror,
  polyline,
  profile,
  rectangle,
  rotate,
  sphere,
  translate,
} from '../../author/shapes';
import { buildModel } from '../../testing/build-model';
import { compared, differences } from '../../testing/versions';

const GlobalId = '0000000000000000000001';
const one = (body, options = {}) =>
  buildModel((model, { storey }) => model.product('IfcMember', { GlobalId, Name: 'It', in: storey, body, ...options }));

const ell = extrude(
  polyline(
    [
      [0, 0],
      [2, 0],
      [2, 0.5],
      [0.5, 0.5],
      [0.5, 1],
      [0, 1],
    ],
    { closed: true },
  ),
  1,
);
const hook = [ell, box([0.1, 0.1, 0.3], [0, 0, 1])];
const post = (radius) => extrude(circle(radius), 3);
const ring = (sides, radius) =>
  Array.from({ length: sides }, (_, at) =>
    [Math.cos, Math.sin].map((wave) => radius * wave((2 * Math.PI * at) / sides)),
  );
const plate = (hole, thickness = 0.2) => extrude(profile(rectangle([10, 10], [-5, -5]), { voids: [hole] }), thickness);

describe('the same solid', () => {
  test.each([
    ['as two solids that touch', ell, [box([2, 0.5, 1]), box([0.5, 0.5, 1], [0, 0.5, 0])]],
    ['as two solids that overlap', ell, [box([2, 0.5, 1]), box([0.5, 1, 1])]],
    ['with its solids in another order', hook, hook.toReversed()],
    ['as the facets that an exporter makes of it', post(0.2), extrudeFaces(ring(16, 0.2), 3)],
    ['with a round hole in coarser facets', plate(circle(0.2)), plate(polyline(ring(16, 0.2), { closed: true }))],
    ['turned onto itself', box([1, 2, 3], [-0.5, -1]), rotate(box([1, 2, 3], [-0.5, -1]), 180)],
    ['moved by less than the tolerance', ell, translate(ell, [0.0005, 0])],
  ])('%s', async (_, old, now) => {
    expect(await differences(one(old), one(now))).toEqual([]);
    expect(await differences(one(now), one(old))).toEqual([]);
  });

  test('round, and turned about its axis by any angle', async () => {
    const radius = fc.constantFrom(0.01, 0.15, 0.4, 6);
    const property = fc.asyncProperty(
      radius,
      fc.integer({ min: 1, max: 359 }),
      fc.boolean(),
      async (size, rotation, isBall) => {
        const body = isBall ? sphere(Math.min(size, 1)) : post(size);
        expect(await differences(one(body), one(body, { rotation }))).toEqual([]);
      },
    );
    await fc.assert(property, { numRuns: 12 });
  });
});

describe('a new shape', () => {
  test.each([
    ['a pinhole in a large plate', extrude(rectangle([10, 10], [-5, -5]), 0.2), plate(circle(0.005, [1.3, 2.1]))],
    ['a small hole moved a little', plate(circle(0.01, [1, 1])), plate(circle(0.01, [1.005, 1]))],
    ['a plate with a round hole, 3 mm thicker', plate(circle(1)), plate(circle(1), 0.203)],
    ['a pipe, 2 mm larger in radius', post(0.02), post(0.022)],
    ['an octagon for a circle', post(0.2), extrudeFaces(ring(8, 0.2), 3)],
    ['a notch between two solids', ell, [box([2, 0.5, 1]), box([0.5, 0.49, 1], [0, 0.51, 0])]],
  ])('%s', async (_, old, now) => {
    for (const versions of [
      [old, now],
      [now, old],
    ]) {
      expect(await differences(...versions.map((body) => one(body)))).toEqual([
        expect.stringMatching(/^It: New shape/),
      ]);
    }
  });

  test('gives the change in volume, and the totals', async () => {
    const { changed, totals } = await compared(one(box([2, 1, 1])), one(box([3, 1, 1])));
    expect(changed[0].changes).toMatchObject([{ kind: 'shape', old: 2, new: 3, volumeChange: 1 }]);
    expect(totals).toMatchObject([{ class: 'IfcMember', changed: 1, countChange: 0, areaChange: 4, volumeChange: 1 }]);
  });

  test('has no volume if it is open', async () => {
    const open = extrudeFaces(ring(4, 1), 1, { endCap: false });
    const { changed } = await compared(one(extrudeFaces(ring(4, 1), 1)), one(open));
    expect(changed[0].changes).toMatchObject([{ kind: 'shape', name: 'Area', volumeChange: null }]);
  });

  test('is no move when it grows at the end where its origin is', async () => {
    expect(await differences(one(box([2, 1, 1])), one(box([3, 1, 1]), { at: [-1, 0] }))).toEqual([
      'It: New shape, +1 m³',
    ]);
  });

  test('is no move when it grows at one end and its origin keeps to its middle', async () => {
    const centred = (length) => one(box([length, 1, 1], [-length / 2, 0]), { at: [length / 2, 0] });
    expect(await differences(centred(2), centred(3))).toEqual(['It: New shape, +1 m³']);
  });

  test('may have moved as well', async () => {
    expect(await differences(one(box([2, 1, 1])), one(box([2, 1, 2]), { at: [0, 0.5] }))).toEqual([
      'It: Moved 500 mm',
      'It: New shape, +2 m³',
    ]);
  });

  test('may be none at all', async () => {
    expect(await differences(one(box([2, 1, 1])), one(undefined))).toEqual(['It: New shape, −2 m³']);
  });
});

describe('a move', () => {
  const faces = extrudeFaces(
    [
      [0, 0],
      [2, 0],
      [0, 1],
    ],
    1,
  );

  test.each([
    ['of a round column, by less than its facets sag', post(1), translate(post(1), [0.002, 0]), /^It: Moved 2 mm$/],
    ['of vertices and not of the placement', faces, rotate(faces, 30, { pivot: [1, 0.5] }), /^It: Turned 30°$/],
    [
      'with the solid written another way',
      ell,
      [box([2, 0.5, 1], [3, 0]), box([0.5, 1, 1], [3, 0])],
      /^It: Moved 3 m$/,
    ],
    ['that mirrors', hook, hook.map((solid) => mirror(solid, [1, 0, 0], [1, 0])), /^It: (Mirrored|New shape)$/],
  ])('%s', async (_, old, now, expected) => {
    expect(await differences(one(old), one(now))).toEqual([expect.stringMatching(expected)]);
  });

  test('counts from the tolerance that is set', async () => {
    const [old, now] = [one(ell), one(ell, { at: [0.0004, 0] })];
    expect(await differences(old, now, { tolerance: 0.0001 })).toEqual(['It: Moved 0.4 mm']);
    expect(await differences(old, one(ell, { at: [0.02, 0] }), { tolerance: 0.025 })).toEqual([]);
    await expect(compared(old, now, { tolerance: -1 })).rejects.toMatchObject({ code: 'usage' });
  });

  test('is found far from the origin, and for an element with no shape', async () => {
    const far = (x) => ({ at: [500_000 + x, 6_000_000] });
    expect(await differences(one(ell, far(0)), one(ell, far(0.003)))).toEqual(['It: Moved 3 mm']);
    expect(await differences(one(undefined), one(undefined, { at: [0, 2] }))).toEqual(['It: Moved 2 m']);
  });
});
