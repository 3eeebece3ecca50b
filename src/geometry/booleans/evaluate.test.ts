import fc from 'fast-check';
import { expect, test } from 'vitest';
import { boxBody } from '../items/extrusion';
import { frameFrom } from '../placement/axes';
import { IDENTITY } from '../../base/matrix';
import { normalize } from '../../base/vector';
import { faceAreas, signedVolume } from '../polyhedra/face-areas';
import { Polyhedron } from '../polyhedra/polyhedron';
import { connect, toShape } from '../polyhedra/to-shape';
import { cutSolid } from './cut-solid';
import { combineSolids, leaf } from './solid';

const TOLERANCE = 1e-5;
const evaluate = (solid, tolerance) => cutSolid(solid, [tolerance, tolerance * 20])?.surface;
const SIZE = 4;
const CELLS = Array.from({ length: SIZE ** 3 }, (_, at) => [at % SIZE, (at >> 2) % SIZE, at >> 4]);
const STEPS = [
  [1, 0, 0],
  [-1, 0, 0],
  [0, 1, 0],
  [0, -1, 0],
  [0, 0, 1],
  [0, 0, -1],
];

/** On so coarse a grid, most boxes share faces, edges or corners. */
const span = fc.uniqueArray(fc.nat(SIZE), { minLength: 2, maxLength: 2 }).map((ends) => ends.sort());
const gridBox = fc
  .tuple(span, span, span)
  .map((spans) => ({ bounds: [0, 1].flatMap((end) => spans.map((ends) => ends[end])) }));
const combination = (operand) =>
  fc.record({
    operator: fc.constantFrom('union', 'difference', 'difference', 'intersection'),
    operands: fc.array(operand, { minLength: 2, maxLength: 4 }),
  });
const tree = combination(fc.oneof(gridBox, gridBox, combination(gridBox)));
const direction = fc.array(fc.integer({ min: 1, max: 99 }), { minLength: 3, maxLength: 3 }).map(normalize);
const frame = fc.oneof(
  fc.constant(IDENTITY),
  fc.tuple(direction, direction).map(([z, x]) => frameFrom([7, -3, 2], z, x)),
);

function fills({ bounds, operator, operands }, cell) {
  if (bounds) return cell.every((value, axis) => value >= bounds[axis] && value < bounds[axis + 3]);
  const [first, ...others] = operands.map((operand) => fills(operand, cell));
  if (operator === 'union') return first || others.includes(true);
  return first && !others.includes(operator === 'difference');
}

function solidOf({ bounds, operator, operands }, matrix, jitter = () => 0) {
  if (bounds) return leaf(boxBody(bounds.map((value) => value + jitter())).transformed(matrix));
  const [first, ...others] = operands.map((operand) => solidOf(operand, matrix, jitter));
  return combineSolids(operator, first, others);
}

function measure(surface) {
  const areas = faceAreas(surface);
  let area = 0;
  for (let at = 0; at < areas.length; at += 3) area += Math.hypot(areas[at], areas[at + 1], areas[at + 2]);
  return { area, volume: signedVolume(surface, areas) };
}

test('any tree of boxes, flush to within rounding, has the volume and area of the cells that it fills', () => {
  const property = fc.property(tree, frame, fc.constantFrom(0, 1e-9, 5e-7), (shape, matrix, noise) => {
    let step = 0;
    const { area, volume } = measure(
      evaluate(
        solidOf(shape, matrix, () => noise * Math.sin(step++)),
        TOLERANCE,
      ),
    );
    const filled = CELLS.filter((cell) => fills(shape, cell));
    const bare = filled.flatMap((cell) =>
      STEPS.filter(
        (by) =>
          !fills(
            shape,
            cell.map((value, axis) => value + by[axis]),
          ),
      ),
    );
    expect(volume).toBeCloseTo(filled.length, 3);
    expect(area).toBeCloseTo(bare.length, 3);
  });
  fc.assert(property, { numRuns: 300 });
});

test('the parts of a solid inside and outside a skew one add up to it', () => {
  const property = fc.property(tree, direction, direction, (shape, z, x) => {
    const solid = solidOf(shape, IDENTITY);
    const skew = leaf(boxBody([-1, -1.5, -5, 1, 1.2, 5]).transformed(frameFrom([2, 2, 2], z, x)));
    const [outside, inside] = ['difference', 'intersection'].map(
      (operator) => measure(evaluate(combineSolids(operator, solid, [skew]), TOLERANCE)).volume,
    );
    expect(outside + inside).toBeCloseTo(CELLS.filter((cell) => fills(shape, cell)).length, 3);
  });
  fc.assert(property);
});

test('a door flush with a turned wall leaves no sliver and no stray edge', () => {
  const property = fc.property(frame, (matrix) => {
    const [wall, door] = [
      [0, 0, 0, 5, 0.2, 3],
      [1, 0, 1e-7, 2, 0.2, 2],
    ].map((bounds) => leaf(boxBody(bounds).transformed(matrix)));
    const shape = toShape(connect(evaluate(combineSolids('difference', wall, [door]), TOLERANCE), TOLERANCE));
    expect([shape.positions.length / 3, shape.edges.length / 2, shape.indices.length / 3]).toEqual([16, 24, 28]);
  });
  fc.assert(property, { numRuns: 30 });
});

test('a cutter with a face missing gives no result', () => {
  const whole = boxBody([0, 0, 0, 2, 2, 2]);
  const open = new Polyhedron();
  for (let face = 1; face < whole.faceCount; face++) open.addFaceOf(whole, face);
  expect(
    evaluate(combineSolids('difference', leaf(boxBody([1, -1, 1, 3, 3, 3])), [leaf(open)]), TOLERANCE),
  ).toBeUndefined();
});
