import { LintelError } from '../../base/errors';
import { column } from '../../base/matrix';
import { dot, type Vec3 } from '../../base/vector';
import type { Entity } from '../../step/entity';
import { requiredRef } from '../faults';
import type { ItemMesh } from '../item-mesh';
import type { Body } from '../items/body';
import type { FaultListener } from '../items/read-item';
import { axisMatrix } from '../placement/axes';
import { orderLastFace } from '../polyhedra/order-face';
import { Polyhedron } from '../polyhedra/polyhedron';
import { noteProgress } from '../progress';
import { itemColor } from '../styles/colors';
import { twistCuts } from './b-spline-surface';
import { asHoles, curvedMesh, layOnSurface, runsBackwards, type LaidFace } from './curved-face';
import { loopPoints, vertexPoint, type EdgeCuts } from './edges';
import { readSurface } from './read-surface';
import { areaOf, ruledBetween } from './span-bounds';

/** A face's bounds, and where they lie on its surface if that is curved. */
interface ReadFace {
  face: Entity;
  into: Polyhedron;
  loops: Vec3[][];
  isFlat: boolean;
  laid?: LaidFace;
}

/** Faces of any kind, flat or curved, as one body for each colour. A face that cannot be read is reported. */
export function faceBodies(faces: { face: Entity; shell?: Entity }[], onFault: FaultListener): Body[] {
  const guarded = (step: () => void): void => {
    noteProgress();
    try {
      step();
    } catch (error) {
      if (!(error instanceof LintelError)) throw error;
      onFault(`A face was left out: ${error.message}`);
    }
  };
  const bodies = new Map<string, Body>();
  const cuts = straightEdgeCuts(faces.map(({ face }) => face));
  const all: ReadFace[] = [];
  for (const { face, shell } of faces) {
    const color = itemColor(face) ?? (shell && itemColor(shell));
    if (!bodies.has(String(color))) bodies.set(String(color), { polyhedron: new Polyhedron(), color });
    guarded(() => all.push(readFace(face, cuts, bodies.get(String(color))!.polyhedron)));
  }
  readHoledFaces(all);
  for (const read of all) guarded(() => addFace(read, all.length === 1, onFault));
  return [...bodies.values()];
}

function readFace(face: Entity, cuts: EdgeCuts, into: Polyhedron): ReadFace {
  const loops = face
    .refs('Bounds')
    .map((bound) => boundPoints(bound, cuts))
    .filter((loop) => loop.length > 2);
  const surface = face.ref('FaceSurface');
  const isFlat = !surface || surface.is('IfcPlane');
  return { face, into, loops, isFlat, laid: isFlat ? undefined : layOnSurface(face, surface, loops) };
}

/**
 * Which side of a loop on a sphere is the face, only the loop's sense can tell. That is believed unless other faces
 * show that this file pays it no heed; then the smaller side is the likelier.
 */
function readHoledFaces(all: ReadFace[]): void {
  const holed = new Map<ReadFace, LaidFace>();
  for (const read of all) {
    const rest = read.laid && asHoles(read.face, read.laid);
    if (rest) holed.set(read, rest);
  }
  if (holed.size === 0 || all.some((read) => !holed.has(read) && breaksSense(read))) return;
  for (const [read, rest] of holed) read.laid = rest;
}

function breaksSense({ face, loops, isFlat, laid }: ReadFace): boolean {
  if (laid) return runsBackwards(laid);
  const plane = face.ref('FaceSurface');
  if (!isFlat || !plane) return false;
  const normal = column(axisMatrix(plane.ref('Position')), 2);
  const sizes = loops.map((loop) => dot(areaOf(loop), normal));
  const outer = sizes.reduce((largest, size) => (Math.abs(size) > Math.abs(largest) ? size : largest), 0);
  return outer > 0 !== (face.boolean('SameSense') !== false);
}

function addFace({ face, into, loops, isFlat, laid }: ReadFace, isAlone: boolean, onFault: FaultListener): void {
  if (isFlat) return addPolygon(into, loops);
  if (laid) return addMesh(into, curvedMesh(face, laid));
  const surface = requiredRef(face, 'FaceSurface');
  const stray = `The bounds of ${face.className} #${face.id} do not lie on its surface`;
  // With no neighbour to vouch for the edges, a surface that has ends of its own is the better guess.
  if (isAlone && surface.is('IfcBSplineSurface')) {
    onFault(`${stray}, so the whole surface is drawn.`);
    const sameSense = face.boolean('SameSense') !== false;
    return addMesh(into, curvedMesh(face, { surface: readSurface(surface), rings: [], sameSense }));
  }
  const ruled = ruledBetween(loops, vertexPlaces(face));
  if (!ruled || !isRuled(surface)) onFault(`${stray}, so it is drawn from them alone.`);
  if (ruled) addMesh(into, ruled);
  else addPolygon(into, loops);
}

/** Whether the surface is straight one way, so that a face's edges fix it wherever it was put. */
function isRuled(surface: Entity): boolean {
  if (surface.is('IfcBSplineSurface')) return surface.number('UDegree') === 1 || surface.number('VDegree') === 1;
  return surface.is('IfcSurfaceOfLinearExtrusion') || surface.is('IfcCylindricalSurface');
}

const edgesOf = (face: Entity): Entity[] =>
  face
    .refs('Bounds')
    .flatMap((bound) => bound.ref('Bound')?.refs('EdgeList') ?? [])
    .flatMap((edge) => edge.refs('EdgeElement'));

function vertexPlaces(face: Entity): Set<string> {
  const vertices = edgesOf(face).flatMap((edge) => [...edge.refs('EdgeStart'), ...edge.refs('EdgeEnd')]);
  return new Set(vertices.map((vertex) => String(vertexPoint(vertex))));
}

/** A straight edge of a saddle needs points all along it, or the triangles beside it would cut across the twist. */
function straightEdgeCuts(faces: Entity[]): EdgeCuts {
  const cuts = new Map<number, number>();
  for (const face of faces) {
    const surface = face.ref('FaceSurface');
    const pieces = surface?.is('IfcBSplineSurface') ? twistCuts(surface) : 1;
    for (const { id } of pieces > 1 ? edgesOf(face) : []) cuts.set(id, Math.max(pieces, cuts.get(id) ?? 1));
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

export function addMesh(polyhedron: Polyhedron, { positions, indices }: ItemMesh): void {
  const first = polyhedron.points.length / 3;
  for (const value of positions) polyhedron.points.push(value);
  for (let at = 0; at < indices.length; at += 3) {
    polyhedron.corners.push(first + indices[at], first + indices[at + 1], first + indices[at + 2]);
    polyhedron.endLoop();
    polyhedron.endFace();
  }
}
