import { LintelError } from '../../../base/errors';
import type { Vec3 } from '../../../base/vector';
import { badGeometry, requiredRef } from '../../../geometry/faults';
import { pointOf, vectorOf } from '../../../geometry/placement/axes';
import type { Entity } from '../../../step/entity';
import { endsInFalse, firstVector, referencesAt } from '../../../step/quick-values';
import type { StepFile } from '../../../step/step-file';
import { Typed, unwrap, type Value } from '../../../step/values';

/** A point's coordinates. Most are read straight from the bytes. */
function coordinatesOf(file: StepFile, id: number): Vec3 {
  return firstVector(file, id) ?? pointOf(existing(file, id));
}

function existing(file: StepFile, id: number): Entity {
  const entity = file.entity(id);
  if (entity) return entity;
  throw new LintelError('bad-geometry', `The file has no record #${id}.`);
}

/** The points of an IfcPolyLoop or an IfcPolyline. */
export function listedPoints(file: StepFile, id: number): Vec3[] {
  return referencesAt(file, id, 0).map((point) => coordinatesOf(file, point));
}

function cornersOf(file: StepFile, loopId: number): Vec3[] {
  if (file.classOf(loopId) === 'IfcPolyLoop') return listedPoints(file, loopId);
  const loop = existing(file, loopId);
  const starts = loop.refs('EdgeList').map((edge) => {
    return requiredRef(
      requiredRef(edge, 'EdgeElement'),
      edge.boolean('Orientation') === false ? 'EdgeEnd' : 'EdgeStart',
    );
  });
  return [...starts, ...loop.refs('LoopVertex')].map((vertex) => pointOf(requiredRef(vertex, 'VertexGeometry')));
}

/** The corners of each loop of a face, in the direction in which the face uses it. */
export function faceLoops(file: StepFile, faceId: number): Vec3[][] {
  return referencesAt(file, faceId, 0).map((bound) => {
    const corners = cornersOf(file, referencesAt(file, bound, 0)[0]);
    return endsInFalse(file, bound) ? corners.reverse() : corners;
  });
}

const wholeNumbers = (list: Value): number[] => {
  const items = unwrap(list);
  return Array.isArray(items) ? items.filter((item) => typeof item === 'number') : [];
};

/** Gives the points at indices that count from 1, through the owner's PnIndex if it has one. */
function indexedPoints(owner: Entity, listAttribute: string): { all: Vec3[]; at: (indices: Value) => Vec3[] } {
  const all = requiredRef(owner, listAttribute).readOnce().list('CoordList').map(vectorOf);
  const detour = owner.numbers('PnIndex');
  const pointAt = (index: number): Vec3 => {
    const point = all[(detour.length > 0 ? detour[index - 1] : index) - 1];
    if (!point) throw badGeometry(owner, `has no point ${index}`);
    return point;
  };
  return { all, at: (indices) => wholeNumbers(indices).map(pointAt) };
}

/** The loops of a triangulated or a polygonal face set. */
export function faceSetLoops(faceSet: Entity): Vec3[][] {
  const { at } = indexedPoints(faceSet, 'Coordinates');
  if (faceSet.is('IfcTriangulatedFaceSet')) return faceSet.list('CoordIndex').map(at);
  return faceSet
    .refs('Faces')
    .flatMap((face) => [at(face.readOnce().get('CoordIndex')), ...face.list('InnerCoordIndices').map(at)]);
}

/** The segments of an IfcIndexedPolyCurve. One that lists none is a single line through all its points. */
export function polyCurveSegments(curve: Entity): { isArc: boolean; points: Vec3[] }[] {
  const { all, at } = indexedPoints(curve, 'Points');
  const segments = curve.list('Segments');
  if (segments.length === 0) return [{ isArc: false, points: all }];
  return segments.map((segment) => ({
    isArc: segment instanceof Typed && segment.type === 'IFCARCINDEX',
    points: at(segment),
  }));
}
