import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { column, invertAffine, multiply, transformPoint, translation } from '../../base/matrix';
import { cross, distance, dot, normalize, subtract } from '../../base/vector';
import {
  circleOutline,
  cuboid,
  hollowPrism,
  placed,
  prismShape,
  rectangleOutline,
  shapeFrom,
  turnedAbout,
} from '../../testing/placed-solids';
import { moveBody } from '../sameness/drawn-body';
import { collide } from './collide';
import { hasSolidShape } from './collider';

const TOLERANCE = 0.005;
const LIMITS = { tolerance: TOLERANCE, clearance: 0 };
const between = (min, max) => fc.integer({ min: 0, max: 1e6 }).map((step) => min + ((max - min) * step) / 1e6);
const vector = (min, max) => fc.tuple(between(min, max), between(min, max), between(min, max));
const anyPlace = (reach) =>
  fc.tuple(vector(-1, 1), between(0, 6.28), vector(-reach, reach)).map((args) => turnedAbout(...args));
const anywhere = fc.oneof(anyPlace(1), anyPlace(6e6));
const at = (shape, ...origin) => placed(shape, translation(origin));
const ALONG_X = (...origin) => turnedAbout([0, 1, 0], Math.PI / 2, origin);

/** A far speck makes a body more than one convex solid, so that it is probed. */
const withSpeck = (body) => [...body, ...moveBody(at(cuboid([0.1, 0.1, 0.1]), 50, 60, 70), [...body[0].part.matrix])];

/** Over the fifteen axes of two boxes. Below zero, they are apart. */
function boxDepth([sizeA, placeA], [sizeB, placeB]) {
  const [axesA, axesB] = [placeA, placeB].map((place) => [0, 1, 2].map((axis) => column(place, axis)));
  const across = axesA.flatMap((a) => axesB.map((b) => normalize(cross(a, b))));
  const radius = (size, axes, axis) => axes.reduce((sum, own, n) => sum + (size[n] / 2) * Math.abs(dot(own, axis)), 0);
  const apart = subtract(column(placeB, 3), column(placeA, 3));
  const overlap = (axis) => radius(sizeA, axesA, axis) + radius(sizeB, axesB, axis) - Math.abs(dot(apart, axis));
  return Math.min(...[...axesA, ...axesB, ...across].filter(Boolean).map(overlap));
}

const intoBox = ([size, place], point) =>
  transformPoint(
    place,
    transformPoint(invertAffine(place), point).map((along, n) => Math.max(-size[n] / 2, Math.min(size[n] / 2, along))),
  );

/** Projecting back and forth between two convex solids ends at their closest points. */
function boxGap(a, b) {
  let point = column(a[1], 3);
  for (let step = 0; step < 5000; step++) point = intoBox(a, intoBox(b, point));
  return distance(point, intoBox(b, point));
}

const anyBox = fc.tuple(vector(0.05, 1.5), anyPlace(0.6));
const bodyOf = ([size, place], world) => placed(cuboid(size), multiply(world, place));

describe('random turned boxes', () => {
  test('have their exact depth, at a point inside both, or their exact gap', () => {
    fc.assert(
      fc.property(anyBox, anyBox, anywhere, (a, b, world) => {
        const depth = boxDepth(a, b);
        fc.pre(Math.abs(depth - TOLERANCE) > 1e-4 && distance(column(a[1], 3), column(b[1], 3)) > 0.01);
        const found = collide(bodyOf(a, world), bodyOf(b, world), { ...LIMITS, clearance: 5 });
        expect(found.kind).toBe(depth > TOLERANCE ? 'hard' : 'clearance');
        if (found.kind === 'hard') expect(found.distance).toBeCloseTo(depth, 4);
        else expect(Math.abs(found.distance - boxGap(a, b))).toBeLessThan(5e-4);
        const points = (found.points ?? [found.point, found.point]).map((p) => transformPoint(invertAffine(world), p));
        expect(distance(points[0], intoBox(a, points[0])) + distance(points[1], intoBox(b, points[1]))).toBeLessThan(
          1e-4,
        );
      }),
      { numRuns: 200 },
    );
  });

  test('have about that depth when they are probed like any other shape', () => {
    const shares = [];
    fc.assert(
      fc.property(anyBox, anyBox, anywhere, (a, b, world) => {
        const depth = boxDepth(a, b);
        fc.pre(
          (depth < TOLERANCE * 0.7 || depth > TOLERANCE * 1.5) && distance(column(a[1], 3), column(b[1], 3)) > 0.01,
        );
        const found = collide(withSpeck(bodyOf(a, world)), bodyOf(b, world), LIMITS);
        expect(found?.kind).toBe(depth > TOLERANCE ? 'hard' : undefined);
        if (found) shares.push(found.distance / depth);
      }),
      { numRuns: 1000 },
    );
    shares.sort((a, b) => a - b);
    const quantile = (share) => shares[Math.floor(share * (shares.length - 1))];
    expect(quantile(0.5)).toBeCloseTo(1, 1);
    expect(quantile(0.1)).toBeGreaterThan(2 / 3);
    expect(quantile(1)).toBeLessThan(1.5);
  });
});

describe.each([
  ['exactly', (body) => body],
  ['by probes', withSpeck],
])('random turned cylinders, %s', (_, prepare) => {
  const SIDES = 48;
  const cylinder = (radius) => prismShape(circleOutline(radius, SIDES), 4);
  const sagOf = (radius) => radius * (1 - Math.cos(Math.PI / SIDES));
  const overlaps = fc.oneof(between(-0.09, 0.003), between(0.008, 0.04));

  function expectOverlap(a, b, world, overlap, sag) {
    const found = collide(prepare(moveBody(a, world)), moveBody(b, world), { ...LIMITS, clearance: 0.1 });
    expect(found.kind).toBe(overlap > TOLERANCE ? 'hard' : 'clearance');
    const expected = overlap > TOLERANCE ? overlap : Math.max(0, -overlap);
    expect(Math.abs(found.distance - expected)).toBeLessThan(sag + 1e-4 + (prepare === withSpeck ? expected * 0.1 : 0));
  }

  test('that cross are as deep or as far apart as their axes and radii say', () => {
    const radii = between(0.04, 0.25);
    fc.assert(
      fc.property(radii, radii, between(0.4, 2.7), overlaps, anywhere, (r, s, angle, overlap, world) => {
        const other = placed(cylinder(s), turnedAbout([1, 0, 0], angle, [r + s - overlap, 0, 0]));
        expectOverlap(placed(cylinder(r)), other, world, overlap, sagOf(r) + sagOf(s));
      }),
    );
  });

  test('that lean into a slab are as deep as their lowest point', () => {
    fc.assert(
      fc.property(between(0.04, 0.25), between(0, 1.57), overlaps, anywhere, (r, lean, overlap, world) => {
        const height = 2 * Math.cos(lean) + r * Math.sin(lean) - overlap;
        const leaning = placed(cylinder(r), turnedAbout([1, 2, 0], lean, [0, 0, height]));
        expectOverlap(at(cuboid([9, 9, 0.3]), 0, 0, -0.15), leaning, world, overlap, sagOf(r));
      }),
    );
  });
});

const L_WALL = prismShape(
  [
    [0, 0],
    [0, 2],
    [-0.2, 2],
    [-0.2, -0.2],
    [2, -0.2],
    [2, 0],
  ],
  3,
);
/** In the plane y = 0: a wall with a step, which is a doorway's jamb and sill. */
const DOORWAY = prismShape(
  [
    [0, 0],
    [0, 2],
    [-1, 2],
    [-1, -0.5],
    [1, -0.5],
    [1, 0],
  ],
  0.2,
);
const UPRIGHT = turnedAbout([1, 0, 0], Math.PI / 2);
const FLOOR = prismShape(
  [
    [0, 0.1],
    [0, -0.1],
    [1, -0.1],
    [1, 2],
    [-1, 2],
    [-1, 0.1],
  ],
  0.02,
);
const PLATE = cuboid([2, 2, 0.003]);
const SHEET = shapeFrom(
  'triangles',
  rectangleOutline(2, 2).map(([x, y]) => [x, y, 0]),
  [0, 1, 2, 0, 2, 3],
);
const WIRE = shapeFrom(
  'lines',
  [
    [0, 0, -1],
    [0, 0, 1],
  ],
  [0, 1],
);
const SLAB_WITH_HOLE = hollowPrism(circleOutline(2), circleOutline(0.05), 0.2);
const THIN_DUCT = hollowPrism(rectangleOutline(0.4, 0.3), rectangleOutline(0.398, 0.298), 3);
const OPEN_TUBE = prismShape(circleOutline(0.05, 24, 0.1), 2, { hasEnds: false });
const pipe = (radius) => prismShape(circleOutline(radius, 24, 0.1), 2);
const inCrook = (overlap) => at(cuboid([0.3, 0.3, 3]), 0.15 - overlap, 0.15 - overlap, 0);
const insideOut = (shape) => ({ ...shape, indices: shape.indices.toReversed() });
const inTwoColors = (shape) =>
  [shape.indices.slice(0, 9), shape.indices.slice(9)].flatMap((indices) => placed({ ...shape, indices }));
const layers = [-0.1, 0, 0.1].flatMap((z) => at(cuboid([2, 2, 0.1]), 0, 0, z));

test.each([
  ['a column in the crook of a wall', placed(L_WALL), inCrook(0), undefined],
  ['one 3 mm into both legs', placed(L_WALL), inCrook(0.003), undefined],
  ['one in the crook of a wall that is inside out', placed(insideOut(L_WALL)), inCrook(0), undefined],
  ['one 60 mm into that wall', placed(insideOut(L_WALL)), at(cuboid([0.3, 0.3, 3]), 1, 0.09, 0), 'hard', 0.06],
  ['a wall that runs on in the same planes', placed(L_WALL), at(cuboid([2, 0.2, 3]), 2.9, -0.1, 0), 'hard', 0.1],
  ['one that overlaps it by the tolerance', placed(L_WALL), at(cuboid([2, 0.2, 3]), 2.995, -0.1, 0), undefined],
  [
    'a floor that runs into a doorway, flush with its jambs',
    placed(DOORWAY, UPRIGHT),
    placed(FLOOR, translation([0, 0, 0.01])),
    undefined,
  ],
  ['a pipe that fills its hole', placed(SLAB_WITH_HOLE), placed(pipe(0.05)), undefined],
  ['one 3 mm too wide all round', placed(SLAB_WITH_HOLE), placed(pipe(0.053)), undefined],
  ['one 20 mm too wide', placed(SLAB_WITH_HOLE), placed(pipe(0.07)), 'hard'],
  ['an open tube that fills its hole', placed(SLAB_WITH_HOLE), placed(OPEN_TUBE), undefined],
  ['an open tube beside the hole', placed(SLAB_WITH_HOLE), at(OPEN_TUBE, 1, 0, 0), 'hard'],
  ['two open tubes that cross', placed(OPEN_TUBE), placed(OPEN_TUBE, ALONG_X(0, 0.02, 0)), 'hard'],
  ['two open tubes end to end', placed(OPEN_TUBE), at(OPEN_TUBE, 0, 0, 2), undefined],
  ['a bar that lies free in an open tube', placed(OPEN_TUBE), placed(cuboid([0.02, 0.02, 0.5])), undefined],
  ['two ducts of 1 mm sheet that cross', placed(THIN_DUCT), placed(THIN_DUCT, ALONG_X(0, 0.1, 0)), 'hard'],
  ['a 4 mm bar through a 3 mm plate', withSpeck(placed(PLATE)), at(pipe(0.002), 0.3, 0, 0), 'hard'],
  ['a wire through that plate', placed(PLATE), placed(WIRE), 'hard'],
  ['a wire that ends on it', placed(PLATE), at(WIRE, 0, 0, 1.0015), undefined],
  ['a wire inside a slab', placed(cuboid([3, 3, 0.2])), placed(WIRE, ALONG_X(0, 0, 0)), 'hard', 0.1],
  ['a sheet through a column', placed(SHEET), placed(cuboid([0.3, 0.3, 3])), 'hard'],
  ['a sheet on a slab', placed(SHEET), at(cuboid([3, 3, 0.2]), 0, 0, -0.1), undefined],
  ['one 2 mm under its top', placed(SHEET), at(cuboid([1, 3, 0.2]), 0, 0, -0.098), undefined],
  ['a sheet that ends on another', placed(SHEET), placed(SHEET, ALONG_X(0, 0, 0.998)), undefined],
  [
    'a box inside a solid of two colours',
    inTwoColors(cuboid([2, 2, 0.3])),
    placed(cuboid([0.1, 0.1, 0.1])),
    'hard',
    0.2,
  ],
  ['a column through two layers of three', layers, at(cuboid([0.5, 0.5, 3]), 0, 0, 1.45), 'hard', 0.2],
  ['two thin plates on each other', placed(PLATE), at(PLATE, 0, 0, 0.003), undefined],
  ['a thin plate and its copy', placed(PLATE), placed(PLATE, turnedAbout([0, 0, 1], Math.PI / 2)), 'duplicate'],
  [
    'a pipe and its copy with other chords',
    placed(pipe(0.05)),
    placed(prismShape(circleOutline(0.05), 2)),
    'duplicate',
  ],
])('%s, turned and moved at random', (_, a, b, kind, depth) => {
  const check = (world) => {
    for (const pair of [
      [a, b],
      [b, a],
    ]) {
      const found = collide(...pair.map((body) => moveBody(body, world)), LIMITS);
      expect(found?.kind).toBe(kind);
      if (depth) expect(found.distance).toBeCloseTo(depth, 3);
    }
  };
  fc.assert(fc.property(anywhere, check), { numRuns: 12, examples: [[translation([0, 0, 0])]] });
});

test('a gap of just the clearance is none, and touching is a gap of 0', () => {
  const gapAt = (x) =>
    collide(placed(cuboid([1, 1, 1])), at(cuboid([1, 1, 1]), x, 0, 0), { ...LIMITS, clearance: 0.1 });
  expect([1.1, 1, 0.998].map((x) => gapAt(x)?.distance)).toEqual([undefined, 0, 0]);
});

test('a tube without ends has a solid shape, and a sheet or a wire has none', () => {
  expect([L_WALL, OPEN_TUBE, SHEET, WIRE].map((shape) => hasSolidShape(placed(shape)))).toEqual([
    true,
    true,
    false,
    false,
  ]);
});
