import type { Entity } from '../../step/entity';
import { locatePoint } from '../alignment/linear-position';
import { curvePoints } from '../curves/sample-curve';
import { requiredNumber, requiredRef } from '../faults';
import type { ItemMesh } from '../item-mesh';
import { axisMatrix, vectorOf } from '../placement/axes';
import { column, transformPoint } from '../../base/matrix';
import type { Vec3 } from '../../base/vector';
import { edgePoints, loopPoints, vertexPoint } from '../surfaces/edges';
import { boundPoints } from '../surfaces/faces';
import { parameterUnits, readSurface } from '../surfaces/read-surface';

export function lineThrough(points: Vec3[]): ItemMesh {
  const indices = points.slice(1).flatMap((_, at) => [at, at + 1]);
  return indices.length > 0 ? { kind: 'lines', positions: points.flat(), indices } : dots(points);
}

const dots = (points: Vec3[]): ItemMesh => ({
  kind: 'points',
  positions: points.flat(),
  indices: points.map((_, at) => at),
});
const ring = (points: Vec3[]): ItemMesh => lineThrough([...points, ...points.slice(0, 1)]);
const anchor = (item: Entity): ItemMesh => dots([column(axisMatrix(item.ref('Placement')), 3)]);

/** The nearest class counts. */
const WIRES: Record<string, (item: Entity) => ItemMesh> = {
  IfcCurve: (curve) => lineThrough(curvePoints(curve)),
  IfcCurveSegment: (segment) => lineThrough(curvePoints(segment)),
  IfcCompositeCurveSegment: (segment) => lineThrough(curvePoints(segment)),
  IfcEdge: (edge) => lineThrough(edgePoints(edge)),
  IfcPath: (path) => lineThrough(path.refs('EdgeList').flatMap((edge) => edgePoints(edge))),
  IfcLoop: (loop) => ring(loopPoints(loop)),
  IfcFaceBound: (bound) => ring(boundPoints(bound)),
  IfcPlanarBox: planarBox,
  IfcPoint: (point) => dots([locatePoint(point)]),
  IfcPointOnSurface: pointOnSurface,
  IfcVertexPoint: (vertex) => dots([vertexPoint(vertex)]),
  IfcVertexLoop: (loop) => dots([vertexPoint(requiredRef(loop, 'LoopVertex'))]),
  IfcCartesianPointList: (list) => dots(list.list('CoordList').map(vectorOf)),
  IfcPlacement: (placement) => dots([locatePoint(requiredRef(placement, 'Location'))]),
  IfcTextLiteral: anchor,
  IfcDefinedSymbol: (symbol) => dots([locatePoint(requiredRef(requiredRef(symbol, 'Target'), 'LocalOrigin'))]),
  IfcLightSourcePositional: (light) => dots([locatePoint(requiredRef(light, 'Position'))]),
  IfcLightSourceGoniometric: (light) => dots([column(axisMatrix(light.ref('Position')), 3)]),
};

/** A curve, an edge or a point. Text, symbols and lights are marked by a point. Gives `undefined` for any other class. */
export function buildWire(item: Entity): ItemMesh | undefined {
  const className = item.definition?.lineage.find((name) => name in WIRES);
  return className ? WIRES[className](item) : undefined;
}

/** One mesh for each kind and colour. */
export function mergeWires(wires: ItemMesh[]): ItemMesh[] {
  const merged = new Map<string, ItemMesh>();
  for (const { kind, color, positions, indices } of wires) {
    const key = `${kind} ${color}`;
    if (!merged.has(key)) merged.set(key, { kind, color, positions: [], indices: [] });
    const into = merged.get(key)!;
    for (const index of indices) into.indices.push(into.positions.length / 3 + index);
    for (const value of positions) into.positions.push(value);
  }
  return [...merged.values()];
}

function planarBox(box: Entity): ItemMesh {
  const [x, y] = [requiredNumber(box, 'SizeInX'), requiredNumber(box, 'SizeInY')];
  const placement = axisMatrix(box.ref('Placement'));
  return ring(
    [
      [0, 0],
      [x, 0],
      [x, y],
      [0, y],
    ].map((corner) => transformPoint(placement, corner)),
  );
}

function pointOnSurface(point: Entity): ItemMesh {
  const surface = requiredRef(point, 'BasisSurface');
  const [uUnit, vUnit] = parameterUnits(surface);
  return dots([
    readSurface(surface).at(
      requiredNumber(point, 'PointParameterU') * uUnit,
      requiredNumber(point, 'PointParameterV') * vUnit,
    ),
  ]);
}
