import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Typed } from '../../step/values';
import { expectShape } from '../../testing/expect-shape';
import { draw, ifc, parameter, SI } from '../../testing/shape-cases';
import { arc, circle, composite, direction, line, place, point, polyline } from '../../testing/shape-drafts';
import { distance } from '../../base/vector';
import { byDistance } from './arc-length';
import { arcThrough } from './conics';
import { sample } from './curve';
import { CHORD_METRES } from '../tolerances';

const { PI, SQRT1_2 } = Math;
const within = 0.003;
const points = (...list) => list.map((at) => point(...at));
const trimmed = (BasisCurve, Trim1, Trim2, more = {}) =>
  ifc('TrimmedCurve', { BasisCurve, Trim1, Trim2, SenseAgreement: true, ...more });

describe('trimmed curves', () => {
  it.each([
    ['across zero', arc(circle(2), 1.5 * PI, 0.5 * PI), { length: 2 * PI, min: [0, -2, 0], max: [2, 2, 0] }],
    [
      'against the sense',
      arc(circle(2), 1.5 * PI, 0.5 * PI, false),
      { length: 2 * PI, min: [-2, -2, 0], max: [0, 2, 0] },
    ],
    ['to a whole turn', arc(circle(2), 0, 2 * PI), { length: 4 * PI }],
    [
      'by points',
      trimmed(circle(2), points([0, 2, 0]), points([-2, 0, 0])),
      { length: PI, min: [-2, 0, 0], max: [0, 2, 0] },
    ],
    [
      'an ellipse by points',
      trimmed(
        ifc('Ellipse', { Position: place(), SemiAxis1: 1, SemiAxis2: 3 }),
        points([1, 0, 0]),
        points([SQRT1_2, 3 * SQRT1_2, 0]),
      ),
      { max: [1, 3 * SQRT1_2, 0] },
    ],
    [
      'a line in units of its vector',
      trimmed(line([1, 0], [0, 1], 2), [parameter(1)], [parameter(3)]),
      { length: 4, min: [1, 2, 0] },
    ],
    [
      'a polyline by its legs',
      trimmed(polyline([0, 0], [4, 0], [4, 2]), [parameter(0.5)], [parameter(1.5)]),
      { length: 3, max: [4, 1, 0] },
    ],
  ])('trims %s', (_, curve, expected) => expectShape(curve, { ...expected, within }));

  it('sees through degrees in a file of radians', () =>
    expectShape(trimmed(circle(1), [parameter(0)], [parameter(180)]), { length: PI, within, units: [SI] }));

  it('trusts a point over a parameter in the wrong unit', () =>
    expectShape(
      trimmed(circle(1), [parameter(0), point(1, 0)], [parameter(5), point(0, 1)], {
        MasterRepresentation: 'PARAMETER',
      }),
      { length: PI / 2, within },
    ));
});

describe('other curves', () => {
  it('follows the lines and arcs of an indexed curve', () => {
    const Points = ifc('CartesianPointList3D', {
      CoordList: [
        [0, 0, 0],
        [2, 0, 0],
        [3, 0, 1],
        [2, 0, 2],
      ],
    });
    const Segments = [new Typed('IfcLineIndex', [1, 2]), new Typed('IfcArcIndex', [2, 3, 4])];
    return expectShape(ifc('IndexedPolyCurve', { Points, Segments }), { length: 2 + PI, max: [3, 0, 2], within });
  });

  it('turns round a segment whose sense is wrong', () =>
    expectShape(composite(polyline([1, 0], [0, 0]), polyline([1, 0], [1, 2]), polyline([4, 2], [1, 2])), {
      length: 6,
    }));

  it('draws a rational B-spline as the circle that it is', () => {
    const quarter = { Degree: 2, ControlPointsList: points([2, 0], [2, 2], [0, 2]), WeightsData: [1, SQRT1_2, 1] };
    return Promise.all([
      expectShape(ifc('RationalBSplineCurveWithKnots', { ...quarter, Knots: [0, 1], KnotMultiplicities: [3, 3] }), {
        length: PI,
        within,
      }),
      expectShape(ifc('RationalBezierCurve', quarter), { length: PI, within, schema: 'IFC2X3' }),
    ]);
  });

  it('draws a B-spline whose knots are not clamped', () => {
    const curve = ifc('BSplineCurveWithKnots', {
      Degree: 2,
      ControlPointsList: points([0, 0], [2, 4], [4, 0]),
      Knots: [0, 1, 2, 3, 4, 5],
      KnotMultiplicities: [1, 1, 1, 1, 1, 1],
    });
    return expectShape(curve, { min: [1, 2, 0], max: [3, 3, 0], within });
  });

  it('offsets to the left', async () => {
    await expectShape(ifc('OffsetCurve2D', { BasisCurve: circle(2), Distance: 0.5 }), { length: 3 * PI, within });
    await expectShape(
      ifc('OffsetCurve3D', {
        BasisCurve: polyline([0, 0, 0], [2, 0, 0]),
        Distance: 1,
        RefDirection: direction(0, 0, 1),
      }),
      { min: [0, 1, 0] },
    );
  });

  it('winds a parameter curve round its cylinder', () => {
    const helix = ifc('Pcurve', {
      BasisSurface: ifc('CylindricalSurface', { Position: place(), Radius: 1 }),
      ReferenceCurve: polyline([0, 0], [2 * PI, 3]),
    });
    return expectShape(helix, { length: Math.hypot(2 * PI, 3), min: [-1, -1, 0], max: [1, 1, 3], within, units: [SI] });
  });

  it.each([
    ['has no ends', line()],
    [
      '3 knots where it needs 4',
      ifc('BSplineCurveWithKnots', {
        Degree: 1,
        ControlPointsList: points([0, 0], [1, 0]),
        Knots: [0, 1],
        KnotMultiplicities: [2, 1],
      }),
    ],
    [
      'names a point that it lacks',
      ifc('IndexedPolyCurve', {
        Points: ifc('CartesianPointList2D', { CoordList: [[0, 0]] }),
        Segments: [new Typed('IfcLineIndex', [1, 9])],
      }),
    ],
  ])('reports a curve that %s', async (reason, curve) =>
    expect((await draw(curve)).warnings[0].message).toContain(reason),
  );

  it('refuses segments that multiply', async () => {
    let curve = polyline([0, 0], [1, 0]);
    for (let level = 0; level < 40; level++) curve = composite(curve, curve);
    expect((await draw(curve)).warnings[0].message).toContain('more than 200000 parts');
  });

  it('reports a curve that is a segment of itself', async () => {
    const curve = composite(polyline([0, 0], [1, 0]));
    curve.attributes.Segments.push(ifc('CompositeCurveSegment', { ParentCurve: curve }));
    expect((await draw(curve)).warnings[0].message).toContain('is defined by itself');
  });
});

it('keeps any arc on its circle, within the chord tolerance, at its true length', () => {
  const within = (min, max) => fc.double({ min, max, noNaN: true });
  fc.assert(
    fc.property(within(0.01, 300), within(0, 7), within(0.05, 6.2), (radius, start, sweep) => {
      const on = (share) => [radius * Math.cos(start + sweep * share), 5, radius * Math.sin(start + sweep * share)];
      const curve = arcThrough(on(0), on(0.3), on(1), 1);
      const samples = sample(curve);
      for (const [at, end] of samples.slice(1).entries()) {
        expect(distance(end, [0, 5, 0])).toBeCloseTo(radius, 5);
        expect(radius - Math.sqrt(radius ** 2 - distance(end, samples[at]) ** 2 / 4)).toBeLessThan(CHORD_METRES * 1.01);
      }
      expect(byDistance({ ...curve, speed: undefined }).end / (radius * sweep)).toBeCloseTo(1, 4);
    }),
    { numRuns: 30 },
  );
});
