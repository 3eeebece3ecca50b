import type { Entity } from '../../step/entity';
import { sample, stretch } from '../curves/curve';
import { evenSteps } from '../curves/steps';
import { readCurve } from '../curves/read-curve';
import { oncePerReading } from '../curves/shared-chords';
import { between, isClosed, nearestParameter } from '../curves/trimming';
import { requiredRef, withoutCycle } from '../faults';
import { distance, lerp, type Vec3 } from '../../base/vector';
import { locatePoint } from '../alignment/linear-position';

export const vertexPoint = (vertex: Entity): Vec3 => locatePoint(requiredRef(vertex, 'VertexGeometry'));

/** By the id of a straight edge: into how many pieces to cut it. */
export type EdgeCuts = ReadonlyMap<number, number>;

/** Points along any IfcEdge, from its start to its end. */
export function edgePoints(edge: Entity, cuts?: EdgeCuts): Vec3[] {
  if (edge.is('IfcOrientedEdge')) {
    const points = withoutCycle(edge, () => edgePoints(requiredRef(edge, 'EdgeElement'), cuts));
    return edge.boolean('Orientation') === false ? points.toReversed() : points;
  }
  // Both faces at an edge take the same points, and so meet without a crack.
  const points = oncePerReading(edge.id, () => sampleEdge(edge));
  const pieces = points.length === 2 ? cuts?.get(edge.id) : undefined;
  if (!pieces) return points;
  return evenSteps(0, 1, pieces).map((share) => (share === 1 ? points[1] : lerp(points[0], points[1], share)));
}

function sampleEdge(edge: Entity): Vec3[] {
  const [start, end] = ['EdgeStart', 'EdgeEnd'].map((attribute) => vertexPoint(requiredRef(edge, attribute)));
  const carrier = edge.ref('ParentEdge') ?? edge;
  const stated = carrier.ref('EdgeGeometry');
  const geometry = stated?.ref('Curve3D') ?? stated;
  if (!geometry || geometry.is('IfcLine')) return [start, end];
  const curve = readCurve(geometry);
  const forward = carrier.boolean('SameSense') !== false;
  const [from, to] = [start, end].map((point) => nearestParameter(geometry, curve, point));
  const whole = distance(start, end) === 0 && !isClosed(curve);
  const piece = whole
    ? stretch(curve, forward ? curve.start : curve.end, forward ? curve.end : curve.start)
    : between(curve, from, to, forward);
  return [start, ...sample(piece).slice(1, -1), end];
}

/** The points round any IfcLoop, or along an IfcPath. The last is not the first again. */
export function loopPoints(loop: Entity, cuts?: EdgeCuts): Vec3[] {
  if (loop.is('IfcPolyLoop')) return loop.refs('Polygon').map(locatePoint);
  const oriented = loop.refs('EdgeList');
  const edges = oriented.map((edge) => edgePoints(edge, cuts));
  if (breaks(edges) === 0) return edges.flatMap((points) => points.slice(0, -1));
  // Some exporters list the edges backwards, and some set Orientation without regard to the edge's direction.
  const unflagged = oriented.map((edge) => edgePoints(edge.ref('EdgeElement') ?? edge, cuts));
  const best = [edges.toReversed(), unflagged].reduce((a, b) => (breaks(b) < breaks(a) / 2 ? b : a), edges);
  return best.flatMap((points, at) => {
    const gapTo = (end: Vec3): number =>
      Math.min(...[0, -1].map((other) => distance(end, best[(at + 1) % best.length].at(other)!)));
    return (gapTo(points[0]) < gapTo(points.at(-1)!) / 100 ? points.toReversed() : points).slice(0, -1);
  });
}

/** The sum of the gaps from each edge's end to the next one's start. */
function breaks(edges: Vec3[][]): number {
  return edges.reduce((sum, points, at) => sum + distance(edges.at(at - 1)!.at(-1)!, points[0]), 0);
}
