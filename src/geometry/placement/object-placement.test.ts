import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { expectShape } from '../../testing/expect-shape';
import { openRecords } from '../../testing/files';
import { draw, ifc, proxy, shapeOf } from '../../testing/shape-cases';
import {
  arc,
  block,
  circle,
  direction,
  line,
  local,
  place,
  place2d,
  point,
  polyline,
} from '../../testing/shape-drafts';
import { frameFrom } from './axes';
import { determinant, IDENTITY, invertAffine, multiply } from '../../base/matrix';
import { placementMatrix } from './object-placement';
import { normalize } from '../../base/vector';

const placed = (placement) => proxy(block(2, 1, 1), placement);

describe('local placements', () => {
  it('chains them, flat ones too', () =>
    expectShape(placed(local(place([1, 0, 3]), local(place2d([10, 0], Math.PI / 2)))), {
      min: [9, 1, 3],
      max: [10, 3, 4],
    }));

  it('squares a RefDirection that is askew, or along the axis', async () => {
    await expectShape(placed(local(place([0, 0, 0], [0, 0, 2], [0, 3, 3]))), { min: [-1, 0, 0], max: [0, 2, 1] });
    await expectShape(placed(local(place([0, 0, 0], [1, 0, 0]))), { min: [0, 0, 0], max: [1, 2, 1] });
  });

  it('cuts a cycle, draws the element and says so', async () => {
    const first = local(place([1, 0, 0]));
    first.attributes.PlacementRelTo = local(place([0, 1, 0]), first);
    const { summary, warnings } = await draw(placed(first));
    expect(summary.min).toEqual([1, 1, 0]);
    expect(warnings[0].message).toContain('relative to itself');
  });

  it('climbs a chain of any length', async () => {
    const links = Array.from(
      { length: 20_000 },
      (_, at) => `#${at + 3}=IFCLOCALPLACEMENT(${at ? `#${at + 2}` : '$'},#2);`,
    );
    const file = await openRecords(
      `#1=IFCCARTESIANPOINT((1.,0.,0.));#2=IFCAXIS2PLACEMENT3D(#1,$,$);${links.join('\n')}`,
    );
    expect(placementMatrix(file.entity(20_002))[12]).toBe(20_000);
  });
});

describe.each(['IFC2X3', 'IFC4', 'IFC4X3_ADD2'])('grid placements in %s', (schema) => {
  const axis = (AxisCurve, SameSense = true) => ifc('GridAxis', { AxisCurve, SameSense });
  const crossing = (first, second, OffsetDistances = [0, 0]) =>
    ifc('VirtualGridIntersection', { IntersectingAxes: [first, second], OffsetDistances });
  const [east, north] = [axis(polyline([0, 2], [1, 2])), axis(line([5, 0], [0, 1]))];
  const onGrid = (PlacementLocation, PlacementRefDirection?) => {
    const [first, second] = PlacementLocation.attributes.IntersectingAxes;
    const grid = ifc('Grid', { UAxes: [first], VAxes: [second], ObjectPlacement: local(place([100, 0, 0])) });
    return [placed(ifc('GridPlacement', { PlacementLocation, PlacementRefDirection })), grid];
  };

  it('offsets to the left of each axis, and extends axes that stop short', () =>
    expectShape(onGrid(crossing(east, north, [1, 2, 3])), { min: [103, 3, 3], max: [105, 4, 4], schema }));

  it('faces along the first axis, in its sense', () =>
    expectShape(onGrid(crossing(axis(line([5, 0], [0, 1]), false), east, [1, 0])), {
      min: [106, 0, 0],
      max: [107, 2, 1],
      schema,
    }));

  it('faces a second crossing', () =>
    expectShape(onGrid(crossing(east, north), crossing(east, north, [4, 0])), {
      min: [104, 2, 0],
      max: [105, 4, 1],
      schema,
    }));

  it('finds the crossing with an arc exactly', () =>
    expectShape(onGrid(crossing(east, axis(arc(circle(3, place2d()), 0, 1.5)))), {
      min: [100 + Math.sqrt(5), 2, 0],
      schema,
    }));

  it('reports axes that do not cross', async () =>
    expect(
      (await draw(onGrid(crossing(east, axis(polyline([0, 5], [1, 5])))), { schema })).warnings[0].message,
    ).toContain('do not cross'));
});

it.each([
  ['scales evenly', '3D', { Scale: 2 }, { min: [1, 0, 0], max: [5, 2, 2] }],
  ['takes a missing scale from the first', '3DnonUniform', { Scale: 2, Scale3: 3 }, { max: [5, 2, 3] }],
  [
    'mirrors',
    '3D',
    { Axis1: direction(-1, 0, 0), Axis2: direction(0, 1, 0) },
    { volume: 2, min: [-1, 0, 0], max: [1, 1, 1] },
  ],
  ['turns', '3D', { Axis1: direction(0, 1, 0) }, { min: [0, 0, 0], max: [1, 2, 1] }],
  ['turns by its second axis alone', '2D', { Axis2: direction(-1, 0) }, { min: [0, 0, 0], max: [1, 2, 1] }],
])('applies an operator that %s', (_, kind, attributes, expected) => {
  const MappingSource = ifc('RepresentationMap', {
    MappingOrigin: place(),
    MappedRepresentation: shapeOf([block(2, 1, 1)]).attributes.Representations[0],
  });
  const MappingTarget = ifc(`CartesianTransformationOperator${kind}`, { LocalOrigin: point(1, 0, 0), ...attributes });
  return expectShape(ifc('MappedItem', { MappingSource, MappingTarget }), expected);
});

it('makes a right-handed frame of any two directions, which its inverse undoes', () => {
  const vector = fc.tuple(...Array(3).fill(fc.integer({ min: -3, max: 3 })));
  fc.assert(
    fc.property(
      vector,
      vector.filter((z) => z.some(Boolean)),
      vector,
      (origin, z, x) => {
        const frame = frameFrom(origin, normalize(z), x);
        expect(determinant(frame)).toBeCloseTo(1, 10);
        multiply(frame, invertAffine(frame)).forEach((value, at) => expect(value).toBeCloseTo(IDENTITY[at], 10));
      },
    ),
  );
});
