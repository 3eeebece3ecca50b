import { fromAxes, IDENTITY, type Matrix } from '../base/matrix';
import { normalize, rotate, X_AXIS, Y_AXIS, Z_AXIS, type Vec2, type Vec3 } from '../base/vector';
import type { Shape } from '../geometry/mesh-batch';
import type { DrawnBody } from '../geometry/sameness/drawn-body';

export function shapeFrom(kind: Shape['kind'], points: Vec3[], indices: number[]): Shape {
  return { key: 0, kind, positions: Float32Array.from(points.flat()), indices: Uint32Array.from(indices) };
}

const ring = (outline: Vec2[], z: number): Vec3[] => outline.map(([x, y]) => [x, y, z]);

/** The band between two rings of `count` points, which start at these vertices. */
function band(count: number, low: number, high: number): number[] {
  return Array.from({ length: count }, (_, at) => {
    const next = (at + 1) % count;
    return [low + at, low + next, high + next, low + at, high + next, high + at];
  }).flat();
}

/** A counter-clockwise outline, which its first point must see whole, extruded about z = 0. */
export function prismShape(outline: Vec2[], height: number, { hasEnds = true } = {}): Shape {
  const count = outline.length;
  const fan = Array.from({ length: hasEnds ? count - 2 : 0 }, (_, at) => [0, at + 1, at + 2]);
  const ends = fan.flatMap(([a, b, c]) => [a, c, b, a + count, b + count, c + count]);
  const points = [...ring(outline, -height / 2), ...ring(outline, height / 2)];
  return shapeFrom('triangles', points, [...band(count, 0, count), ...ends]);
}

/** As `prism`, with a hole whose outline has as many points. */
export function hollowPrism(outer: Vec2[], inner: Vec2[], height: number): Shape {
  const count = outer.length;
  const points = [ring(outer, -height / 2), ring(outer, height / 2), ring(inner, height / 2), ring(inner, -height / 2)];
  const bands = [0, 1, 2, 3].flatMap((at) => band(count, at * count, ((at + 1) % 4) * count));
  return shapeFrom('triangles', points.flat(), bands);
}

export function circleOutline(radius: number, sides = 32, turn = 0): Vec2[] {
  return Array.from({ length: sides }, (_, at) => {
    const angle = turn + (at * 2 * Math.PI) / sides;
    return [radius * Math.cos(angle), radius * Math.sin(angle)];
  });
}

export const rectangleOutline = (x: number, y: number): Vec2[] => [
  [-x / 2, -y / 2],
  [x / 2, -y / 2],
  [x / 2, y / 2],
  [-x / 2, y / 2],
];

export const cuboid = ([x, y, z]: Vec3): Shape => prismShape(rectangleOutline(x, y), z);

export function turnedAbout(axis: Vec3, angle: number, origin: Vec3 = [0, 0, 0]): Matrix {
  const [x, y, z] = [X_AXIS, Y_AXIS, Z_AXIS].map((each) => rotate(each, normalize(axis) ?? Z_AXIS, angle));
  return fromAxes(x, y, z, origin);
}

export function placed(shape: Shape, matrix: Matrix = IDENTITY): DrawnBody {
  return [{ shape, part: { element: 1, shape: 0, matrix: Float64Array.from(matrix), color: [1, 1, 1, 1] } }];
}
