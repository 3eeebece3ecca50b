import type { Entity } from '../../step/entity';
import { LintelError } from '../../base/errors';
import { badGeometry, requiredRef } from '../faults';
import type { ItemMesh } from '../item-mesh';
import type { Body } from '../items/body';
import type { FaultListener } from '../items/read-item';
import type { Rgba } from '../mesh-batch';
import { scalesOf } from '../placement/scales';
import { distance, type Vec3 } from '../../base/vector';
import { boundsOf, diagonalOf } from '../polyhedra/bounds';
import { orderLastFace } from '../polyhedra/order-face';
import { Polyhedron } from '../polyhedra/polyhedron';
import { signedArea } from '../profiles/polygon';
import { emptyMesh, flipTriangles } from '../solids/loft';
import { itemColor } from '../styles/colors';
import { ON_SURFACE, twistCuts } from './b-spline-surface';
import { loopPoints, type EdgeCuts } from './edges';
import { fillFace } from './fill-face';
import { readSurface } from './read-surface';
import { widthOf, type Surface } from './surface';
import { parameterRectangle, unroll, type Knot } from './unroll';

/** Of a face's size: bounds further than this from its surface cannot be trusted. */
const STRAY_SHARE = 0.01;

/** Faces of any kind, flat or curved, as one body for each colour. A face that cannot be read is reported. */
export function faceBodies(faces: { face: Entity; shell?: Entity }[], onFault: FaultListener): Body[] {
  const bodies = new Map<string, Body>();
  const cuts = straightEdgeCuts(faces.map(({ face }) => face));
  for (const { face, shell } of faces) {
    const color: Rgba | undefined = itemColor(face) ?? (shell && itemColor(shell));
    if (!bodies.has(String(color))) bodies.set(String(color), { polyhedron: new Polyhedron(), color });
    try {
      addFace(bodies.get(String(color))!.polyhedron, face, cuts, onFault);
    } catch (error) {
      if (!(error instanceof LintelError)) throw error;
      onFault(`A face was left out: ${error.message}`);
    }
  }
  return [...bodies.values()];
}

/** A straight edge of a saddle needs points all along it, or the triangles beside it would cut across the twist. */
function straightEdgeCuts(faces: Entity[]): EdgeCuts {
  const cuts = new Map<number, number>();
  for (const face of faces) {
    const surface = face.ref('FaceSurface');
    const pieces = surface?.is('IfcBSplineSurface') ? twistCuts(surface) : 1;
    const edges = pieces > 1 ? face.refs('Bounds').flatMap((bound) => bound.ref('Bound')?.refs('EdgeList') ?? []) : [];
    for (const { id } of edges.flatMap((edge) => edge.refs('EdgeElement')))
      cuts.set(id, Math.max(pieces, cuts.get(id) ?? 1));
  }
  return cuts;
}

export function boundPoints(bound: Entity, cuts?: EdgeCuts): Vec3[] {
  const points = loopPoints(requiredRef(bound, 'Bound'), cuts);
  return bound.boolean('Orientation') === false ? points.reverse() : points;
}

/** A flat face. Its largest loop is the outer one. */
export function addPolygon(polyhedron: Polyhedron, loops: Vec3[][]): void {
  const firstLoop = polyhedron.loops.length;
  for (const loop of loops) {
    for (const point of loop) polyhedron.corners.push(polyhedron.addPoint(...point));
    polyhedron.endLoop();
  }
  polyhedron.endFace();
  if (polyhedron.loops.length - firstLoop > 1) orderLastFace(polyhedron);
}

function addFace(polyhedron: Polyhedron, face: Entity, cuts: EdgeCuts, onFault: FaultListener): void {
  const loops = face
    .refs('Bounds')
    .map((bound) => boundPoints(bound, cuts))
    .filter((loop) => loop.length > 2);
  const surface = face.ref('FaceSurface');
  if (!surface || surface.is('IfcPlane')) return addPolygon(polyhedron, loops);
  const sameSense = face.boolean('SameSense') !== false;
  const curved = readSurface(surface);
  let rings = unroll(curved, sameSense ? loops : loops.map((loop) => loop.toReversed()), poleTolerance(face));
  if (surface.is('IfcBSplineSurface') && straysFrom(curved, rings.flat())) {
    onFault(`The bounds of ${face.className} #${face.id} do not lie on its surface, so the whole surface is drawn.`);
    rings = [];
  }
  addCurved(polyhedron, face, curved, rings, sameSense);
}

export const poleTolerance = (owner: Entity): number => (10 * ON_SURFACE) / scalesOf(owner.file).length;

function straysFrom(surface: Surface, knots: Knot[]): boolean {
  const limit = diagonalOf(boundsOf(knots.flatMap(({ point }) => point))) * STRAY_SHARE;
  return knots.some(({ uv, point }) => distance(surface.at(...uv), point) > limit);
}

export function addCurved(
  polyhedron: Polyhedron,
  owner: Entity,
  surface: Surface,
  bounds: Knot[][],
  sameSense: boolean,
): void {
  const rings = bounds.length > 0 ? bounds : [wholeSurface(owner, surface)];
  const mesh = emptyMesh();
  if (rings[0].length > 2) fillFace(mesh, surface, rings);
  if (mesh.indices.length === 0) throw badGeometry(owner, 'has bounds that enclose nothing of its surface');
  // Where the bound and SameSense disagree, the bound wins: it is what the neighbouring faces go by.
  if (signedArea(rings[0].map(({ uv }) => uv)) > 0 !== sameSense) flipTriangles(mesh.indices);
  addMesh(polyhedron, mesh);
}

function addMesh(polyhedron: Polyhedron, { positions, indices }: ItemMesh): void {
  const first = polyhedron.points.length / 3;
  for (const value of positions) polyhedron.points.push(value);
  for (let at = 0; at < indices.length; at += 3) {
    polyhedron.corners.push(first + indices[at], first + indices[at + 1], first + indices[at + 2]);
    polyhedron.endLoop();
    polyhedron.endFace();
  }
}

export function wholeSurface(owner: Entity, surface: Surface): Knot[] {
  const [u, v] = surface.spans;
  if (!Number.isFinite(widthOf(u) + widthOf(v))) throw badGeometry(owner, 'has no bounds');
  return parameterRectangle(surface, [u.start, v.start], [u.end, v.end]);
}
