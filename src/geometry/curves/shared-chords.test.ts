import { expect, test } from 'vitest';
import { ifc, parameter } from '../../testing/shape-cases';
import { arc, circle, closedProfile, composite, direction, place2d, point, polyline } from '../../testing/shape-drafts';
import { COARSE_ROUNDINGS, expectSolid, forVariants } from '../../testing/shape-variants';
import { Typed } from '../../step/values';

const { PI, cos, sin } = Math;
const polar = (radius, angle) => [radius * cos(angle), radius * sin(angle)];
const disk = (Radius, heading = 0) => ifc('CircleProfileDef', { Radius, Position: place2d([0, 0], heading) });
const less = (FirstOperand, SecondOperand) =>
  ifc('BooleanResult', { Operator: 'DIFFERENCE', FirstOperand, SecondOperand });
const indexed = (points, ...Segments) =>
  ifc('IndexedPolyCurve', { Points: ifc('CartesianPointList2D', { CoordList: points }), Segments });

/** The plan of a curved wall, from circles that start at `heading`. */
function trimmedSector(inner, outer, from, to, heading = 0) {
  const [near, far] = [inner, outer].map((radius) => circle(radius, place2d([0, 0], heading)));
  return composite(
    arc(far, from - heading, to - heading),
    polyline(polar(outer, to), polar(inner, to)),
    arc(near, to - heading, from - heading, false),
    polyline(polar(inner, from), polar(outer, from)),
  );
}

function threePointSector(inner, outer, from, to) {
  const angles = [from, (from + to) / 2, to];
  const points = [
    ...angles.map((angle) => polar(outer, angle)),
    ...angles.toReversed().map((angle) => polar(inner, angle)),
  ];
  const [curved, straight] = ['IFCARCINDEX', 'IFCLINEINDEX'].map(
    (type) =>
      (...at) =>
        new Typed(type, at),
  );
  return indexed(points, curved(1, 2, 3), straight(3, 4), curved(4, 5, 6), straight(6, 1));
}

test.each([
  ['trimmed circles', trimmedSector],
  ['three points', threePointSector],
])('an opening on the arcs of its wall, given by %s, leaves no slivers', (_, sector) =>
  forVariants(async (variant) => {
    const [inner, from, sweep] = [2 + 10 * variant.dice[0], 0.1 + 0.4 * variant.dice[1], 0.2 + 0.3 * variant.dice[2]];
    const outer = inner + 0.3;
    const wall = variant.extrude(closedProfile(trimmedSector(inner, outer, 0, 1.2)), 3);
    const opening = variant.extrude(
      closedProfile(sector(inner, outer, from, from + sweep, variant.dice[3])),
      1,
      [0, 0, 1],
    );
    const middle = inner + 0.15;
    const face = middle * (3.6 - sweep);
    expectSolid(await variant.measure(wall, [opening]), face * 0.3, 2 * face + 0.3 * (8 + 2 * middle * (1.2 + sweep)));
  }, COARSE_ROUNDINGS),
);

test('a cutter of the same radius takes the whole top off a column, however it is turned', () =>
  forVariants(async (variant) => {
    const radius = 0.05 + variant.dice[0];
    const turned = [...polar(1, 6 * variant.dice[1]), 0];
    const cutter = variant.extrude(disk(radius, 6 * variant.dice[2]), 1, [0, 0, 3], [0, 0, -1], turned);
    const column = await variant.measure(variant.extrude(disk(radius), 3), [cutter]);
    expectSolid(column, 2 * PI * radius ** 2, 2 * PI * radius * (radius + 2), 0.012);
  }, COARSE_ROUNDINGS));

const TUBES = {
  'a hollow profile': (variant, Radius, bore) =>
    variant.extrude(ifc('CircleHollowProfileDef', { Radius, WallThickness: Radius - bore }), 2),
  'a profile with a turned void': (variant, radius, bore) => {
    const [OuterCurve, inner] = [radius, bore].map((size, at) =>
      circle(size, place2d([0, 0], 6 * variant.dice[at + 1])),
    );
    return variant.extrude(ifc('ArbitraryProfileDefWithVoids', { OuterCurve, InnerCurves: [inner] }), 2);
  },
  'a swept disk': (variant, Radius, InnerRadius) =>
    ifc('SweptDiskSolid', { Directrix: polyline(variant.at([0, 0, 0]), variant.at([0, 0, 2])), Radius, InnerRadius }),
  'a cylinder less an extrusion': (variant, Radius, bore) =>
    less(
      ifc('RightCircularCylinder', { Position: variant.place(), Height: 2, Radius }),
      variant.extrude(disk(bore, 6 * variant.dice[1]), 2),
    ),
  'one bent sweep less another': (variant, ...radii) => {
    const Directrix = arc(circle(4, variant.place()), 0, 0.5);
    return less(...radii.map((Radius) => ifc('SweptDiskSolid', { Directrix, Radius })));
  },
};

test.each(Object.entries(TUBES))('a thin tube made of %s has an even wall', (_, tube) =>
  forVariants(async (variant) => {
    const bore = [0.0195, 0.1497, 0.3, 0.4147][Math.floor(variant.dice[0] * 4)];
    const radius = bore + 0.0008;
    const summary = await variant.measure(tube(variant, radius, bore));
    expectSolid(summary, 2 * PI * (radius ** 2 - bore ** 2), 4 * PI * (radius + bore), 0.02);
  }),
);

test('a long tunnel is one sweep less another', () =>
  forVariants(
    async (variant) => {
      const Directrix = arc(circle(200, variant.place()), 0, 0.25);
      const FixedReference = direction(...variant.along([0, 0, 1]));
      const [outer, inner] = [4.5, 4.1].map((radius) =>
        ifc('FixedReferenceSweptAreaSolid', { SweptArea: disk(radius), Directrix, FixedReference }),
      );
      expectSolid(await variant.measure(less(outer, inner)), 50 * PI * 3.44, 100 * PI * 8.6 + 2 * PI * 3.44);
    },
    undefined,
    2,
  ));

test.each([
  [0.5, 0.5],
  [1, 1],
  [1.5, 1],
  [2, 1],
])('a circle turned about its diameter by %s π makes %s of a ball', (turn, share) =>
  forVariants(async (variant) => {
    const Axis = ifc('Axis1Placement', {
      Location: point(0, 0, 0),
      Axis: direction(...polar(1, 6 * variant.dice[0]), 0),
    });
    const ball = ifc('RevolvedAreaSolid', { SweptArea: disk(0.5), Position: variant.place(), Axis, Angle: turn * PI });
    expectSolid(await variant.measure(ball), (share * PI) / 6, undefined, 0.02);
  }),
);

test.each([
  [0, 7],
  [-1, 2.5],
])('a polyline trimmed from %s to %s ends where it ends', (from, to) =>
  forVariants(async (variant) => {
    const BasisCurve = polyline([0, 0], [4, 0], [4, 3]);
    const piece = ifc('TrimmedCurve', {
      BasisCurve,
      Trim1: [parameter(from)],
      Trim2: [parameter(to)],
      SenseAgreement: true,
    });
    const slab = await variant.measure(
      variant.extrude(closedProfile(composite(piece, polyline([4, 3], [0, 3], [0, 0]))), 1),
    );
    expect(slab.area).toBeCloseTo(38, 3);
  }),
);
