import { expect, test } from 'vitest';
import { ifc } from '../../testing/shape-cases';
import { closedProfile, rectangle, ring } from '../../testing/shape-drafts';
import { boxPolygons, expectSolid, forVariants, turnedOver } from '../../testing/shape-variants';

const WALL = boxPolygons([0, 0, 0], [4, 0.3, 2.5]);
const windowIn = (variant) => variant.extrude(rectangle(1, 0.3, [2, 0.15]), 1, [0, 0, 1]);
const surfaceModel = (variant, ...shells) =>
  ifc('ShellBasedSurfaceModel', { SbsmBoundary: shells.map((faces) => variant.shell(faces)) });
const triangles = (faces, first) =>
  faces.flatMap((face) => [1, 2].map((at) => [0, at, at + 1].map((corner) => face[(corner + first) % 4])));

/** A block of 3 by 3 by 1 with a square hole, its lining cut at these heights. Its volume is 8. */
function frame(levels = [0, 1]) {
  const corners = (inset) => [
    [inset, inset],
    [3 - inset, inset],
    [3 - inset, 3 - inset],
    [inset, 3 - inset],
  ];
  const [outer, inner] = [corners(0), corners(1)];
  return [0, 1, 2, 3].flatMap((at) => {
    const [a, b, c, d] = [outer[at], outer[(at + 1) % 4], inner[(at + 1) % 4], inner[at]];
    const upright = (from, to, low, high) => [
      [...from, low],
      [...to, low],
      [...to, high],
      [...from, high],
    ];
    return [
      [a, b, c, d].map((point) => [...point, 1]),
      [d, c, b, a].map((point) => [...point, 0]),
      upright(a, b, 0, 1),
      ...levels.slice(1).map((high, level) => upright(c, d, levels[level], high)),
    ];
  });
}

/** The same frame with a lining that shares no whole edge with the rest. */
const frameWithLooseLining = () =>
  frame().flatMap((face, at) => {
    if (at % 4 !== 3) return [face];
    const [a, b, c, d] = face;
    const between = (from, to) => from.map((value, axis) => value * 0.6 + to[axis] * 0.4);
    return [
      [a, between(a, b), between(d, c), d],
      [between(a, b), b, c, between(d, c)],
    ];
  });

test.each([0, 0.3, 1])('a lining that meets the rest in T-junctions looks into its hole (faces turned: %s)', (chance) =>
  forVariants(async (variant) => {
    expectSolid(await variant.measure(variant.brep(variant.shuffled(frameWithLooseLining(), chance))), 8, 32);
  }),
);

test.each([0, 0.4])('shells that share edges each keep their volume (faces turned: %s)', (chance) =>
  forVariants(async (variant) => {
    const shells = [frame(), boxPolygons([1, 1, 0], [1, 1, 0.1]), boxPolygons([1, 1, 0.8], [1, 1, 0.2])];
    const mixed = shells.map((faces) => variant.shuffled(faces, chance));
    expectSolid(await variant.measure(surfaceModel(variant, ...mixed)), 8.3);
    expectSolid(await variant.measure(variant.faceSet(variant.shuffled(shells.flat(), chance))), 8.3);
  }),
);

test('of two boxes that touch, one may be inside out', () =>
  forVariants(async (variant) => {
    const faces = [...boxPolygons([0, 0, 0], [1, 1, 1]), ...turnedOver(boxPolygons([1, 0, 0], [2, 1, 1]))];
    expectSolid(await variant.measure(variant.faceSet(variant.shuffled(faces))), 3);
  }));

test('a shell within the box of another is a cavity only if it lies in its material', () =>
  forVariants(async (variant) => {
    const [shelf, cavity] = [
      [1.2, 1.2, 0.2],
      [0.2, 0.2, 0.2],
    ].map((at) => turnedOver(boxPolygons(at, [0.5, 0.5, 0.5])));
    expectSolid(await variant.measure(variant.brep([...frame(), ...variant.shuffled(shelf, 0.2)])), 8.125);
    expectSolid(await variant.measure(variant.brep(variant.shuffled([...frame(), ...cavity]))), 7.875);
  }));

test.each([
  ['every face twice', [...WALL, ...WALL]],
  ['every face three times', [...WALL, ...WALL, ...WALL]],
  ['some faces twice', [...WALL, WALL[0], WALL[2], WALL[2].toReversed()]],
  ['a back to every face', [...WALL, ...turnedOver(WALL)]],
  ['a back that is cut into other triangles', [...triangles(WALL, 0), ...turnedOver(triangles(WALL, 1))]],
])('a mesh with %s counts once, as a host and as a cutter', (_, faces) =>
  forVariants(async (variant) => {
    const mesh =
      variant.dice[0] < 0.5 ? variant.faceSet(variant.shuffled(faces)) : variant.brep(variant.shuffled(faces));
    expectSolid(await variant.measure(mesh), 3, 23.9);
    expectSolid(await variant.measure(mesh, [windowIn(variant)]), 2.7, 23.1);
    expectSolid(await variant.measure(variant.extrude(rectangle(6, 0.3, [2, 0.15]), 3), [mesh]), 2.4);
  }),
);

test('a sheet with two sides leaves the solid beside it its volume', () =>
  forVariants(async (variant) => {
    const sheet = boxPolygons([5, 0, 0], [1, 1, 1]).slice(0, 1);
    expectSolid(await variant.measure([variant.brep(WALL), variant.brep([...sheet, ...turnedOver(sheet)])]), 3);
    expect((await variant.measure(variant.faceSet(WALL.slice(1)))).closed).toBe(false);
  }));

test('boxes that overlap in one shell count once, as a host and as a cutter', () =>
  forVariants(async (variant) => {
    const rebated = [...boxPolygons([1, 0, 1], [1, 0.3, 1]), ...boxPolygons([0.9, 0, 1], [1.2, 0.1, 1.1])];
    const volume = 0.3 + 0.132 - 0.1;
    const mesh = variant.brep(variant.shuffled(rebated));
    expectSolid(await variant.measure(mesh), volume);
    expectSolid(await variant.measure(variant.brep(WALL), [mesh]), 3 - volume);
  }));

test('the parts of a composite profile are one solid, whether they touch or overlap', () =>
  forVariants(async (variant) => {
    const layers = (overlap) =>
      ifc('CompositeProfileDef', {
        Profiles: [rectangle(4, 0.1 + overlap, [2, 0.05 + overlap / 2]), rectangle(4, 0.2, [2, 0.2])],
      });
    const niche = variant.extrude(rectangle(1, 0.1, [0.7, 0.05]), 1, [0, 0, 1]);
    expectSolid(await variant.measure(variant.extrude(layers(0.05), 2.5)), 3, 23.9);
    expectSolid(await variant.measure(variant.extrude(layers(0), 2.5), [windowIn(variant), niche]), 2.6, 23.5);
  }));

test('a solid that is split into face sets by colour is cut as one', () =>
  forVariants(async (variant) => {
    const parts = [WALL.slice(2, 3), WALL.toSpliced(2, 1)].map((faces) => variant.faceSet(faces));
    expectSolid(await variant.measure(parts, [windowIn(variant)]), 2.7, 23.1);
  }));

test('an item that is listed twice is drawn once', () =>
  forVariants(async (variant) => {
    const item = variant.brep(WALL);
    expectSolid(await variant.measure([item, item]), 3, 23.9);
  }));

test('both halves of an outline that crosses itself count', () =>
  forVariants(async (variant) => {
    expectSolid(await variant.measure(variant.extrude(closedProfile(ring([0, 0], [2, 2], [2, 0], [0, 2])), 1)), 2);
  }));
