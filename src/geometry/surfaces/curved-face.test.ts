import { test } from 'vitest';
import { ifc } from '../../testing/shape-cases';
import { circle, direction, line, openProfile, place, point } from '../../testing/shape-drafts';
import { expectSolid, forVariants } from '../../testing/shape-variants';

const { PI } = Math;
const vertex = (at) => ifc('VertexPoint', { VertexGeometry: point(...at) });
const edge = (EdgeStart, EdgeEnd, EdgeGeometry = line()) =>
  ifc('EdgeCurve', { EdgeStart, EdgeEnd, EdgeGeometry, SameSense: true });
const [forth, back] = [true, false].map(
  (Orientation) => (EdgeElement) => ifc('OrientedEdge', { EdgeElement, Orientation }),
);
const loop = (...EdgeList) => ifc('FaceBound', { Orientation: true, Bound: ifc('EdgeLoop', { EdgeList }) });
const face = (FaceSurface, ...Bounds) => ifc('AdvancedFace', { FaceSurface, Bounds, SameSense: true });
const brep = (...CfsFaces) => ifc('AdvancedBrep', { Outer: ifc('ClosedShell', { CfsFaces }) });
const plane = (Position) => ifc('Plane', { Position });
const anyDirection = ({ dice }) => dice.slice(0, 3).map((chance) => chance - 0.5);

test.each([1, 2])('a ball with %s flats is all the rest of its sphere, wherever the poles are', (count) =>
  forVariants(async (variant) => {
    const flats = [1, -1].slice(0, count).map((side) => {
      const position = variant.place([0, 0, 0.4 * side], [0, 0, side]);
      const start = vertex(variant.at([0.3, 0, 0.4 * side]));
      return { position, rim: edge(start, start, circle(0.3, position)) };
    });
    const sphere = ifc('SphericalSurface', { Position: variant.place([0, 0, 0], anyDirection(variant)), Radius: 0.5 });
    const ball = brep(
      face(sphere, ...flats.map(({ rim }) => loop(back(rim)))),
      ...flats.map(({ position, rim }) => face(plane(position), loop(forth(rim)))),
    );
    expectSolid(await variant.measure(ball), PI / 6 - (count * PI * 0.01 * 1.4) / 3, undefined, 0.02);
  }),
);

const extruded = (Curve, Position, along) =>
  ifc('SurfaceOfLinearExtrusion', {
    SweptCurve: openProfile(Curve),
    Position,
    ExtrudedDirection: direction(...along),
    Depth: 1,
  });

const MISPLACED = {
  'has its curve and direction in the outer frame': (variant, curve) =>
    extruded(curve, variant.place([1, 0, 0]), variant.along([0, 0, 1])),
  'has only its curve in the outer frame': (variant, curve) => extruded(curve, variant.place([1, 0, 0]), [0, 0, 1]),
  'runs the wrong way': (variant, curve) => extruded(curve, place(), variant.along([1, 1, 1])),
  'is a cylinder somewhere else': (variant) =>
    ifc('CylindricalSurface', { Position: variant.place([3, 0, 0], [1, 1, 0]), Radius: 0.2 }),
};

test.each(Object.entries(MISPLACED))('the edges fix a face whose surface %s', (_, surfaceFor) =>
  forVariants(async (variant) => {
    const [a, b, c, d] = [
      [0.2, 0, 0],
      [-0.2, 0, 0],
      [-0.2, 0, 2],
      [0.2, 0, 2],
    ].map((at) => vertex(variant.at(at)));
    const [low, high] = [0, 2].map((height) => circle(0.2, variant.place([0, 0, height])));
    const [lowArc, highArc, lowChord, highChord] = [edge(a, b, low), edge(d, c, high), edge(b, a), edge(c, d)];
    const [left, right] = [edge(b, c), edge(a, d)];
    const bar = brep(
      face(surfaceFor(variant, low), loop(forth(lowArc), forth(left), back(highArc), back(right))),
      face(plane(variant.place([0, 0, 0], [0, 0, -1])), loop(back(lowChord), back(lowArc))),
      face(plane(variant.place([0, 0, 2])), loop(forth(highArc), forth(highChord))),
      face(
        plane(variant.place([0, 0, 0], [0, -1, 0])),
        loop(forth(lowChord), forth(right), back(highChord), back(left)),
      ),
    );
    expectSolid(await variant.measure(bar), 0.04 * PI, 0.44 * PI + 0.8, 0.01);
  }),
);

test('a pipe whose surface is misplaced is spanned between its rims', () =>
  forVariants(async (variant) => {
    const [low, high] = [0, 2].map((height) => {
      const start = vertex(variant.at([0.2, 0, height]));
      return edge(start, start, circle(0.2, variant.place([0, 0, height])));
    });
    const pipe = brep(
      face(MISPLACED['is a cylinder somewhere else'](variant), loop(forth(low)), loop(back(high))),
      face(plane(variant.place([0, 0, 0], [0, 0, -1])), loop(back(low))),
      face(plane(variant.place([0, 0, 2])), loop(forth(high))),
    );
    expectSolid(await variant.measure(pipe), 0.08 * PI, 0.88 * PI, 0.01);
  }));
