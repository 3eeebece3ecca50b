import type { Entity } from '../../step/entity';
import { curvePoints } from '../curves/sample-curve';
import { requiredNumber } from '../faults';
import { axisMatrix } from '../placement/axes';
import { transformPoint } from '../../base/matrix';
import { distance, type Vec2, type Vec3 } from '../../base/vector';
import { Polyhedron } from '../polyhedra/polyhedron';
import { curvedMesh, poleTolerance, wholeSurface } from './curved-face';
import { addMesh, addPolygon } from './faces';
import { parameterRectangle, type Knot } from './knots';
import { parameterUnits, readSurface } from './read-surface';
import { widthOf, type Surface } from './surface';
import { unroll } from './unroll';
import { SAME_POINT_UNITS } from '../tolerances';

/** An IfcSurface that is an item of its own, or an IfcAnnotationFillArea. */
export function surfacePolyhedron(item: Entity): Polyhedron {
  const polyhedron = new Polyhedron();
  const loopsOf = (...attributes: string[]): Vec3[][] =>
    attributes.flatMap((attribute) => item.refs(attribute)).map((curve) => openRing(curvePoints(curve)));
  if (item.is('IfcCurveBoundedPlane') || item.is('IfcAnnotationFillArea')) {
    const position = axisMatrix(item.ref('BasisSurface')?.ref('Position'));
    const loops = loopsOf('OuterBoundary', 'InnerBoundaries');
    addPolygon(
      polyhedron,
      loops.map((loop) => loop.map((point) => transformPoint(position, point))),
    );
    return polyhedron;
  }
  const surface = readSurface(item);
  const trimmed = [item, item.ref('BasisSurface')].find((one) => one?.is('IfcRectangularTrimmedSurface'));
  const natural = item.boolean('ImplicitOuter') ?? true;
  const outer = natural ? (trimmed ? trimOf(trimmed, surface) : wholeSurface(item, surface)) : undefined;
  const rings = unroll(surface, loopsOf('Boundaries'), poleTolerance(item), outer);
  const sameSense = item.boolean('Usense') === item.boolean('Vsense');
  addMesh(polyhedron, curvedMesh(item, { surface, rings, sameSense }));
  return polyhedron;
}

function openRing(points: Vec3[]): Vec3[] {
  return distance(points[0], points.at(-1)!) < SAME_POINT_UNITS ? points.slice(0, -1) : points;
}

function trimOf(trimmed: Entity, surface: Surface): Knot[] {
  const units = parameterUnits(trimmed);
  const [[u0, u1], [v0, v1]] = ['U', 'V'].map((way, at): Vec2 => {
    const [first, second] = [1, 2].map((end) => requiredNumber(trimmed, `${way}${end}`) * units[at]);
    const [from, to] = trimmed.boolean(`${way}sense`) === false ? [second, first] : [first, second];
    if (to > from) return [from, to];
    return surface.spans[at].periodic ? [from, to + widthOf(surface.spans[at])] : [to, from];
  });
  return parameterRectangle(surface, [u0, v0], [u1, v1]);
}
