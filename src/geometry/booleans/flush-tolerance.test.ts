import { expect, test } from 'vitest';
import { draw, ifc, proxy } from '../../testing/shape-cases';
import { block, direction, extrude, local, rectangle } from '../../testing/shape-drafts';
import { boxPolygons, COARSE_ROUNDINGS, expectSolid, forVariants } from '../../testing/shape-variants';
import { boxBody } from '../items/extrusion';
import { doubtAbout, isSoundResult } from './check-result';
import { combineSolids, leaf } from './solid';

const triangulated = (faces) =>
  faces.flatMap(([a, b, c, d]) => [
    [a, b, c],
    [a, c, d],
  ]);

test.each([
  ['B-reps', (variant, at, size) => variant.brep(boxPolygons(at, size))],
  ['triangles', (variant, at, size) => variant.faceSet(triangulated(boxPolygons(at, size)))],
])('flush openings leave no skin in a sloped roof of rounded %s', (_, box) =>
  forVariants(async (variant) => {
    const [x, y] = [1 + variant.dice[0], 1 + variant.dice[1]];
    const openings = [
      box(variant, [x, y, 0], [0.8, 1.2, 0.18]),
      variant.extrude(rectangle(1, 1, [6, 2]), 0.18),
      box(variant, [8, 4, 0], [1, 1, 0.18]),
    ];
    const roof = await variant.measure(box(variant, [0, 0, 0], [9, 5, 0.18]), openings);
    expectSolid(roof, 42.04 * 0.18, 2 * 42.04 + 36 * 0.18);
  }, COARSE_ROUNDINGS),
);

test('a long beam loses its whole end to an opening that is placed on its own', () =>
  forVariants(async (variant) => {
    const section = ifc('IShapeProfileDef', {
      OverallWidth: 0.15,
      OverallDepth: 0.3,
      WebThickness: 0.007,
      FlangeThickness: 0.011,
    });
    const length = 10 + 20 * variant.dice[0];
    const end = proxy(extrude(rectangle(0.15, 0.3), 0.5), local(variant.place([0, 0, length])));
    const beam = await variant.measure(variant.extrude(section, length + 0.5), [ifc('OpeningElement', end.attributes)]);
    const area = 2 * 0.15 * 0.011 + 0.278 * 0.007;
    expectSolid(beam, area * length, 2 * area + 1.186 * length, 0.002);
  }, COARSE_ROUNDINGS));

test('what misses a face by less than the stated precision is flush, and a skin beyond it stays', () =>
  forVariants(async (variant) => {
    variant.options.precision = 2e-4;
    const wall = variant.extrude(rectangle(4, 0.3, [2, 0.15]), 2.5);
    const opening = (skin) => variant.extrude(rectangle(1, 0.3 - skin, [2, 0.15 - skin / 2]), 1, [0, 0, 1]);
    expectSolid(await variant.measure(wall, [opening(1.5e-4)]), 2.7, 23.1);
    expectSolid(await variant.measure(wall, [opening(5e-4)]), 2.7, 25.1);
  }));

test('openings that abut make one hole', () =>
  forVariants(async (variant) => {
    const tiles = [0, 1, 2, 3, 4, 5].map((at) =>
      variant.brep(boxPolygons([1 + (at % 3) / 2, 0, 1 + (at % 2) / 2], [0.5, 0.3, 0.5])),
    );
    expectSolid(await variant.measure(variant.extrude(rectangle(4, 0.3, [2, 0.15]), 2.5), tiles), 2.55, 22.4);
  }, COARSE_ROUNDINGS));

test.each([0, -0.3])('an opening that is flush with either side of a sheet cuts it', (y) =>
  forVariants(async (variant) => {
    const sheet = variant.faceSet(boxPolygons([0, 0, 0], [4, 1, 2.5]).slice(2, 3));
    const { area, closed } = await variant.measure(sheet, [variant.brep(boxPolygons([3, y, 0], [1, 0.3, 2.5]))]);
    expect([area, closed]).toEqual([expect.closeTo(7.5, 2), false]);
  }, COARSE_ROUNDINGS),
);

test('an opening with a face missing still cuts', () =>
  forVariants(async (variant) => {
    const faces = boxPolygons([1, -0.1, 1], [1, 0.5, 1]).toSpliced(Math.floor(variant.dice[0] * 6), 1);
    expectSolid(
      await variant.measure(variant.extrude(rectangle(4, 0.3, [2, 0.15]), 2.5), [variant.brep(faces)]),
      2.7,
      23.1,
    );
  }));

test('a wall with hundreds of windows and doors has them all', () =>
  forVariants(
    async (variant) => {
      const openings = Array.from({ length: 300 }, (_, at) =>
        variant.extrude(rectangle(0.5, 0.3, [at + 0.5, 0.15]), 1, [0, 0, at % 3 === 0 ? 0 : 1]),
      );
      const wall = await variant.measure(variant.extrude(rectangle(300, 0.3, [150, 0.15]), 2.5), openings);
      expectSolid(wall, 600 * 0.3, 1200 + 0.3 * (605 + 200 * 3 + 100 * 2));
    },
    undefined,
    2,
  ));

test('a result is doubted if a cut gained volume, took too much, or left it open', () => {
  const solid = combineSolids('difference', leaf(boxBody([0, 0, 0, 4, 1, 1])), [leaf(boxBody([3, 0, 0, 4, 1, 1]))]);
  const [right, grown, shrunk] = [3, 4.5, 2].map((length) => boxBody([0, 0, 0, length, 1, 1]));
  const open = right.withSenses([0, 1, 1, 1, 1, 1]);
  expect([right, grown, shrunk, open].map((surface) => isSoundResult(surface, solid, 1e-5))).toEqual([
    true,
    false,
    false,
    false,
  ]);
  expect([right, grown, open].map((surface) => doubtAbout(surface, solid))).toEqual([undefined, 'impossible', 'open']);
});

test('a solid that encloses nothing gives a warning', async () => {
  const flat = ifc('ExtrudedAreaSolid', {
    SweptArea: rectangle(1, 1),
    Depth: 1,
    ExtrudedDirection: direction(1, 0, 0),
  });
  const { summary, warnings } = await draw(flat);
  expect([summary.closed, warnings[0].message]).toEqual([false, expect.stringContaining('encloses nothing')]);
  expect((await draw(block())).summary.closed).toBe(true);
});
